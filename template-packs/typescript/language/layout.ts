import { groupBy, type Operation, SdkpressError, sortedBy } from 'sdkpress/pack';
import type { Options } from './context.js';
import type { GroupView } from './groups.js';
import type { Names } from './names.js';
import type { OperationView } from './operations.js';

/** A file of operations, of group classes, or of both. */
export interface ModuleView {
  /** Its path from the sources' root, without the extension. */
  module: string;
  operations: OperationView[];
  groups: GroupView[];
}

/** Says which module each operation and each group's class goes in. */
export class Layout {
  readonly #options: Options;
  readonly #names: Names;
  readonly #routes = new Map<string, string>();

  constructor(options: Options, names: Names) {
    if (options.overrides && options.layout === 'bundled') {
      const message = 'The option "overrides" needs files to import, and layout: bundled has one.';
      throw new SdkpressError({ code: 'invalid-option', message, fix: 'Use modular or split.' });
    }
    this.#options = options;
    this.#names = names;
  }

  group(stem: string): string {
    const { layout, overrides } = this.#options;
    if (layout === 'bundled') return 'index';
    // A parent imports its child's subclass, which imports the child, so the two cannot share a file.
    return layout === 'modular' && !overrides ? 'groups' : `groups/${stem}`;
  }

  /** `home` is the module of the class that has it as a method. */
  operation({ path, uniqueName }: Operation, home: string): string {
    const { layout, splitBy } = this.#options;
    if (layout !== 'split') return layout === 'bundled' ? 'index' : 'operations';
    if (splitBy === 'group') return home;
    if (splitBy === 'operation') return `operations/${this.#names.file('operations', uniqueName)}`;
    const stem =
      this.#routes.get(path) ?? this.#names.file('routes', path.replace(/\{/g, 'by ') || 'root');
    this.#routes.set(path, stem);
    return `routes/${stem}`;
  }
}

export function modulesOf(operations: OperationView[], groups: GroupView[]): ModuleView[] {
  const [ownOperations, ownGroups] = [
    groupBy(operations, (own) => own.module),
    groupBy(groups, (own) => own.module),
  ];
  const names = new Set([...ownOperations.keys(), ...ownGroups.keys()]);
  return sortedBy(names, (module) => module)
    .filter((module) => module !== 'client' && module !== 'index')
    .map((module) => ({
      module,
      operations: ownOperations.get(module) ?? [],
      groups: ownGroups.get(module) ?? [],
    }));
}

/** What the paths of source files start with: nothing, or `sourceDir` and a slash. */
export function sourceRoot({ sourceDir = '' }: Options): string {
  const parts = sourceDir.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (!sourceDir.startsWith('/') && parts.every((part) => /^\w[\w.-]*$/.test(part))) {
    return parts.map((part) => `${part}/`).join('');
  }
  const message = `The option "sourceDir" must be a folder within the output, not "${sourceDir}".`;
  throw new SdkpressError({ code: 'invalid-option', message, fix: 'Use a name such as src.' });
}
