import { resolve } from 'node:path';
import { unique } from '../collections.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { defaultsOf, type Edition, NEWEST_EDITION } from '../editions.js';
import { isObject, type JsonValue } from '../json.js';
import { combineSettings, type ModelSettings } from '../model/settings.js';
import { suggest } from '../nearest.js';
import { editionFor } from '../pack/edition.js';
import type { SpecInput } from '../spec/spec.js';
import type {
  ApiConfig,
  ArchiveConfig,
  Config,
  HookConfig,
  SharedConfig,
  TargetConfig,
  WatchConfig,
} from './config.js';
import { checkConfig, findConfig, type LoadedConfig, loadConfig } from './load.js';

/** Which spec and targets a run is for. The command line's flags have the same names. */
export interface Selection {
  /** A path, a URL, `-` for standard input, `{ url, headers }`, `{ command }` or a parsed spec. */
  input?: SpecInput;
  edition?: Edition;
  pack?: string;
  with?: string[];
  output?: string;
  templates?: string;
  options?: Record<string, unknown>;
  /** Hooks in place of each target's own, or `false` for none. */
  hooks?: HookConfig[] | false;
  /** Names of hooks to run as well. */
  hook?: string[];
  /** The seconds that one hook may take. */
  hookTimeout?: number;
  /** A config file, or a config itself. By default the one in `cwd`. */
  config?: string | Config;
  /** The names of the config's targets to run. By default all. */
  target?: string | string[];
  /** What relative paths start from. By default the process's working folder. */
  cwd?: string;
}

/** One API, with the targets that a run makes from it. */
export interface Job {
  input: SpecInput;
  /** What a relative `input` starts from. */
  baseDir: string;
  allowRefs: string[];
  /** The API's own settings. */
  modelSettings: ModelSettings;
  reading: Reading;
  targets: Target[];
  /** Its paths start from `configDir`. */
  watch: WatchConfig;
  configDir: string;
  /** Those about the config file, on the first job alone. */
  configWarnings?: Diagnostic[];
}

/** How the spec's document is corrected before it is modelled. The paths are absolute. */
export interface Reading {
  overlays: string[];
  specVersion?: string;
}

/** Its `output` and `templates` are absolute. */
export interface Target {
  name: string;
  pack: string;
  with: string[];
  /** What packs are looked for from. */
  baseDir: string;
  output: string;
  templates?: string;
  options: Record<string, unknown>;
  /** Its edition's, for the options that its pack has. */
  optionDefaults: Record<string, JsonValue>;
  /** Whether there is an edition after its own. */
  hasNewerEdition: boolean;
  strictAdvice: boolean;
  modelSettings: ModelSettings;
  reading: Reading;
  specOutput?: string | boolean;
  archive?: ArchiveConfig;
  hooks: HookConfig[];
  hookTimeout?: number;
}

export const DEFAULT_PACK = 'typescript';
export const DEFAULT_OUTPUT = 'sdk';

export async function selectJobs(selection: Selection): Promise<Job[]> {
  const cwd = resolve(selection.cwd ?? '.');
  const config: LoadedConfig = (await configFor(selection, cwd)) ?? { apis: [{}], baseDir: cwd };
  const { apis, baseDir, warnings = [] } = config;
  const chosen = chooseTargets(apis, selection);
  const count = chosen.flatMap(({ targets }) => targets).length;
  if (selection.output !== undefined && count > 1) throw ambiguous('--output', 'targets');
  if (selection.input !== undefined && chosen.length > 1) throw ambiguous('A spec', 'APIs');

  const jobs = chosen.map(async ({ api, targets }, at): Promise<Job> => {
    const input = selection.input ?? api.input;
    if (input === undefined) {
      throw new SdkpressError({
        code: 'no-input',
        message: 'No spec is named, by an argument or by "input" in a config.',
        fix: 'Pass one, as in `sdkpress generate openapi.yaml`, or write sdkpress.config.yaml.',
      });
    }
    const isUrl = (entry: string): boolean => /^https?:/i.test(entry);
    return {
      input,
      baseDir: selection.input === undefined ? baseDir : cwd,
      allowRefs: (api.allowRefs ?? []).map((ref) => (isUrl(ref) ? ref : resolve(baseDir, ref))),
      modelSettings: combineSettings(
        defaultsOf(selection.edition ?? api.edition ?? 1).settings,
        api,
      ),
      reading: readingOf(baseDir, api),
      targets: await Promise.all(
        targets.map((target) => toTarget(target, api, selection, baseDir, cwd)),
      ),
      watch: api.watch ?? {},
      configDir: baseDir,
      configWarnings: at === 0 ? warnings : [],
    };
  });
  return Promise.all(jobs);
}

async function configFor(selection: Selection, cwd: string): Promise<LoadedConfig | undefined> {
  if (typeof selection.config === 'object') return checkConfig(selection.config, cwd);
  const file = configFileOf(selection, cwd);
  return file === undefined ? undefined : loadConfig(file);
}

/** A spec and an output say all that is needed, so a config nearby then stays out of it. */
export function configFileOf(selection: Selection, cwd: string): string | undefined {
  const { config, input, output, target } = selection;
  if (config !== undefined) return typeof config === 'string' ? resolve(cwd, config) : undefined;
  const isComplete = input !== undefined && output !== undefined && target === undefined;
  return isComplete ? undefined : findConfig(cwd);
}

function chooseTargets(
  apis: ApiConfig[],
  { target, pack, output }: Selection,
): { api: ApiConfig; targets: TargetConfig[] }[] {
  const wanted = [target ?? []].flat();
  const all = apis.flatMap((api) => api.targets ?? []);
  const missing = wanted.find((name) => !all.some((candidate) => nameOf(candidate) === name));
  if (missing !== undefined) {
    const message = `The config has no target "${missing}".`;
    throw new SdkpressError({
      code: 'unknown-target',
      message,
      fix: suggest(missing, all.map(nameOf)),
    });
  }
  const isChosen = (candidate: TargetConfig): boolean =>
    wanted.length > 0
      ? wanted.includes(nameOf(candidate))
      : pack === undefined || pack === (candidate.pack ?? DEFAULT_PACK);
  if (all.some(isChosen)) {
    return apis
      .map((api) => ({ api, targets: api.targets?.filter(isChosen) ?? [] }))
      .filter(({ targets }) => targets.length > 0);
  }
  // The default folder may well be another target's, whose files would then be pruned.
  const fresh = {
    output: output ?? (all.length > 0 ? `${DEFAULT_OUTPUT}-${pack}` : DEFAULT_OUTPUT),
  };
  return apis.map((api) => ({ api, targets: [fresh] }));
}

function nameOf({ name, pack }: TargetConfig): string {
  return name ?? pack ?? DEFAULT_PACK;
}

async function toTarget(
  config: TargetConfig,
  api: ApiConfig,
  flags: Selection,
  baseDir: string,
  cwd: string,
): Promise<Target> {
  const pathOf = (flag?: string, key?: string): string | undefined =>
    flag === undefined ? key && resolve(baseDir, key) : resolve(cwd, flag);
  const fromCwd = (name: string): string => (name.startsWith('.') ? resolve(cwd, name) : name);
  const pack = flags.pack === undefined ? (config.pack ?? DEFAULT_PACK) : fromCwd(flags.pack);
  const edition = await editionFor(pack, baseDir, flags.edition ?? config.edition ?? api.edition);
  const defaults = defaultsOf(edition);
  return {
    name: config.name ?? flags.pack ?? nameOf(config),
    pack,
    with: flags.with?.map(fromCwd) ?? config.with ?? [],
    baseDir,
    output: pathOf(flags.output, config.output) ?? cwd,
    templates: pathOf(flags.templates, config.templates),
    options: deepMerge(config.options ?? {}, flags.options ?? {}),
    optionDefaults: { ...defaults.options, ...defaults.packOptions?.[pack] },
    hasNewerEdition: edition < NEWEST_EDITION,
    strictAdvice:
      config.strictAdvice ?? api.strictAdvice ?? defaults.settings.strictAdvice ?? false,
    modelSettings: combineSettings(combineSettings(defaults.settings, api), config),
    reading: readingOf(baseDir, api, config),
    specOutput: config.specOutput ?? api.specOutput,
    archive: config.archive ?? api.archive,
    hooks: unique([...((flags.hooks ?? config.hooks) || []), ...(flags.hook ?? [])]),
    hookTimeout: flags.hookTimeout ?? config.hookTimeout,
  };
}

function readingOf(baseDir: string, api: SharedConfig, target: SharedConfig = {}): Reading {
  const overlays = [...(api.overlays ?? []), ...(target.overlays ?? [])];
  return {
    overlays: overlays.map((path) => resolve(baseDir, path)),
    specVersion: (target.specVersion ?? api.specVersion)?.toString(),
  };
}

function deepMerge<T extends Record<string, unknown>>(base: T, over: T): T {
  const merged = Object.entries(over).map(([key, value]) => {
    const under = Object.hasOwn(base, key) ? base[key] : undefined;
    return [key, isObject(under) && isObject(value) ? deepMerge(under, value) : (value ?? under)];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

function ambiguous(subject: string, what: string): SdkpressError {
  return new SdkpressError({
    code: 'ambiguous-selection',
    message: `${subject} was given, but the config has several ${what} that it could be for.`,
    fix: 'Choose one with --target NAME.',
  });
}
