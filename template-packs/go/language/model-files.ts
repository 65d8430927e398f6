import { groupBy, words } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { TypeView } from './types.js';

/** More types than this are split by the next word of their names. */
const MOST_IN_A_FILE = 150;
/** A word needs this many for a file of its own. */
const FEWEST_IN_A_FILE = 25;

export interface ModelFile {
  file: string;
  members: TypeView[];
}

export function modelFiles({ names }: Context, types: TypeView[]): ModelFile[] {
  if (types.length <= MOST_IN_A_FILE)
    return types.length > 0 ? [{ file: 'models.go', members: types }] : [];
  const wordsOf = new Map(types.map((type) => [type, words(type.name)]));
  const stems = new Map<TypeView, string>();
  const place = (members: TypeView[], prefix: string[]): void => {
    const next = (type: TypeView): string => wordsOf.get(type)?.[prefix.length] ?? '';
    const parts =
      members.length > MOST_IN_A_FILE ? groupBy(members, next) : [['', members] as const];
    for (const [word, own] of parts) {
      if (word && own.length >= FEWEST_IN_A_FILE) place(own, [...prefix, word]);
      else for (const type of own) stems.set(type, prefix.join(' ') || letterOf(word));
    }
  };
  place(types, []);
  return [...groupBy(types, (type) => stems.get(type) ?? '')].map(([stem, members]) => ({
    file: names.file(stem, 'models'),
    members,
  }));
}

function letterOf(word: string): string {
  return /^[A-Z]/.test(word) ? word.charAt(0) : '';
}
