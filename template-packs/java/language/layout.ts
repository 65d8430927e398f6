import { type ImportedModule, imported } from 'sdkpress/pack';
import { JDK_CLASSES } from './reserved.js';

export interface Packages {
  client: string;
  models: string;
  params: string;
  /** That of the groups' interfaces. */
  api: string;
  /** That of the classes behind them. */
  internal: string;
  runtime: string;
}

/** Where a class is written. */
export interface SourceFile {
  identifier: string;
  /** Its package. */
  javaPackage: string;
  file: string;
}

export function jdk(name: keyof typeof JDK_CLASSES): string {
  return imported(name, JDK_CLASSES[name]);
}

export class Layout {
  readonly packages: Packages;
  /** The folder of the client's package. */
  readonly sourceFolder: string;
  /** The packages that have a class, but for the runtime's. */
  readonly used = new Set<keyof Packages>();

  constructor(namespace: string, isPackage: boolean) {
    const [models, params, api] = [
      `${namespace}.models`,
      `${namespace}.params`,
      `${namespace}.api`,
    ];
    const [internal, runtime] = [`${namespace}.internal`, `${namespace}.runtime`];
    this.packages = { client: namespace, models, params, api, internal, runtime };
    this.sourceFolder = isPackage ? `src/main/java/${namespace.replaceAll('.', '/')}/` : '';
  }

  place(part: keyof Packages, identifier: string): SourceFile {
    this.used.add(part);
    const file = `${this.sourceFolder}${part === 'client' ? '' : `${part}/`}${identifier}.java`;
    return { identifier, javaPackage: this.packages[part], file };
  }

  runtime(name: string): string {
    return imported(name, this.packages.runtime);
  }
}

/** The class, for use in any file. */
export function nameOf({ identifier, javaPackage }: SourceFile): string {
  return imported(identifier, javaPackage);
}

export function importLines(
  modules: ImportedModule[],
  path: string,
  { packages, sourceFolder }: { packages: Packages; sourceFolder: string },
): { imports: string[] } {
  const own = [packages.client, ...path.slice(sourceFolder.length).split('/').slice(0, -1)].join(
    '.',
  );
  const others = modules.filter(({ from }) => from !== own);
  return {
    imports: others.flatMap(({ from, names }) => names.map((name) => `${from}.${name}`)).sort(),
  };
}

export function relocateRuntime(text: string, { runtime }: Packages): string {
  return text.replace(/^package sdk\.runtime;$/m, `package ${runtime};`);
}
