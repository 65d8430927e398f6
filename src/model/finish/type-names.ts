import { createHash } from 'node:crypto';
import { sortedBy } from '../../collections.js';
import { getOwn } from '../../json.js';
import { pascalCase } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Draft } from '../drafts.js';
import { type Place, placeName } from '../places.js';
import { askForName } from '../shape/name-function.js';
import type { NamingSettings } from '../shaping.js';

/** Longer names would overrun the limits on file names in languages with a file per type. */
const MAX_NAME_LENGTH = 100;

/**
 * Gives each type its name, and returns its final id by its provisional one. Aliases come first,
 * then declared names, then made-up ones, so that a growing spec renames as little as it can.
 */
export function nameTypes(drafts: Draft[], naming: NamingSettings): Map<string, string> {
  const aliases = naming.types ?? {};
  const pinned = Object.values(aliases).map(pascalCase);
  const names = new NameScope({ ignoreCase: true, reserved: pinned });
  const ids = new NameScope();
  const finalIds = new Map<string, string>();

  const give = (draft: Draft, wanted: string, key?: string): void => {
    const free = shorten(wanted || 'Model');
    const ownId = key === undefined ? undefined : ids.claim(key);
    const isPinned = ownId !== undefined && getOwn(aliases, ownId) !== undefined;
    const unaliased = isPinned ? free : names.claim(free);
    const id = ownId ?? ids.claim(unaliased);
    const alias = getOwn(aliases, id);
    const name = alias === undefined ? unaliased : pascalCase(alias);
    finalIds.set(draft.id, id);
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
  const inline = drafts.filter((draft) => draft.declaredAs === undefined);
  const order = (draft: Draft): number => depth(draft.place) * 2 ** 32 + Number(draft.id.slice(1));
  const ordered = inline
    .map((draft) => ({ draft, order: order(draft) }))
    .sort((a, b) => a.order - b.order);
  for (const { draft } of ordered) give(draft, placeName(draft.place));
  return finalIds;
}

function depth(place: Place): number {
  return place.parent ? depth(place.parent) + 1 : 0;
}

function shorten(name: string): string {
  if (name.length * 3 <= MAX_NAME_LENGTH || Buffer.byteLength(name) <= MAX_NAME_LENGTH) return name;
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 6);
  const parts = name.split(/(?=[A-Z])/u).flatMap((word) => word.match(/.{1,12}/gu) ?? []);
  // The middle says least: the start names the owner, and the end the place.
  while (Buffer.byteLength(parts.join('')) > MAX_NAME_LENGTH - 7)
    parts.splice(parts.length >> 1, 1);
  parts.splice(parts.length >> 1, 0, `X${digest}`);
  return parts.join('');
}
