import { posix } from 'node:path';
import { groupBy, type ImportedModule } from 'sdkpress/pack';
import type { Options } from './context.js';
import { COLUMNS, quote } from './syntax.js';

export interface ImportView {
  /** The module's path, quoted. */
  from: string;
  names: string[];
  /** For `import * as name`. */
  namespace?: string;
  typeOnly: boolean;
  wraps: boolean;
}

const IN_BUNDLE = /^(types|shapes|webhooks|client|functions|runtime\/index)$/;

/**
 * A module is one of the SDK's own, as a path from the sources' root, or a file of the user's, as
 * a path from the output that starts with a dot, or a package after `npm:`. Paths have no
 * extension. A name has `type ` before it when it is a type.
 */
export function importStatements(
  modules: ImportedModule[],
  path: string,
  { root, isBundled }: { root: string; isBundled: boolean },
): { imports: ImportView[] } {
  const locate = ({ from }: ImportedModule): string =>
    /^(npm:|\.)/.test(from) ? from : root + (isBundled && IN_BUNDLE.test(from) ? 'index' : from);
  const imports = [...groupBy(modules, locate)]
    .filter(([from]) => `${from}.ts` !== path)
    .map(([from, parts]): ImportView => {
      const all = [...new Set(parts.flatMap(({ names }) => names))];
      const bare = (name: string): string => name.replace(/^type /, '');
      const values = new Set(all.filter((name) => name === bare(name)));
      const typeOnly = values.size === 0;
      const names = all
        .filter((name) => values.has(name) || !values.has(bare(name)))
        .map((name) => ({ name: typeOnly ? bare(name) : name, rank: bare(name).toLowerCase() }))
        .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
        .map(({ name }) => name);
      const specifier = quote(specifierOf(from, path));
      const line = `import ${typeOnly ? 'type ' : ''}{ ${names.join(', ')} } from ${specifier};`;
      const namespace = /^\* as (.+)/.exec(names[0] ?? '')?.[1];
      return {
        from: specifier,
        names,
        namespace,
        typeOnly,
        wraps: names.length > 1 && line.length > COLUMNS,
      };
    });
  const isLocal = ({ from }: ImportView): number => Number(from.startsWith("'."));
  return { imports: imports.sort((a, b) => isLocal(a) - isLocal(b)) };
}

function specifierOf(from: string, importer: string): string {
  if (from.startsWith('npm:')) return from.slice(4);
  const up = '../'.repeat(importer.split('/').length - 1);
  const path = from.startsWith('../')
    ? up + from
    : posix.relative(`/${posix.dirname(importer)}`, `/${from}`);
  return `${path.startsWith('../') ? '' : './'}${path}.js`;
}

const RELATIVE_IMPORT = /^((?:import |export |\})(?:[^\n']* from )?'\.\.?\/[^'\n]*)\.js';$/gm;

/** Everything is written with `.js`, the runtime's files too, and changed here where asked. */
export function withImportExtension(text: string, extension: Options['importExtension']): string {
  if (extension === 'js') return text;
  return text.replace(RELATIVE_IMPORT, `$1${extension === 'ts' ? '.ts' : ''}';`);
}
