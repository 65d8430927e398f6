import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { suggest } from '../nearest.js';

/** Where sdkpress itself is installed. */
export const packageRoot = dirname(createRequire(import.meta.url).resolve('sdkpress/package.json'));

export const builtInFolder = join(packageRoot, 'template-packs');

export function builtInPacks(): string[] {
  return readdirSync(builtInFolder).filter(isPackIn(builtInFolder)).sort();
}

function isPackIn(folder: string): (name: string) => boolean {
  return (name) => existsSync(resolve(folder, name, 'pack.yaml'));
}

export type Role = 'pack' | 'addon';

/** What people call the built-in packs besides. */
const OTHER_NAMES: Record<string, RegExp> = {
  typescript: /^(tsx?|js|javascript|node(js)?|fetch|axios|deno|bun)$|^typescript-/,
  python: /^(py3?|python3|httpx|pydantic)$/,
  go: /^golang$/,
  java: /^(maven|jackson|java\d+)$/,
  kotlin: /^(kt|android|jvm)$/,
  swift: /^(ios|macos|swift\d)$/,
  rust: /^(rs|cargo|crate|reqwest|rustlang)$/,
  proto: /^(grpc|protobuf|proto3)$/,
  'tanstack-query': /react-?query|tanstack/,
  msw: /^(mocks?|mock-service-worker)$/,
  faker: /^(faker-?js|factories|fixtures)$/,
  schemas: /^json-?schemas?$/,
  dataframes: /^(pandas|polars)$/,
};

function suggestPack(name: string, role: Role | undefined): string {
  const roleOf = (pack: string): Role =>
    /^addonFor:/m.test(readFileSync(join(builtInFolder, pack, 'pack.yaml'), 'utf8'))
      ? 'addon'
      : 'pack';
  const meant = Object.keys(OTHER_NAMES).find((pack) =>
    OTHER_NAMES[pack]?.test(name.toLowerCase()),
  );
  if (meant === undefined)
    return suggest(
      name,
      builtInPacks().filter((pack) => roleOf(pack) === (role ?? roleOf(pack))),
    );
  const flag = roleOf(meant) === 'addon' ? '--with' : '--pack';
  return `Did you mean "${meant}"?${role && role !== roleOf(meant) ? ` That goes with ${flag}.` : ''}`;
}

/** The folder of a pack that is built in, at a path, or installed from npm, in that order. */
export function findPack(name: string, baseDir: string, role?: Role): string {
  const isPath = /^\.{1,2}([\\/]|$)/.test(name);
  const installed = createRequire(join(baseDir, 'package.json')).resolve.paths('any') ?? [];
  const folders = isPath ? [baseDir] : [builtInFolder, baseDir, ...installed];
  const home = folders.find((folder) => isPackIn(folder)(name));
  if (home !== undefined) return resolve(home, name);
  throw new SdkpressError({
    code: 'unknown-pack',
    message: `There is no pack "${name}": no built-in one, folder or installed package of that name has a pack.yaml.`,
    fix: isPath ? 'Check the path.' : suggestPack(name, role),
  });
}
