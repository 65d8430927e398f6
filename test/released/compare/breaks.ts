import { IMPLEMENTED, INPUT, type Member, type Owner, parseSurface } from './lines.js';
import { type Pair, TypeComparison } from './types.js';

export interface Break {
  /** The recorded line that no longer holds, or the new line that users cannot meet. */
  entry: string;
  problem: string;
}

const NOTHING: Owner = { members: [], facts: new Set() };

/**
 * What today's lines break of the released ones. An owner is looked up by its name, except for an
 * `@Type`: its name is only a label, so it is compared with whatever stands where it was used.
 */
export function findBreaks(releasedLines: string[], currentLines: string[]): Break[] {
  const [released, current] = [parseSurface(releasedLines), parseSurface(currentLines)];
  const types = new TypeComparison(released, current);
  const breaks = new Map<string, string>();
  const named = [...released.keys()].filter((id) => !id.startsWith('@'));
  const queue = new Map(named.map((id): [string, Pair] => [`${id} ${id}`, [id, id]]));

  for (const [wasId, nowId] of queue.values()) {
    const [was, now] = [released.get(wasId) ?? NOTHING, current.get(nowId) ?? NOTHING];
    for (const fact of was.facts) {
      if (fact !== INPUT && !now.facts.has(fact)) breaks.set(`${wasId} ${fact}`, 'is gone');
    }
    for (const member of was.members) {
      const namesakes = now.members.filter(({ name }) => name === member.name);
      const pairs = namesakes.map((own) => compareMember(types, was, member, own)).find(Boolean);
      for (const pair of pairs ?? []) queue.set(pair.join(' '), pair);
      const found = namesakes.map(({ line }) => line).join('; ');
      if (!pairs) breaks.set(member.line, found ? `is now: ${found}` : 'is gone');
    }
    for (const { line } of newRequirements(was, now)) {
      if (!breaks.has(line)) breaks.set(line, 'is a new requirement');
    }
  }
  return [...breaks].map(([entry, problem]) => ({ entry, problem }));
}

function compareMember(types: TypeComparison, owner: Owner, was: Member, now: Member) {
  const isImplemented = owner.facts.has(IMPLEMENTED);
  const isGiven = isImplemented || owner.facts.has(INPUT);
  if (was.optional !== now.optional && was.optional === isGiven) return undefined;
  if (isImplemented) return was.type === now.type ? [] : undefined;
  return types.fit(was.type, now.type, isGiven ? 'in' : 'out');
}

function newRequirements(was: Owner, now: Owner) {
  if (!was.facts.has(INPUT) && !was.facts.has(IMPLEMENTED)) return [];
  const required = now.members.filter(({ optional }) => !optional);
  const count = (members: Member[], name: string) =>
    members.filter((own) => own.name === name).length;
  // More members of one name are overloads, of which the released ones are not new.
  return required.filter(
    ({ name, type }) =>
      count(required, name) > count(was.members, name) &&
      !was.members.some((own) => own.name === name && own.type === type),
  );
}
