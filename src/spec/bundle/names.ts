import { posix } from 'node:path';
import type { Source } from '../read/source.js';
import { percentDecode } from '../read/url.js';
import type { SourceNode } from './identifiers.js';

/** The way from the root's folder to another document, which is the same on every machine. */
export function routeTo({ url }: Source, root: Source): string {
  if (url.origin !== root.url.origin) return url.origin + url.pathname;
  return posix.relative(new URL('.', root.url).pathname, url.pathname);
}

// Keys and file names that say where something is, but not what.
const vague = /^(\d+|schemas?|items|properties|(all|any|one)Of|content|index|.*\/.*)$/;

/** Ever longer names for a value: `Key`, then `PianoKey`, then `PartsPianoKey`. */
function candidates({ source, path }: SourceNode, root: Source): string[] {
  const route = routeTo(source, root).replace(/(\.schema)?\.(ya?ml|json)$/i, '');
  const segments = route.split('/').map(percentDecode).reverse();
  const stem = segments.filter((segment) => /[^.]/.test(segment) && !vague.test(segment));
  const keyName = ownName(path) ?? path.findLast((key) => !vague.test(key));
  const isFolderLike = keyName === 'components' || keyName === 'parameters';
  const [first = 'Unnamed', ...prefixes] = keyName && !isFolderLike ? [keyName, ...stem] : stem;
  const names = [first];
  for (const prefix of prefixes) {
    // `PetPet` tells no more than `Pet`, which is left to the schema that its file is named for.
    const last = names.at(-1) ?? '';
    names.push(fold(prefix) === fold(last) ? last : pascal(prefix) + pascal(last));
  }
  return names.map((name) => name.replace(/[^\p{L}\p{N}._-]+/gu, '_'));
}

/** The key of an entry in a map of named things, which is a name however vague it looks. */
function ownName(path: readonly string[]): string | undefined {
  const isNamed = /^(schemas|definitions|\$defs)$/.test(path.at(-2) ?? '');
  return isNamed || path.at(-3) === 'components' ? path.at(-1) : undefined;
}

export function naturalName(node: SourceNode, root: Source): string {
  return candidates(node, root)[0] ?? '';
}

function pascal(text: string): string {
  const words = text.split(/[^\p{L}\p{N}]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** Names that differ only in case or punctuation would be one identifier in an SDK. */
export function fold(name: string): string {
  return pascal(name).toLowerCase();
}

/** Unique names for values from other files, whatever order they come in. */
export function chooseNames(
  nodes: SourceNode[],
  ownNames: string[],
  root: Source,
): Map<SourceNode, string> {
  const taken = new Set(ownNames.map(fold));
  const chosen = new Map<SourceNode, string>();
  const give = (node: SourceNode, name: string) => {
    chosen.set(node, name);
    taken.add(fold(name));
  };
  const wishes = nodes
    .map((node) => ({
      node,
      names: candidates(node, root),
      id: JSON.stringify([routeTo(node.source, root), node.source.url.search, node.path]),
    }))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const longest = wishes.reduce((most, { names }) => Math.max(most, names.length), 0);
  for (let length = 0; length < longest; length++) {
    const round = wishes
      .filter(({ node }) => !chosen.has(node))
      .map(({ node, names }) => ({ node, name: names[length] ?? names.at(-1) ?? '' }));
    const demand = new Map<string, number>();
    for (const { name } of round) demand.set(fold(name), (demand.get(fold(name)) ?? 0) + 1);
    for (const { node, name } of round) {
      if (demand.get(fold(name)) === 1 && !taken.has(fold(name))) give(node, name);
    }
  }
  for (const { node, names } of wishes.filter((wish) => !chosen.has(wish.node))) {
    const base = names[1] ?? names[0] ?? '';
    let name = base;
    for (let number = 2; taken.has(fold(name)); number++) name = `${base}${number}`;
    give(node, name);
  }
  return chosen;
}
