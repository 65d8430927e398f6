import { isDeepStrictEqual } from 'node:util';
import { reachable } from '../collections.js';
import type { Parameter } from '../model/operation-model.js';
import type {
  EnumType,
  NamedType,
  ObjectType,
  Property,
  TypeUse,
  UnionType,
  Variant,
} from '../model/type-model.js';
import { refsIn, requestUses, responseUses, usesOf } from '../model/uses.js';
import { breaksIf, pair } from './changes.js';
import type { Side } from './side.js';
import type { Direction, UseComparer, UseLocation } from './uses.js';

/** Types keep their identity by id. A made-up name that a schema has taken over does not count. */
export function matchTypesById(uses: UseComparer): void {
  const { pairs } = pair(
    uses.old.model.types,
    uses.now.model.types,
    (type) => `${type.origin} ${type.id}`,
  );
  for (const [old, now] of pairs) uses.match(old, now);
}

/** Call it after the operations, whose uses show which types were renamed. */
export function compareTypes(uses: UseComparer): void {
  const { old: before, now: after, changes, successors } = uses;
  const directionOf = directions(before);
  const compared = new Set<NamedType>();
  const compareMatched = (): void => {
    for (const [old, now] of successors) {
      if (compared.has(old)) continue;
      compared.add(old);
      compareType(uses, old, now, directionOf(old));
    }
  };
  const unmatched = (): [NamedType[], NamedType[]] => {
    const taken = new Set(successors.values());
    return [
      before.model.types.filter((type) => !successors.has(type)),
      after.model.types.filter((type) => !taken.has(type)),
    ];
  };
  compareMatched();
  for (const [old, now] of pair(...unmatched(), (type) => type.name).pairs) uses.match(old, now);
  compareMatched();

  // An unnamed type comes and goes with the field or method that has it, which is listed already.
  const [removed, added] = unmatched().map((types) =>
    types.filter(({ origin }) => origin === 'declared'),
  );
  for (const type of removed ?? []) changes.removed(before.type(type), 'type');
  for (const type of added ?? []) changes.added(after.type(type), 'type');
}

/** How callers of the old SDK use each type. One that no operation uses may go either way. */
function directions({ model, index }: Side): (type: NamedType) => Direction {
  const idsIn = (list: TypeUse[]): string[] => refsIn(list).map((ref) => ref.id);
  const closure = (list: TypeUse[]): Set<string> =>
    reachable(idsIn(list), (id) => idsIn(usesOf(index.get(id))));
  const sent = closure(model.operations.flatMap(requestUses));
  const received = closure([
    ...model.operations.flatMap(responseUses),
    ...model.webhooks.flatMap(requestUses),
  ]);
  return ({ id }) => ({
    sent: sent.has(id) || !received.has(id),
    received: received.has(id) || !sent.has(id),
  });
}

function compareType(
  uses: UseComparer,
  old: NamedType,
  now: NamedType,
  direction: Direction,
): void {
  const { changes } = uses;
  const [oldName, subject] = [uses.old.type(old), uses.now.type(now)];
  if (oldName !== subject && uses.old.declares(old))
    changes.changed(oldName, `type is renamed to ${subject}`, 'major');
  if (old.origin === 'declared') changes.notes(subject, 'type', old, now);
  const location = { subject, what: 'type', ...direction };
  if (old.kind === 'object' && now.kind === 'object') compareObject(uses, location, old, now);
  else if (old.kind === 'enum' && now.kind === 'enum') compareEnum(uses, location, old, now);
  else if (old.kind === 'union' && now.kind === 'union') compareUnion(uses, location, old, now);
  else if (old.kind === 'alias' && now.kind === 'alias') uses.compare(location, old.type, now.type);
  else
    changes.changed(
      subject,
      `type was ${old.kind === 'union' ? 'a' : 'an'} ${old.kind}, and is now ${now.kind === 'union' ? 'a' : 'an'} ${now.kind}`,
      'major',
    );
}

function compareObject(
  uses: UseComparer,
  location: UseLocation,
  old: ObjectType,
  now: ObjectType,
): void {
  const { changes } = uses;
  const { subject } = location;
  const { pairs, removed, added } = pair(
    old.properties,
    now.properties,
    (property) => property.name,
  );
  for (const { name } of removed)
    changes.removed(subject, `field "${uses.old.property(old, name).identifier}"`);
  for (const { name, required } of added) {
    const message = `${required ? 'required' : 'optional'} field "${uses.now.property(now, name).identifier}"`;
    changes.added(subject, message, breaksIf(required && location.sent));
  }
  for (const [a, b] of pairs) {
    const [was, is] = [uses.old.property(old, a.name), uses.now.property(now, b.name)];
    if (was.identifier !== is.identifier)
      changes.changed(
        subject,
        `field "${was.identifier}" is renamed to "${is.identifier}"`,
        'major',
      );
    const isSameInCode =
      was.expression === undefined ? undefined : was.expression === is.expression;
    compareField(uses, { ...location, what: `field "${is.identifier}"`, isSameInCode }, a, b);
  }
  const [took, takes] = [uses.old.constructorOf(old), uses.now.constructorOf(now)];
  if (took && takes && took !== takes)
    changes.changed(subject, `constructor takes ${takes} by position, not ${took}`, 'major');
  const [before, after] = [old.additionalProperties, now.additionalProperties];
  if (before && after) uses.compare({ ...location, what: 'any other field' }, before, after);
  else if (before) changes.removed(subject, 'fields of other names');
  else if (after) changes.added(subject, 'fields of other names');
  uses.bounds(location, old.constraints, now.constraints);
}

export function compareField<Field extends Property | Parameter>(
  uses: UseComparer,
  location: UseLocation,
  old: Field,
  now: Field,
): void {
  const { subject, what, sent, received } = location;
  if (old.required !== now.required) {
    uses.changes.changed(
      subject,
      `${what} is now ${now.required ? 'required' : 'optional'}`,
      breaksIf(now.required ? sent : received),
    );
  }
  if (!isDeepStrictEqual(old.default, now.default)) {
    const [before, after] = [old, now].map((field) => JSON.stringify(field.default) ?? 'none');
    uses.changes.changed(subject, `${what} has the default ${after}, not ${before}`, 'patch');
  }
  uses.changes.notes(subject, what, old, now);
  uses.compare(location, old.type, now.type);
}

function compareEnum(
  { changes }: UseComparer,
  { subject, sent }: UseLocation,
  old: EnumType,
  now: EnumType,
): void {
  const { pairs, removed, added } = pair(old.members, now.members, (member) => member.value);
  for (const { value } of removed) changes.removed(subject, `value ${JSON.stringify(value)}`);
  // Clients keep values that they do not know, so a new one breaks none of them.
  for (const { value } of added) changes.added(subject, `value ${JSON.stringify(value)}`);
  for (const [a, b] of pairs) {
    if (a.name !== b.name)
      changes.changed(subject, `member ${a.name} is renamed to ${b.name}`, 'major');
  }
  if (!old.open === !now.open) return;
  changes.changed(
    subject,
    `type ${now.open ? 'now allows' : 'no longer allows'} other values`,
    breaksIf(sent && !now.open),
  );
}

function compareUnion(
  uses: UseComparer,
  location: UseLocation,
  old: UnionType,
  now: UnionType,
): void {
  const { changes } = uses;
  const { subject } = location;
  const typeId = ({ type }: Variant): string | undefined =>
    type.kind === 'ref' ? type.id : undefined;
  const { pairs, removed, added } = pair(
    old.variants,
    now.variants,
    typeId,
    (variant) => variant.name,
    (variant) => variant.tags[0],
  );
  for (const { type } of removed) changes.removed(subject, `variant ${uses.old.describe(type)}`);
  for (const { type } of added) changes.added(subject, `variant ${uses.now.describe(type)}`);
  const [before, after] = [old.discriminator, now.discriminator];
  const isStated = before && after && !(before.inferred && after.inferred);
  if (isStated && before.property !== after.property) {
    changes.changed(
      subject,
      `the discriminator is "${after.property}", not "${before.property}"`,
      'major',
    );
  }
  for (const [a, b] of pairs) {
    const what = `variant ${uses.now.describe(b.type)}`;
    uses.compare({ ...location, what }, a.type, b.type);
    if (!isStated) continue;
    const tags = pair(a.tags, b.tags, (tag) => tag);
    for (const tag of tags.removed)
      changes.removed(subject, `tag ${JSON.stringify(tag)} of ${what}`);
    for (const tag of tags.added) changes.added(subject, `tag ${JSON.stringify(tag)} of ${what}`);
  }
}
