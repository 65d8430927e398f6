import { type ImportedModule, remembering, sortedBy } from 'sdkpress/pack';
import { hasPython, type Options } from './context.js';

/** One statement: `import module`, or `from module import names`. */
export interface ImportView {
  module: string;
  names?: string[];
}

export interface ImportsView {
  /** Whether the file is a `.pyi`. */
  isStub: boolean;
  /** The standard library, libraries, the user's modules and the SDK's, as far as there are any. */
  sections: ImportView[][];
  /** The same for what only type checkers import. */
  checkedSections: ImportView[][];
}

const STANDARD = `builtins collections dataclasses datetime decimal enum fnmatch fractions functools
  ipaddress json os pathlib re sys types typing uuid warnings zoneinfo`.split(/\s+/);

/** Any other package is taken to be the user's own. */
const LIBRARY = /^(pydantic|typing_extensions|httpx|anyio|fastapi|starlette|pandas|polars|pytest)/;

/** The minor version of Python 3 from which a name is fit to use from the standard library. */
const SINCE: Record<string, [minor: number, module: string]> = {
  NotRequired: [11, 'typing'],
  Required: [11, 'typing'],
  Self: [11, 'typing'],
  Unpack: [12, 'typing'],
  TypeAliasType: [12, 'typing'],
  deprecated: [13, 'warnings'],
};

/**
 * A module that starts with a dot is a path from the SDK's root. A name may end in ` as alias`,
 * is empty for the module itself, and has `type ` before it when only type checkers need it.
 */
export function importStatements(
  modules: ImportedModule[],
  path: string,
  { root, options }: { root: string; options: Options },
): ImportsView {
  const own = `.${path
    .slice(root.length)
    .replace(/\.pyi?$/, '')
    .replaceAll('/', '.')}`;
  const [needed, checked] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()];
  const add = (table: typeof needed, module: string, name: string): void => {
    table.set(module, (table.get(module) ?? new Set<string>()).add(name));
  };
  for (const { from, names } of modules.filter((module) => module.from !== own)) {
    const module = specifierOf(from, own, options);
    for (const marked of names) {
      const name = marked.replace(/^type /, '');
      const since = from === 'typing' ? SINCE[name] : undefined;
      const source = !since
        ? module
        : hasPython(options, since[0])
          ? since[1]
          : 'typing_extensions';
      if (name === marked) add(needed, source, name);
      else if (!names.includes(name)) add(checked, source, name);
    }
  }
  if (checked.size > 0) add(needed, 'typing', 'TYPE_CHECKING');
  return {
    isStub: path.endsWith('.pyi'),
    sections: sectionsOf(needed),
    checkedSections: sectionsOf(checked),
  };
}

function specifierOf(from: string, importer: string, { runtimePackage }: Options): string {
  if (runtimePackage && from.startsWith('.runtime.'))
    return from.replace('.runtime', runtimePackage);
  return from.startsWith('.') ? relativeModule(from, importer) : from;
}

/** How one module names another. Both are dotted paths from the SDK's root. */
export function relativeModule(target: string, importer: string): string {
  const folder = importer.split('.').slice(1, -1);
  if (target.startsWith('..')) return '.'.repeat(folder.length) + target;
  const parts = target.split('.').filter(Boolean);
  let shared = 0;
  while (shared < folder.length && folder[shared] === parts[shared]) shared++;
  return '.'.repeat(folder.length - shared + 1) + parts.slice(shared).join('.');
}

/** In the order that isort and ruff keep. */
function sectionsOf(table: Map<string, Set<string>>): ImportView[][] {
  const sections: ImportView[][] = [[], [], [], []];
  const modules = sortedBy(table, ([module]) => moduleRank(module));
  const isPlain = (name: string): boolean => name === '' || name.startsWith(' as ');
  const sectionOf = (module: string): ImportView[] | undefined => {
    const top = module.split('.')[0] ?? '';
    return sections[top === '' ? 3 : STANDARD.includes(top) ? 0 : LIBRARY.test(top) ? 1 : 2];
  };
  for (const [module, names] of modules) {
    for (const name of [...names].filter(isPlain).sort()) {
      sectionOf(module)?.push({ module: module + name });
    }
  }
  for (const [module, names] of modules) {
    const members = sortMembers([...names].filter((name) => !isPlain(name)));
    const unaliased = members.filter((name) => !name.includes(' as '));
    for (const name of members) {
      if (name.includes(' as ')) sectionOf(module)?.push({ module, names: [name] });
      else if (name === unaliased[0]) sectionOf(module)?.push({ module, names: unaliased });
    }
  }
  return sections.filter((section) => section.length > 0);
}

/** Constants, then classes, then the rest, each with numbers in their natural order. */
export function sortMembers(names: string[], ignoreCase = true): string[] {
  return sortedBy(names, ignoreCase ? looseMemberRank : (entry) => memberRank(entry, false));
}

const moduleRank = remembering(
  (module) => `${99 - module.search(/[^.]|$/)} ${naturalKey(module.toLowerCase())}`,
);

const looseMemberRank = remembering((entry) => memberRank(entry, true));

function memberRank(entry: string, ignoreCase: boolean): string {
  const name = entry.split(' ')[0] ?? '';
  const lower = name.toLowerCase();
  const isConstant = name.length > 1 && name === name.toUpperCase() && name !== lower;
  const kind = isConstant ? 0 : /^\p{Lu}/u.test(name) ? 1 : 2;
  return [kind, ignoreCase ? naturalKey(lower) : '', naturalKey(entry)].join(' ');
}

function naturalKey(text: string): string {
  if (!/\d/.test(text)) return text;
  // A run that starts with a zero is compared digit by digit, and so comes first.
  return text.replace(/\d+/g, (run) => (run[0] === '0' ? `0${run}!` : `1${run.padStart(24, '0')}`));
}
