import { groupBy, NameScope, Placement } from 'sdkpress/pack';
import type { Options } from './options.js';
import { RUNTIME } from './reserved.js';
import type { TypeView } from './types.js';

const FOLDERS = {
  models: 'Models',
  protocols: 'APIs',
  implementations: 'APIs',
  client: '',
  runtime: 'Runtime',
};
const FLAT = { models: '', protocols: '', implementations: '', client: '', runtime: '' };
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
  readonly placement: Placement<Kind>;
  readonly #root: string;
  readonly #isFlat: boolean;

  /** `root` is the target's folder: empty, or ending in a slash. */
  constructor({ placement, layout }: Options, root: string) {
    this.#root = root;
    this.#isFlat = layout === 'flat';
    this.placement = new Placement(placement, this.#isFlat ? FLAT : FOLDERS, '.swift');
  }

  path(kind: Kind, type: string): string {
    const stem = shortened(type);
    const file = `${this.#names.claim(stem, `${stem}${kind === 'models' ? 'Model' : 'File'}`)}.swift`;
    return this.#root + this.placement.folder(kind, file) + file;
  }

  runtimeFolder(part: string): string {
    return this.#root + this.placement.folder('runtime') + (this.#isFlat ? '' : `${part}/`);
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
