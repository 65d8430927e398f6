// A surface is a list of lines of two forms. docs/compatibility.md has examples.
//   OWNER NAME: TYPE   a member, with `?` after a name that may be left out
//   OWNER FACT         anything else, which must stay word for word

export interface Member {
  line: string;
  name: string;
  optional: boolean;
  type: string;
}

export interface Owner {
  members: Member[];
  facts: Set<string>;
}

export type Surface = Map<string, Owner>;

/** The fact of a type that only users build, so that it may gain no required member. */
export const INPUT = 'is an input';
/** The fact of an interface that users implement, so that its signatures cannot change at all. */
export const IMPLEMENTED = 'is implemented by users';
/** The type that stands for a runtime's inside. Anything may take its place. */
export const INTERNAL = 'internal';

export function parseSurface(lines: string[]): Surface {
  const surface: Surface = new Map();
  for (const line of lines) {
    const [, id, rest] = /^(\S+) (.+)$/.exec(line) ?? [];
    if (id === undefined) throw new Error(`Not a line of a surface: ${line}`);
    const owner = surface.get(id) ?? { members: [], facts: new Set() };
    surface.set(id, owner);
    const [, name, optional, type] = /^(.+?)(\?)?: (.+)$/.exec(rest) ?? [];
    if (name === undefined) owner.facts.add(rest);
    else owner.members.push({ line, name, optional: Boolean(optional), type });
  }
  return surface;
}

/** Splits at each separator that is outside brackets and strings. */
export function splitOutside(text: string, separator: string) {
  const parts = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\])*"|[-=]>|<-|[\s\S]/g)) {
    if (depth === 0 && index >= start && text.startsWith(separator, index)) {
      parts.push(text.slice(start, index));
      start = index + separator.length;
    }
    if (/^[(<[{]$/.test(token)) depth++;
    if (/^[)>\]}]$/.test(token)) depth--;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}
