import { type Finding, type ImportedModule, imported, NameScope } from 'sdkpress/pack';
import { invalidOption } from './check-options.js';
import type { Options } from './context.js';
import { isPlainIdentifier, RUNTIME_FILES, RUNTIME_NAMES } from './reserved.js';

const SPLIT = {
  client: '',
  models: 'models',
  interfaces: 'apis',
  implementations: 'apis',
  runtime: 'runtime',
};
const RUNTIME_HEADER = 'package sdk.runtime\n';

export type FileKind = keyof typeof SPLIT;

/** The Kotlin package of each kind of file. */
export interface Packages extends Record<FileKind, string> {
  /** The package of each generated file, by its path. */
  byPath: Record<string, string>;
}

export interface SourceFile {
  /** Its path within the output. */
  file: string;
  kotlinPackage: string;
}

/** Where each file goes. A kind's folder names its package; one file moves without changing package. */
export class Layout {
  readonly packages: Packages;
  readonly #root: string;
  readonly #folders: Map<string, string>;
  readonly #unused: Set<string>;
  readonly #files = new NameScope({
    ignoreCase: true,
    reserved: [...RUNTIME_NAMES, ...RUNTIME_FILES],
  });

  constructor({ layout, placement = {}, namespace, runtimePackage, package: isPackage }: Options) {
    this.#root = isPackage ? `src/main/kotlin/${namespace.replaceAll('.', '/')}/` : '';
    const usual = Object.entries(SPLIT).map(([kind, folder]): [string, string] => [
      kind,
      layout === 'flat' ? '' : folder,
    ]);
    this.#folders = new Map([...usual, ...Object.entries(placement).map(checkPlacement)]);
    this.#unused = new Set(Object.keys(placement).filter((key) => key.endsWith('.kt')));
    const packageOf = (kind: FileKind): string =>
      [namespace, this.#folders.get(kind)?.replaceAll('/', '.')].filter(Boolean).join('.');
    this.packages = {
      client: packageOf('client'),
      models: packageOf('models'),
      interfaces: packageOf('interfaces'),
      implementations: packageOf('implementations'),
      runtime: runtimePackage ?? packageOf('runtime'),
      byPath: {},
    };
  }

  /** A folder within the output, ending in a slash unless it is the output itself. */
  folder(key: string): string {
    const folder = this.#folders.get(key);
    return this.#root + (folder ? `${folder}/` : '');
  }

  place(kind: FileKind, stem: string): SourceFile {
    const name = `${this.#files.claim(stem)}.kt`;
    const file = this.folder(this.#unused.delete(name) ? name : kind) + name;
    this.packages.byPath[file] = this.packages[kind];
    return { file, kotlinPackage: this.packages[kind] };
  }

  /** One of the runtime's declarations, imported. */
  runtime(name: string): string {
    return imported(name, this.packages.runtime);
  }

  warnOfUnused(warn: (finding: Finding) => void): void {
    for (const name of this.#unused) {
      const message = `The option "placement" places ${name}, but no generated file has that name.`;
      warn({
        code: 'unused-placement',
        message,
        fix: "The runtime's files move together, under the key runtime.",
      });
    }
  }
}

function checkPlacement([key, given]: [string, unknown]): [string, string] {
  if (!Object.hasOwn(SPLIT, key) && !key.endsWith('.kt')) {
    const kinds = Object.keys(SPLIT).join(', ');
    throw invalidOption(
      'placement',
      `keyed by a file's name or by one of ${kinds}`,
      key,
      'Try { models: dto }.',
    );
  }
  const folder = typeof given === 'string' ? given.replace(/^\.(\/|$)|(?<=.)\/$/g, '') : undefined;
  if (folder === '' || folder?.split('/').every(isPlainIdentifier)) return [key, folder];
  throw invalidOption(
    `placement.${key}`,
    'a folder within the output that can name a package',
    given,
    'Try data/remote.',
  );
}

/** What a file imports, in the order that Kotlin's formatters keep. */
export function importLines(
  modules: ImportedModule[],
  packages: Packages,
  path: string,
): { imports: string[] } {
  const foreign = modules.filter(({ from }) => from !== packages.byPath[path]);
  return {
    imports: foreign.flatMap(({ from, names }) => names.map((name) => `${from}.${name}`)).sort(),
  };
}

/** The runtime is kept as source that compiles, under a package that stands for the user's. */
export function relocateRuntime(text: string, { runtime }: Packages): string {
  return text.startsWith(RUNTIME_HEADER)
    ? `package ${runtime}\n${text.slice(RUNTIME_HEADER.length)}`
    : text;
}
