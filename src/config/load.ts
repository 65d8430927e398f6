import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { type Diagnostic, type Finding, SdkpressError } from '../diagnostics.js';
import { displayPath } from '../display-path.js';
import { isObject } from '../json.js';
import { checkSchema } from '../parse/check-schema.js';
import { readData, readDataBytes } from '../parse/read-data.js';
import type { ApiConfig, Config } from './config.js';
import schema from './config.schema.json' with { type: 'json' };
import { hasSdkpressTable, readPyproject } from './pyproject.js';
import { readScript } from './read.js';
import { expandVariables } from './variables.js';

export interface LoadedConfig {
  /** The config file's absolute path. */
  file?: string;
  /** What the paths in `apis`, which are left as written, are relative to. */
  baseDir: string;
  apis: ApiConfig[];
  warnings?: Diagnostic[];
}

const extensions = ['yaml', 'yml', 'json', 'ts', 'js', 'mjs'];
const currentVersion = 1;

/** The absolute path of the config file in this folder, if it has one. */
export function findConfig(cwd: string): string | undefined {
  const paths = extensions.map((extension) => resolve(cwd, `sdkpress.config.${extension}`));
  const found = paths.filter((path) => existsSync(path));
  const pyproject = resolve(cwd, 'pyproject.toml');
  if (found.length < 2) return found[0] ?? (hasSdkpressTable(pyproject) ? pyproject : undefined);
  throw new SdkpressError({
    code: 'several-configs',
    message: `There are several config files: ${found.map((path) => basename(path)).join(', ')}.`,
    fix: 'Keep one, or choose with --config.',
  });
}

export async function loadConfig(file: string): Promise<LoadedConfig> {
  const path = resolve(file);
  const name = file === path ? displayPath(basename(path), dirname(path)) : file;
  const read = /\.[cm]?[jt]s$/.test(path)
    ? (text: string) => readScript(text, path, name)
    : path.endsWith('.toml')
      ? readPyproject
      : readData;
  const {
    value: written,
    locate,
    warnings,
  } = await readDataBytes(readBytes(path, name), name, read);
  const { value, findings: unset } = expandVariables(written);
  const findings = [...unset, ...findProblems(value)];
  if (findings.length > 0) throw new SdkpressError(locate(findings));
  return { file: path, baseDir: dirname(path), apis: [value as Config].flat(), warnings };
}

/** For a config that was passed to the library. Its texts are taken as they are. */
export function checkConfig(value: unknown, baseDir: string): LoadedConfig {
  const findings = findProblems(value);
  if (findings.length > 0) throw new SdkpressError(findings);
  return { baseDir: resolve(baseDir), apis: [value as Config].flat() };
}

function readBytes(path: string, name: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SdkpressError({
      code: 'unreadable-file',
      message: `The config ${name} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`,
      fix: 'Check the path.',
      file: name,
    });
  }
}

function findProblems(value: unknown): Finding[] {
  const apis: unknown[] = value === undefined ? [] : [value].flat();
  if (apis.length === 0) {
    const fix = 'Give it an "input" and "targets".';
    return [{ code: 'invalid-config', message: 'The config is empty.', fix, pointer: '#' }];
  }
  // A newer format has keys that are unknown here, and reporting those would mislead.
  const newer = apis.flatMap((api, index) => {
    if (!isObject(api) || typeof api.version !== 'number' || api.version <= currentVersion)
      return [];
    return {
      code: 'config-too-new',
      message: `The config has version ${api.version}, and this sdkpress reads version ${currentVersion}.`,
      fix: 'Upgrade sdkpress.',
      pointer: Array.isArray(value) ? `#/${index}/version` : '#/version',
    };
  });
  return newer.length > 0 ? newer : checkSchema(value, schema);
}
