import type { Entry } from './api.js';

/** Words that mean the same in a task and in an API's own names. The first stands for the rest. */
const SAME = [
  'create add make new open start register post',
  'get retrieve read fetch look view check find what who',
  'list all show see which',
  'update change edit modify rename patch',
  'delete remove destroy erase',
  'repository repo',
  'organization org organisation',
].map((line) => line.split(' ').map(stem));
const FILLERS = new Set(
  'a an the of to for on in from by is are am as i and or up one s with'.split(' '),
);
const VERBS: Record<string, string> = {
  GET: 'get',
  POST: 'create',
  PATCH: 'update',
  PUT: 'update',
  DELETE: 'delete',
};

function stem(word: string): string {
  return word
    .replace(/ies$/, 'y')
    .replace(/([^su])s$/, '$1')
    .replace(/(..[^e])(ing|ed|e)$/, '$1')
    .replace(/(.)\1$/, '$1');
}

function termsOf(text = ''): string[] {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .filter((word) => !FILLERS.has(word))
    .map(stem)
    .map((word) => SAME.find((own) => own.includes(word))?.[0] ?? word);
}

interface Indexed {
  entry: Entry;
  weights: Map<string, number>;
  /** The words of its name and summary. A task that has most of them means it. */
  title: Set<string>;
}

const indexed = new WeakMap<Entry, Indexed>();

function indexOf(entry: Entry): Indexed {
  const { name, summary, description, method, path } = entry;
  const route = termsOf(path.replace(/\{[^}]*\}/g, ''));
  const title = new Set([...termsOf(name), ...termsOf(summary)]);
  // The last weight of a word is its highest.
  const weights = new Map([
    ...termsOf(description).map((term) => [term, 0.3] as const),
    ...[...route, ...termsOf(VERBS[method])].map((term) => [term, 0.7] as const),
    ...[...title].map((term) => [term, 1] as const),
  ]);
  const own = { entry, weights, title };
  indexed.set(entry, own);
  return own;
}

/** The operations that fit a task, the best first. Rare words count for more. */
export function search(entries: readonly Entry[], task: string): Entry[] {
  const all = entries.map((entry) => indexed.get(entry) ?? indexOf(entry));
  const terms = [...new Set(termsOf(task))];
  if (terms.length === 0) return [...entries];
  const rarity = terms.map((term) => {
    const count = all.filter(({ weights }) => (weights.get(term) ?? 0) > 0.5).length;
    return Math.log(1 + all.length / Math.max(count, 5));
  });
  const scored = all.map(({ entry, weights, title }) => {
    const found = terms.reduce(
      (sum, term, at) => sum + (weights.get(term) ?? 0) * (rarity[at] ?? 0),
      0,
    );
    const share = terms.filter((term) => title.has(term)).length / Math.max(title.size, 1);
    return { entry, score: found * (1 + share) * (entry.deprecated ? 0.7 : 1) };
  });
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
