import { relative, resolve, sep } from 'node:path';
import { DEFAULT_PACK } from '../../config/select.js';
import { isInside } from '../../display-path.js';
import { hookRules } from '../../hooks/hook.js';
import { hostOf, isAddonFor, type Pack } from '../../pack/load.js';
import type { Asker, Choice } from './asker.js';
import { type InitFlags, type Offer, packsOf, type TargetChoice } from './choices.js';
import { defaultOutput, hookChoices, isUsed, projectOptions } from './defaults.js';
import { availablePacks, offersOf } from './offers.js';

type Options = TargetChoice['options'];

/** What the questions about one target start from. */
interface Interview {
  ask: Asker;
  flags: InitFlags;
  cwd: string;
  pack: Pack;
  /** The packs of all targets. */
  hosts: Pack[];
}

/** Asks for each thing that no flag has settled, with a default drawn from the project. */
export async function askTargets(
  ask: Asker,
  flags: InitFlags,
  cwd: string,
): Promise<TargetChoice[]> {
  const available = await availablePacks(cwd);
  const chosen = flags.pack ? await offersOf(flags.pack, cwd) : await askPacks(ask, available, cwd);
  const hosts = chosen.map(({ pack }) => pack);
  const targets: TargetChoice[] = [];
  for (const { pack, reference } of chosen) {
    const interview = { ask, flags, cwd, pack, hosts };
    const addons = await askAddons(interview, available);
    const chosen = await askOptions(interview);
    const options = { ...projectOptions(pack, chosen, cwd), ...chosen };
    const output = await askOutput(interview, options, targets);
    const hooks = await askHooks(interview, packsOf({ pack, addons }), output);
    targets.push({ pack, reference, addons, output, options, hooks });
  }
  return targets;
}

async function askPacks(ask: Asker, available: Offer[], cwd: string): Promise<Offer[]> {
  const hosts = available.filter(({ pack }) => hostOf(pack) === undefined);
  const used = hosts.filter(({ pack }) => isUsed(pack, cwd));
  const isDefault = (offer: Offer): boolean =>
    used.length > 0 ? used.includes(offer) : offer.reference === DEFAULT_PACK;
  const choices = hosts
    .map((offer) => ({ ...choiceOf(offer), checked: isDefault(offer) }))
    .sort((a, b) => Number(b.checked) - Number(a.checked));
  return ask.some('Which SDKs?', choices, true);
}

async function askAddons(interview: Interview, available: Offer[]): Promise<Offer[]> {
  const { ask, flags, cwd, pack } = interview;
  if (flags.with) {
    const named = await offersOf(flags.with, cwd);
    return shareOf(interview, named, (host, addon) => isAddonFor(host, addon.pack));
  }
  const fitting = available.filter((addon) => isAddonFor(pack, addon.pack));
  return ask.some(about(interview, 'Add-ons'), fitting.map(choiceOf));
}

async function askOptions(interview: Interview): Promise<Options> {
  const { ask, flags, cwd, pack } = interview;
  const addons = await offersOf(flags.with ?? [], cwd);
  const takes = (host: Pack, [key]: [string, unknown]): boolean =>
    key in host.options ||
    addons.some((addon) => addon.pack.name === key && isAddonFor(host, addon.pack));
  const options = Object.fromEntries(shareOf(interview, Object.entries(flags.option ?? {}), takes));
  const rule = pack.options.package;
  if (rule?.type !== 'boolean' || 'package' in options) return options;
  const question = about(interview, 'Make it a package of its own, with a manifest and a README?');
  const wanted = await ask.confirm(question, !isUsed(pack, cwd));
  return wanted === (rule.default ?? false) ? options : { ...options, package: wanted };
}

async function askOutput(
  interview: Interview,
  options: Options,
  others: TargetChoice[],
): Promise<string> {
  const { ask, flags, cwd, pack, hosts } = interview;
  const folder = flags.output ?? defaultOutput(pack, options, cwd);
  let typed = hosts.length > 1 ? `${folder}/${pack.name}` : folder;
  if (flags.output === undefined) {
    const validate = (text: string): true | string => checkOutput(resolve(cwd, text), others, cwd);
    typed = await ask.text(about(interview, 'Output folder'), typed, validate);
  }
  return relative(cwd, resolve(cwd, typed)).replaceAll(sep, '/') || '.';
}

async function askHooks(interview: Interview, packs: Pack[], output: string): Promise<string[]> {
  const { ask, flags, cwd, pack } = interview;
  const has = (host: Pack, name: string): boolean =>
    name in hookRules(host === pack ? packs : [host]);
  if (flags.hook || !flags.hooks) return shareOf(interview, flags.hook ?? [], has);
  const question = about(interview, 'Hooks to run on each generate');
  return ask.some(question, hookChoices(packs, output, cwd));
}

/** A flag's items go to the packs that they suit. One that suits none goes to all, to be refused. */
function shareOf<T>(
  { pack, hosts }: Interview,
  items: T[],
  suits: (host: Pack, item: T) => boolean,
): T[] {
  return items.filter((item) => suits(pack, item) || !hosts.some((host) => suits(host, item)));
}

function about({ pack, hosts }: Interview, question: string): string {
  return hosts.length > 1 ? `${pack.name}: ${question}` : question;
}

function choiceOf(offer: Offer): Choice<Offer> {
  const { name, manifest } = offer.pack;
  return { name: `${name}: ${manifest.description}`, short: name, value: offer };
}

function checkOutput(path: string, others: TargetChoice[], cwd: string): true | string {
  const overlaps = (other: string): boolean => isInside(other, path) || isInside(path, other);
  const taken = others.find(({ output }) => overlaps(resolve(cwd, output)));
  return taken ? `That overlaps ${taken.output}, the folder of ${taken.pack.name}.` : true;
}
