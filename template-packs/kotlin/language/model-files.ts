import { groupBy } from 'sdkpress/pack';
import type { MappedAlias } from './aliases.js';
import type { Context } from './context.js';
import type { SourceFile } from './layout.js';
import type { TypeView } from './types.js';

/** A file with more types than this is split by the next word of their names. */
const MOST_TYPES = 150;
const WORD_START = /(?<=[^A-Z])(?=[A-Z])|(?<=.)(?=[A-Z][a-z])/;

export interface ModelFile extends SourceFile {
  types: TypeView[];
  /** The aliases for mapped formats. */
  formats: MappedAlias[];
}

/** Types whose names start alike share a file, so `Pet` and `PetStatus` are in PetModels.kt. */
export function modelFiles({ layout, aliases }: Context, types: TypeView[]): ModelFile[] {
  const split = (entries: { type: TypeView; words: string[] }[], depth: number): ModelFile[] =>
    [...groupBy(entries, ({ words }) => words.slice(0, depth).join(''))].flatMap(([stem, own]) =>
      own.length > MOST_TYPES && own.some(({ words }) => words.length > depth)
        ? split(own, depth + 1)
        : {
            ...layout.place('models', `${stem}Models`),
            types: own.map(({ type }) => type),
            formats: [],
          },
    );
  const files = split(
    types.map((type) => ({ type, words: type.identifier.split(WORD_START) })),
    1,
  );
  const formats = [...aliases.formats.values()];
  return formats.length > 0
    ? [...files, { ...layout.place('models', 'MappedFormats'), types: [], formats }]
    : files;
}
