import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { findConfig } from '../config/load.js';
import { selectJobs } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { NEWEST_EDITION } from '../editions.js';
import { newOverlay } from '../mend/overlay-text.js';
import { configText } from '../migrate/config-text.js';
import { suffixesOf } from '../migrate/credentials.js';
import { type Difference, differencesOf } from '../migrate/differences.js';
import { fern } from '../migrate/fern.js';
import { findVendorConfigs, type Vendor, vendorByName } from '../migrate/find.js';
import { type MigratedTarget, Migration, type Project } from '../migrate/migration.js';
import { type LeftSetting, Setting } from '../migrate/setting.js';
import { speakeasy } from '../migrate/speakeasy.js';
import { specBeside } from '../migrate/spec-beside.js';
import { stainless } from '../migrate/stainless/stainless.js';
import { unreadExtensions } from '../migrate/unread-extensions.js';
import type { ViewModel } from '../model/view-model.js';
import { preparePacks } from '../render/render.js';
import { bundleSpec } from '../spec/load.js';
import { applyOverlays } from '../spec/overlay.js';
import { readInput } from '../spec/read/input.js';
import { readyPacks } from './packs.js';

export interface MigrateOptions {
  /** The other generator's config, or a folder that has one. */
  file?: string;
  input?: string;
  cwd?: string;
}

export interface MigrateResult {
  ok: boolean;
  vendor: Vendor;
  written: string[];
  carried: string[];
  left: LeftSetting[];
  /** The environment variables that the SDKs read. */
  variables: string[];
  differences: Difference[];
  diagnostics: Diagnostic[];
}

const READERS = { Stainless: stainless, Fern: fern, Speakeasy: speakeasy };
const [CONFIG, OVERLAY] = ['sdkpress.config.yaml', 'sdkpress.overlay.yaml'];

function refuse(code: string, message: string, fix: string): never {
  throw new SdkpressError({ code, message, fix });
}

/** Writes a config, and an overlay if one is needed, from another generator's config. */
export async function migrate(options: MigrateOptions = {}): Promise<MigrateResult> {
  const cwd = resolve(options.cwd ?? '.');
  const path = vendorConfig(resolve(cwd, options.file ?? '.'), cwd);
  const inTheWay = findConfig(cwd) ?? [join(cwd, OVERLAY)].find(existsSync);
  if (inTheWay)
    refuse(
      'config-exists',
      `This folder already has ${displayPath(inTheWay, cwd)}.`,
      'Move it away, or run this in another folder.',
    );
  const config = await Setting.read(path, cwd);
  const vendor = vendorByName(path) ?? vendorByKeys(config);
  const files = new Map([[path, config]]);
  const fromHere = (to: string): string => relative(cwd, to).replaceAll('\\', '/');
  let [input, overlays] = ['', [] as string[]];
  const project: Project = {
    config,
    path,
    async read(other) {
      const setting = files.get(other) ?? (await Setting.read(other, cwd));
      files.set(other, setting);
      return setting;
    },
    async start(named, { base, overlays: given = [] } = { base: cwd }) {
      named?.take();
      const place = options.input ?? (await specBeside(named, base, project));
      input = /^https?:/i.test(place) ? place : fromHere(resolve(cwd, place));
      overlays = given.map(fromHere);
      const spec = await bundleSpec(await readInput(input, cwd), { baseDir: cwd });
      return new Migration(await applyOverlays(spec, given));
    },
  };
  const migration = await READERS[vendor].migrate(project);
  if (migration.targets.length === 0) migration.addTarget('typescript', config);

  const { model } = migration.view();
  const { editor, env, targets } = migration;
  const refused: string[] = [];
  for (const target of targets) refused.push(...(await dropRefused(target, model, cwd)));
  const outputOf = (pack: string): string => {
    let folder = `sdks/${pack}`;
    for (let count = 2; existsSync(join(cwd, folder)); count++) folder = `sdks/${pack}-${count}`;
    return folder;
  };
  const texts: [name: string, text: string][] = [];
  if (editor.actions.length > 0) {
    texts.push([
      OVERLAY,
      newOverlay(editor.actions, OVERLAY, `What ${vendor} was told of the API`),
    ]);
    overlays.push(OVERLAY);
  }
  texts.push([CONFIG, configText(migration, vendor, { input, overlays, outputOf })]);
  const left = [
    ...refused.map((setting) => ({
      setting,
      file: displayPath(path, cwd),
      advice: 'The pack cannot use that value, so it has its default. Set another in the config.',
    })),
    ...migration.renamed.map((setting) => ({
      setting,
      file: displayPath(path, cwd),
      advice: 'A group or another method has this name. Choose one under `naming.operations`.',
    })),
    ...[...files.values()].flatMap((file) => file.leftOver(READERS[vendor].advice)),
    ...unreadExtensions(editor.document, /^https?:/i.test(input) ? 'the spec' : join(cwd, input)),
  ];
  for (const [name, text] of texts) save(join(cwd, name), text, name);
  const named = targets.map(({ pack, options: own }) => ({
    pack,
    clientName: own.clientName?.toString(),
  }));
  return {
    ok: true,
    vendor,
    written: texts.map(([name]) => join(cwd, name)).reverse(),
    carried: [
      ...migration.carried,
      ...targets.map(
        ({ pack, options: own }) =>
          `The ${pack} SDK${own.packageName ? `, as ${own.packageName}` : ''}, in ${outputOf(pack)}`,
      ),
      ...(migration.options.header ? ['The header of each file'] : []),
    ],
    left,
    variables: Object.entries(env).flatMap(([key, variable]) => {
      const scheme = model.securitySchemes.find(({ name }) => name === key);
      return scheme ? suffixesOf(scheme).map((suffix) => variable + suffix) : variable;
    }),
    differences: differencesOf(vendor, model, named),
    diagnostics: [],
  };
}

function vendorConfig(path: string, cwd: string): string {
  if (!existsSync(path) || !statSync(path).isDirectory()) return path;
  const [found, ...others] = findVendorConfigs(path);
  if (found && others.length === 0) return found;
  const fix = 'Name one, as in `sdkpress migrate fern/generators.yml`.';
  if (!found)
    refuse('no-config', 'No stainless.yml, Fern folder or .speakeasy folder was found.', fix);
  const names = [found, ...others].map((own) => displayPath(own, cwd));
  return refuse('ambiguous-api', `There are several configs: ${names.join(', ')}.`, fix);
}

function vendorByKeys(config: Setting): Vendor {
  if (config.at('resources').exists) return 'Stainless';
  if (config.at('groups').exists) return 'Fern';
  if (config.either('workflowVersion', 'generation').exists) return 'Speakeasy';
  return config.fail(
    'is no config of Stainless, Fern or Speakeasy',
    'Pass a spec with --input, and the config as the argument.',
  );
}

/** Removes each name that a pack cannot use, such as a class name that starts with a digit. */
async function dropRefused(
  target: MigratedTarget,
  model: ViewModel,
  cwd: string,
): Promise<string[]> {
  const { pack, options } = target;
  const given = JSON.parse(JSON.stringify(options));
  const config = {
    input: '-',
    edition: NEWEST_EDITION,
    targets: [{ pack, output: pack, options: given }],
  };
  try {
    for (const own of (await selectJobs({ config, cwd })).flatMap(({ targets }) => targets))
      preparePacks(model, await readyPacks(own), []);
    return [];
  } catch (error) {
    const key =
      error instanceof SdkpressError &&
      Object.keys(given).find((own) => error.message.includes(`"${own}"`));
    if (!key) throw error;
    options[key] = undefined;
    return [`${key} of the ${pack} SDK`, ...(await dropRefused(target, model, cwd))];
  }
}

function save(path: string, text: string, file: string): void {
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    const message = `${file} cannot be written (${(error as NodeJS.ErrnoException).code}).`;
    throw new SdkpressError({ code: 'unwritable-file', message, fix: 'Check the folder.', file });
  }
}
