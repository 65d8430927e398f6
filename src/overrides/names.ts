import { resolve } from 'node:path';
import { unique } from '../collections.js';
import { SdkpressError } from '../diagnostics.js';
import { nearest } from '../nearest.js';
import type { Layer } from '../pack/layers.js';
import type { TemplateSelection } from './job.js';
import { type Override, overridesOf } from './overrides.js';
import { selectLayers } from './select.js';

/** A file as the user names it: with its layer's prefix. */
interface Named {
  name: string;
  layer: Layer;
}

/** The ways to name a file, from the fullest to the loosest. */
function spellingsOf({ name, layer: { prefix } }: Named): string[][] {
  const unprefixed = name.slice(prefix.length);
  const bare = unprefixed.replace(/\.hbs$/, '');
  const stem = bare.replace(/(?<=[^/])\.[^/]*$/, '');
  const short = (text: string): string => text.replace(/^(partials|runtime)\//, '');
  const isRuntime = unprefixed.startsWith('runtime/');
  // `operation` is the partial, although the runtime has a file of that stem too.
  const tiers = isRuntime
    ? [[unprefixed], [stem], [], [short(unprefixed), short(stem)]]
    : [[unprefixed], [bare, short(unprefixed), short(bare)], [stem, short(stem)], []];
  const prefixed = tiers.map((tier) => tier.map((text) => prefix + text));
  return [...prefixed, tiers.flat()];
}

/** The files that a loose name means: one name, which several targets may have. */
export function matchName<T extends Named>(given: string, files: T[], noun: string): T[] {
  const wanted = given.replaceAll('\\', '/').replace(/^(\.\/)?(templates\/)?/, '');
  const spelt = files.map((file) => ({ file, tiers: spellingsOf(file) }));
  const ranks = spelt.map(({ tiers }) => tiers.findIndex((tier) => tier.includes(wanted)));
  const best = Math.min(...ranks.filter((rank) => rank >= 0));
  const matches = files.filter((_, at) => ranks[at] === best);
  const names = unique(matches.map(({ name }) => name));
  if (names.length === 1) return matches;
  if (names.length > 1) {
    const message = `"${given}" could be more than one ${noun}.`;
    throw new SdkpressError({
      code: 'ambiguous-template',
      message,
      fix: `Choose from: ${names.join(', ')}.`,
    });
  }
  const spelling = nearest(
    wanted,
    spelt.flatMap(({ tiers }) => tiers.flat()),
  );
  const guess = spelt.find(({ tiers }) => spelling && tiers.flat().includes(spelling))?.file.name;
  throw new SdkpressError({
    code: 'unknown-template',
    message: `There is no ${noun} "${given}".`,
    fix: guess ? `Did you mean "${guess}"?` : '`sdkpress templates list` shows them all.',
  });
}

/** The overrides of those names or paths, or all of them. Targets may share one. */
export async function selectOverrides(
  options: TemplateSelection & { names?: string[] },
): Promise<Override[]> {
  const { names = [], cwd = '.' } = options;
  const targets = await selectLayers(options, { folder: 'existing' });
  const all = targets.flatMap(({ layers }) => layers.flatMap(overridesOf));
  if (names.length === 0) return all;
  const chosen = names.flatMap((name) => {
    const byPath = all.filter(({ source }) => source.path === resolve(cwd, name));
    return byPath.length > 0 ? byPath : matchName(name, all, 'override');
  });
  return unique(chosen);
}
