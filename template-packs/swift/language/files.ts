import { type Finding, groupBy, NameScope } from 'sdkpress/pack';
import { invalidOption, type Options } from './options.js';
import { RUNTIME } from './reserved.js';
import type { TypeView } from './types.js';

const FOLDERS = {
  models: 'Models',
  protocols: 'APIs',
  implementations: 'APIs',
  client: '',
  runtime: 'Runtime',
};
const DEVICES = [
  'CON',
  'PRN',
  'AUX',
  'NUL',
  ...[...'0123456789'].flatMap((n) => [`COM${n}`, `LPT${n}`]),
];
const LONGEST_NAME = 80;
/** About how many fields a file of models has, before the next type starts another. */
const FILE_SIZE = 150;

type Kind = keyof typeof FOLDERS;

/** Gives each file its path. A target cannot have two files of one name, in whatever folders. */
export class Files {
  readonly #names = new NameScope({
    ignoreCase: true,
    reserved: [...RUNTIME, ...DEVICES, 'Package', 'main'],
  });
  readonly #placement = new Map<string, string>();
  readonly #unused: Set<string>;
  readonly #root: string;
  readonly #isFlat: boolean;

  constructor({ placement = {}, layout }: Options, root: string) {
    this.#root = root;
    this.#isFlat = layout === 'flat';
    for (const [key, folder] of Object.entries(placement)) {
      const name = `placement.${key}`;
      if (!Object.hasOwn(FOLDERS, key) && !key.endsWith('.swift')) {
        throw invalidOption(
          name,
          'is neither a kind of file nor a file',
          `Use ${Object.keys(FOLDERS).join(', ')}, or a name such as Pet.swift.`,
        );
      }
      if (typeof folder !== 'string' || /^\/|[\\:\p{Cc}]|(^|\/)\.\.(\/|$)/u.test(folder)) {
        throw invalidOption(
          name,
          'must be a folder inside the output',
          'For example: Domain/Models',
        );
      }
      this.#placement.set(key, folder);
    }
    this.#unused = new Set([...this.#placement.keys()].filter((key) => key.endsWith('.swift')));
  }

  path(kind: Kind, type: string): string {
    const stem = shortened(type);
    const file = `${this.#names.claim(stem, `${stem}${kind === 'models' ? 'Model' : 'File'}`)}.swift`;
    this.#unused.delete(file);
    return joined(this.#root, this.#placement.get(file) ?? this.#folder(kind), file);
  }

  /** It ends in a slash, unless it is the output itself. */
  runtimeFolder(part: string): string {
    const folder = joined(this.#root, this.#folder('runtime'), this.#isFlat ? '' : part);
    return folder && `${folder}/`;
  }

  warnOfUnused(warn: (finding: Finding) => void): void {
    for (const file of this.#unused) {
      const message = `The option "placement" names ${file}, which is not a model, protocol, class or client.`;
      warn({
        code: 'unused-placement',
        message,
        fix: 'The files of the runtime move together, under the key "runtime".',
      });
    }
  }

  #folder(kind: Kind): string {
    return this.#placement.get(kind) ?? (this.#isFlat ? '' : FOLDERS[kind]);
  }
}

/** A declared type shares its file with the types inside it, and so do those of one operation. */
export function modelFiles(files: Files, types: TypeView[]): { path: string; types: TypeView[] }[] {
  const ownerOf = ({ pointer }: TypeView): string => pointer.split('/', 4).join('/');
  const rank = ({ origin, identifier }: TypeView): number =>
    (origin === 'declared' ? 0 : 1000) + identifier.length;
  const result: { path: string; types: TypeView[] }[] = [];
  for (const own of groupBy(types, ownerOf).values()) {
    const head = own.reduce((best, type) => (rank(type) < rank(best) ? type : best));
    let size = FILE_SIZE;
    for (const type of [head, ...own.filter((other) => other !== head)]) {
      if (size >= FILE_SIZE) {
        result.push({ path: files.path('models', type.identifier), types: [] });
        size = 0;
      }
      result.at(-1)?.types.push(type);
      size += 3 + (type.kind === 'object' ? type.properties.length : 0);
    }
  }
  return result;
}

/** File systems count bytes, of which a letter may take four. */
function shortened(name: string): string {
  return /^\w+$/.test(name)
    ? name.slice(0, LONGEST_NAME)
    : [...name].slice(0, LONGEST_NAME / 2).join('');
}

function joined(...parts: string[]): string {
  return parts
    .flatMap((part) => part.split('/'))
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}
