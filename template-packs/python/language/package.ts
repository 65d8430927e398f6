import {
  type ApiInfo,
  escapeUnprintable,
  type Merged,
  oneLine,
  packageStem,
  semanticVersion,
} from 'sdkpress/pack';
import type { Options } from './context.js';
import { ModuleNames } from './names.js';

export interface PackageView {
  name: string;
  /** The name that code imports it by. */
  namespace: string;
  version: string;
  description: string;
  repository?: string;
  dependencies: string[];
  /** Whether each tool is set up. */
  ruff: boolean;
  pytest: boolean;
}

const PROJECT_TABLE = /^\[project\][^\n]*\n(?:(?!\[)[^\n]*(?:\n|$))*/m;
const TOOL_TABLES =
  /^\[(?:dependency-groups|tool\.ruff\.lint|tool\.pytest\.ini_options)\]\n(?:(?!\[).*\n)*/gm;
const VERSION = /^(version\s*=\s*)("[^"\n]*"|'[^'\n]*')/m;
const DEPENDENCIES = /^(dependencies\s*=\s*\[)((?:"[^"]*"|'[^']*'|#.*|[^\]"'#])*)\]/m;
const STAGES: Record<string, string> = { alpha: 'a', a: 'a', beta: 'b', b: 'b', rc: 'rc' };

export function tomlString(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&');
  const isSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xe000;
  const encode = (code: number): string =>
    `\\u${(isSurrogate(code) ? 0xfffd : code).toString(16).padStart(4, '0')}`;
  return `"${escapeUnprintable(escaped, encode)}"`;
}

/** The name that a folder such as `./src/sdk` is imported by. */
export function importPath(folder: string): string {
  return folder.replace(/^(\.+\/)*(src\/)?|\/$/g, '').replaceAll('/', '.');
}

export function packageView(
  { title, version }: ApiInfo,
  options: Options,
  mapped: Set<string>,
): PackageView {
  const stem = packageStem(title, options.packageNaming)
    .replace(/[^a-z\d-]/g, '')
    .slice(0, 50)
    .replace(/^-+|-+$/g, '');
  const name = options.packageName ?? `${stem || 'api'}-sdk`;
  const needsEmail = mapped.has('pydantic.EmailStr') || mapped.has('pydantic.NameEmail');
  return {
    name,
    namespace: options.namespace ?? new ModuleNames().claim(name),
    version: options.packageVersion ?? pythonVersion(version),
    description: `Python ${options.client ? 'client' : 'models'} for ${oneLine(title)}`,
    repository: options.repository,
    dependencies: [
      ...(options.client ? ['anyio>=4', 'httpx>=0.27,<1'] : []),
      `pydantic${needsEmail ? '[email]' : ''}>=2.11,<3`,
      'typing-extensions>=4.12',
    ],
    ruff: options.scaffold.includes('ruff'),
    pytest: options.package && options.client && options.scaffold.includes('pytest'),
  };
}

/** The nearest version that PEP 440 allows. */
function pythonVersion(text: string): string {
  const [, release = '', suffix] = /^([^-]*)(?:-(.*))?$/.exec(semanticVersion(text)) ?? [];
  if (suffix === undefined) return release;
  const stage = /^(alpha|beta|rc|a|b)(?![a-z])/i.exec(suffix)?.[1]?.toLowerCase() ?? '';
  return release + (STAGES[stage] ?? '.dev') + Number(/\d{1,9}/.exec(suffix)?.[0] ?? 0);
}

/** Updates the version and adds what the SDK needs. All else is the user's, its layout included. */
export function mergePyproject(existing: string, generated: string): Merged {
  const [table] = PROJECT_TABLE.exec(existing) ?? [];
  const version = VERSION.exec(generated)?.[2] ?? '';
  const listed = requirementsIn(table ?? '').map(nameOf);
  const missing = requirementsIn(generated).filter((own) => !listed.includes(nameOf(own)));
  const canAdd = table !== undefined && DEPENDENCIES.test(table);
  const advice =
    missing.length > 0 && !canAdd ? `Add these dependencies: ${missing.join(', ')}.` : undefined;
  if (table === undefined) return { content: existing, advice };
  const lineEnd = existing.includes('\r\n') ? '\r\n' : '\n';
  const added = missing.map((own) => `${lineEnd}    ${own},`).join('');
  const updated = table
    .replace(VERSION, (_, key) => key + version)
    .replace(DEPENDENCIES, (_, start, items) => `${start}${added}${items}]`);
  const tools = (generated.match(TOOL_TABLES) ?? [])
    .filter((own) => !existing.includes(own.slice(0, own.indexOf(']') + 1)))
    .map((own) => `\n${own.trimEnd()}\n`.replaceAll('\n', lineEnd));
  const content = existing.replace(table, () => updated);
  const end = tools.length > 0 && !content.endsWith('\n') ? lineEnd : '';
  return { content: content + end + tools.join(''), advice };
}

function requirementsIn(text: string): string[] {
  const items = DEPENDENCIES.exec(text)?.[2] ?? '';
  return (items.match(/"[^"]*"|'[^']*'|#.*/g) ?? []).filter((item) => !item.startsWith('#'));
}

function nameOf(requirement: string): string {
  return (/[\w.-]+/.exec(requirement)?.[0] ?? '').toLowerCase().replace(/[_.]/g, '-');
}
