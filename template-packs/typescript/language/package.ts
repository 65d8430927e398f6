import {
  type Merged,
  oneLine,
  type PrepareInput,
  packageStem,
  SdkpressError,
  semanticVersion,
  sortedBy,
  type ViewModel,
} from 'sdkpress/pack';
import type { Options } from './context.js';
import { credentialVariables } from './variables.js';

export interface PackageView {
  name: string;
  version: string;
  description: string;
  repository?: string;
  /** The add-ons, each of which is an entry point. */
  entries: string[];
  /** What they need, sorted by name. */
  peers: { name: string; range: string }[];
  /** Which tools are set up in it. */
  biome: boolean;
  /** With that add-on: its command, and the environment variables of its credentials. */
  mcp?: { bin: string; variables: string[] };
  tsdown: boolean;
  vitest: boolean;
}

/** The tables of package.json in which the SDK has needs of its own. */
const NEEDS = ['bin', 'exports', 'dependencies', 'peerDependencies', 'devDependencies', 'scripts'];

const TOOLS: Record<string, string> = { lint: '@biomejs/biome', test: 'vitest' };

export function packageView(
  model: ViewModel,
  options: Options,
  addons: PrepareInput['addons'],
): PackageView {
  const { title, version } = model.api;
  if (options.scaffold.length > 0 && !options.package) {
    const message = 'The option "scaffold" sets up tools in a package, and there is none.';
    throw new SdkpressError({ code: 'invalid-option', message, fix: 'Set package: true.' });
  }
  const peers = Object.assign({}, ...Object.values(addons).map((own) => own.peers));
  const uses = (tool: Options['scaffold'][number]): boolean => options.scaffold.includes(tool);
  const stem = packageStem(title, options.packageNaming)
    .replace(/[^a-z\d-]/g, '')
    .slice(0, 80)
    .replace(/^-+|-+$/g, '');
  return {
    name: options.packageName ?? `${stem || 'api'}-sdk`,
    version: options.packageVersion ?? semanticVersion(version),
    description: `TypeScript ${options.client ? 'client' : 'types'} for ${oneLine(title)}`,
    repository: options.repository,
    mcp: addons.mcp && {
      bin: `${stem || 'api'}-mcp`,
      variables: credentialVariables(model, options).flatMap(({ kind, variable }) =>
        kind === 'basic' ? [`${variable}_USERNAME`, `${variable}_PASSWORD`] : variable,
      ),
    },
    entries: Object.keys(addons).sort(),
    peers: sortedBy(Object.entries(peers), ([name]) => name).map(([name, range]) => ({
      name,
      range: String(range),
    })),
    biome: uses('biome'),
    tsdown: uses('tsdown'),
    vitest: uses('vitest') && options.client,
  };
}

/** Updates the version and adds what the SDK needs. All else is the user's, its layout included. */
export function mergePackageJson(existing: string, generated: string): Merged {
  const ours = JSON.parse(generated);
  const theirs = parseObject(existing);
  if (!theirs) {
    const advice = `It is not valid JSON, so it is left as it is. It should have "version": "${ours.version}".`;
    return { content: existing, advice };
  }
  const before = JSON.stringify(theirs);
  theirs.version = ours.version;
  const listed = Object.assign({}, ...NEEDS.map((key) => theirs[key]));
  const unmerged: string[] = [];
  // A script comes with its tool, and is the user's to change or remove after that.
  const isNewTool = (script: string): boolean =>
    !((TOOLS[script] ?? script) in listed) && script in TOOLS;
  for (const key of NEEDS) {
    const missing = Object.entries(ours[key] ?? {}).filter(
      ([name]) => !(name in listed) && (key !== 'scripts' || isNewTool(name)),
    );
    if (missing.length === 0) continue;
    const table = theirs[key] ?? {};
    const takesPaths =
      key !== 'exports' || Object.keys(table).every((name) => name.startsWith('.'));
    if (typeof table === 'object' && takesPaths)
      theirs[key] = { ...table, ...Object.fromEntries(missing) };
    else
      unmerged.push(
        ...missing.filter(([name]) => name !== '.').map(([name]) => `"${name}" under "${key}"`),
      );
  }
  const advice = unmerged.length > 0 ? `Add ${unmerged.join(' and ')}.` : undefined;
  if (JSON.stringify(theirs) === before) return { content: existing, advice };
  const text = `${JSON.stringify(theirs, null, /^[ \t]+(?=")/m.exec(existing)?.[0] ?? 2)}\n`;
  return { content: existing.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text, advice };
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text.replace(/^\ufeff/, ''));
    return value?.constructor === Object ? value : undefined;
  } catch {
    return undefined;
  }
}
