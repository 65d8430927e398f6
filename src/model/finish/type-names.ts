import { createHash } from 'node:crypto';
import { sortedBy } from '../../collections.js';
import { pascalCase } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Draft } from '../drafts.js';
import { askForName } from '../organize/name-function.js';
import { type Place, placeName } from '../places.js';
import type { NamingSettings } from '../settings.js';

/** Longer names would overrun the limits on file names in languages with a file per type. */
const MAX_NAME_LENGTH = 100;

/**
 * Gives each type its name and its final id. Aliases come first,
 * then declared names, then made-up ones, so that a growing spec renames as little as it can.
 */
export function nameTypes(drafts: Draft[], naming: NamingSettings): void {
  const aliases = new Map(Object.entries(naming.types ?? {}));
  const pinned = Array.from(aliases.values(), (alias) => pascalCase(alias));
  const names = new NameScope({ ignoreCase: true, reserved: pinned });
  const ids = new NameScope();

  const give = (draft: Draft, wanted: string, key?: string): void => {
    const free = shorten(wanted || 'Model');
    const ownId = key === undefined ? undefined : ids.claim(key);
    const isPinned = ownId !== undefined && aliases.has(ownId);
    const unaliased = isPinned ? free : names.claim(free);
    const id = ownId ?? ids.claim(unaliased);
    const alias = aliases.get(id);
    const name = alias === undefined ? unaliased : pascalCase(alias);
    draft.finalId = id;
    draft.type.name = name;
    draft.type.origin = (draft.mirrors ?? draft).declaredAs === undefined ? 'inline' : 'declared';
    draft.place.name ??= name;
    if (alias !== undefined || name === free) return;
    draft.findings.push({
      severity: 'warning',
      code: 'name-collision',
      message: `The type name ${free} is taken, so this type is ${name}.`,
      fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
      pointer: draft.type.pointer,
    });
  };

  const declared = drafts.filter((draft) => draft.declaredAs !== undefined);
  const rank = ({ component, declaredAs = '', type }: Draft): string => {
    const isExact = pascalCase(declaredAs) === declaredAs;
    return `${component ? 0 : 1}${isExact ? 0 : 1}${declaredAs}\0${type.pointer}`;
  };
  for (const draft of sortedBy(declared, rank)) {
    const key = draft.declaredAs ?? '';
    give(draft, pascalCase(askForName(naming, 'typeName', key) ?? key), key);
  }
  // Parents come before the types that are named after them; ties keep the order of reading.
  const levels: Draft[][] = [];
  for (const draft of drafts) {
    if (draft.declaredAs !== undefined) continue;
    const level = depth(draft.place);
    levels[level] ??= [];
    levels[level].push(draft);
  }
  for (const draft of levels.flat()) give(draft, placeName(draft.place));
}

function depth(place: Place): number {
  let count = 0;
  for (let above = place.parent; above; above = above.parent) count++;
  return count;
}

function shorten(name: string): string {
  if (name.length * 3 <= MAX_NAME_LENGTH || Buffer.byteLength(name) <= MAX_NAME_LENGTH) return name;
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 6);
  const parts = name.split(/(?=[A-Z])/u).flatMap((word) => word.match(/.{1,12}/gu) ?? []);
  // Words are cut from the middle, since the start names the parent type and the end the property.
  while (Buffer.byteLength(parts.join('')) > MAX_NAME_LENGTH - 7)
    parts.splice(parts.length >> 1, 1);
  parts.splice(parts.length >> 1, 0, `X${digest}`);
  return parts.join('');
}
