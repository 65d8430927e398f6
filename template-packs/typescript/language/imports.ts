import { posix } from 'node:path';
import type { ImportedModule } from 'sdkpress/pack';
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

/**
 * A module is a path from the SDK's root without its extension, or a package after `npm:`. A name
 * has `type ` before it when it is a type.
 */
export function importStatements(
  modules: ImportedModule[],
  path: string,
): { imports: ImportView[] } {
  const imports = modules
    .filter(({ from }) => `${from}.ts` !== path)
    .map(({ from, names: all }): ImportView => {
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
