import { groupBy, type NamedType, words } from 'sdkpress/pack';
import type { Options } from './context.js';
import { ModuleNames, type Names } from './names.js';

// A program pays for each class in the modules that it loads, and a file system for each file.
// The weights are about one for each field.
const HEAVIEST = 200;
const LIGHTEST = 50;

interface Entry {
  id: string;
  words: string[];
  weight: number;
}

/** Which module each model and group is in, as a dotted path from the SDK's root. */
export class Layout {
  readonly #isSplit: boolean;
  readonly #homes = new Map<string, string>();
  readonly #modelFiles = new ModuleNames();
  readonly #groupFiles = new ModuleNames();
  readonly #overrideFiles = new ModuleNames(['client']);

  constructor(types: NamedType[], names: Names, { layout }: Options) {
    this.#isSplit = layout === 'split';
    if (!this.#isSplit) return;
    const entries = types.map((type) => ({
      id: type.id,
      words: words(names.type(type.id)),
      weight: type.kind === 'object' ? 4 + type.properties.length : 2,
    }));
    this.#divide(entries, []);
  }

  ofType(id: string): string {
    return this.#homes.get(id) ?? '.models';
  }

  claimForGroup(name: string): string {
    return this.#isSplit ? `.groups.${this.#groupFiles.claim(name)}` : '.groups';
  }

  claimForOverride(name: string): string {
    return `.overrides.${this.#overrideFiles.claim(name)}`;
  }

  /** Inline types are named after their owner, so a shared first word keeps a family together. */
  #divide(entries: Entry[], prefix: string[]): void {
    const nextWord = (entry: Entry): string => entry.words[prefix.length]?.toLowerCase() ?? '';
    const rest: Entry[] = [];
    const isHeavy = weightOf(entries) > HEAVIEST;
    for (const [word, family] of groupBy(entries, nextWord)) {
      const standsAlone = isHeavy && word !== '' && weightOf(family) >= LIGHTEST;
      if (standsAlone) this.#divide(family, [...prefix, word]);
      else for (const entry of family) rest.push(entry);
    }
    const byLetter = weightOf(rest) > HEAVIEST * 1.5;
    for (const [letter, own] of groupBy(rest, (entry) => (byLetter && nextWord(entry)[0]) || '')) {
      const name = this.#modelFiles.claim([...prefix, letter].join(' ').trim() || 'common', '_');
      const module = `.models.${name}`;
      for (const { id } of own) this.#homes.set(id, module);
    }
  }
}

function weightOf(entries: Entry[]): number {
  return entries.reduce((sum, { weight }) => sum + weight, 0);
}

/** The file of a module, from the SDK's root. */
export function pathOf(module: string): string {
  return `${module.slice(1).replaceAll('.', '/')}.py`;
}
