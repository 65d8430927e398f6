import { type Finding, SdkpressError } from '../../diagnostics.js';

const LEAVES_OUTPUT = /^\/|[\\:\p{Cc}]|(^|\/)\.\.(\/|$)/u;

/** The `placement` option, checked: folders within the output for kinds of file, and for single files. */
export class Placement<Kind extends string> {
  readonly #folders: Map<string, string>;
  readonly #unused = new Set<string>();

  /** `usual` has each kind's own folder. A key with this `ending`, such as `.swift`, is a file. */
  constructor(option: object | undefined, usual: Record<Kind, string>, ending: string) {
    this.#folders = new Map(Object.entries(usual));
    for (const [key, folder] of Object.entries(option ?? {})) {
      if (key.endsWith(ending)) this.#unused.add(key);
      else if (!Object.hasOwn(usual, key)) {
        const fix = `Use ${Object.keys(usual).join(', ')}, or a name such as Pet${ending}.`;
        throw invalid(key, 'is neither a kind of file nor a file', fix);
      }
      if (typeof folder !== 'string' || LEAVES_OUTPUT.test(folder)) {
        throw invalid(key, 'must be a folder within the output', 'For example: domain/models');
      }
      const parts = folder.split('/').filter((part) => part !== '' && part !== '.');
      this.#folders.set(key, parts.join('/'));
    }
  }

  /** The folder of a file, or else of its kind. It ends in a slash, unless it is empty. */
  folder(kind: Kind, file = ''): string {
    this.#unused.delete(file);
    const folder = this.#folders.get(file) ?? this.#folders.get(kind);
    return folder ? `${folder}/` : '';
  }

  /** Reports the files that the option names and that `folder` was never asked for. */
  warnOfUnused(warn: (finding: Finding) => void): void {
    for (const file of this.#unused) {
      warn({
        code: 'unused-placement',
        message: `The option "placement" names ${file}, but no file that can be placed has that name.`,
        fix: "Check the name. A runtime's files move together, by their kind.",
      });
    }
  }
}

function invalid(key: string, problem: string, fix: string): SdkpressError {
  const message = `The option "placement.${key}" ${problem}.`;
  return new SdkpressError({ code: 'invalid-option', message, fix });
}
