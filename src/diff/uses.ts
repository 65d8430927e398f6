import type { Constraints, NamedType, TypeUse } from '../model/type-model.js';
import { type Bump, breaksIf, type Changes } from './changes.js';
import type { Side } from './side.js';

/** Which way values travel, which decides whom a change hurts. */
export interface Direction {
  sent?: boolean;
  received?: boolean;
}

/** The place of a use, for messages. */
export interface UseLocation extends Direction {
  subject: string;
  /** Such as `field "name"`. */
  what: string;
  /** Whether the pack writes the old and the new type alike, where it says. */
  isSameInCode?: boolean;
}

/** Formats that most languages have a type of their own for. */
const TYPED_FORMAT = /^(date|date-time|uuid|u?int32|u?int64|float|decimal|byte)$/;

/** Compares uses of types, and thereby learns which old type became which new one. */
export class UseComparer {
  /** Each old type's successor. It grows as renamed types are met. */
  readonly successors = new Map<NamedType, NamedType>();
  readonly old: Side;
  readonly now: Side;
  readonly changes: Changes;
  readonly #taken = new Set<NamedType>();

  constructor(old: Side, now: Side, changes: Changes) {
    this.old = old;
    this.now = now;
    this.changes = changes;
  }

  /** Whether the new type is the old one's successor, which it becomes if both are still free. */
  match(old: NamedType, now: NamedType): boolean {
    if (!this.successors.has(old) && !this.#taken.has(now)) {
      this.successors.set(old, now);
      this.#taken.add(now);
    }
    return this.successors.get(old) === now;
  }

  compare(location: UseLocation, old: TypeUse, now: TypeUse): void {
    const say = (message: string, bump: Bump): void =>
      this.changes.changed(location.subject, `${location.what} ${message}`, bump);
    if (!this.#isSameKind(location, old, now)) {
      const isHarmless =
        location.isSameInCode ||
        this.#holdsLiteral(old, now) ||
        (now.kind === 'any' && !location.received) ||
        (old.kind === 'any' && !location.sent);
      say(
        `was ${this.old.describe(old)}, and is now ${this.now.describe(now)}`,
        breaksIf(!isHarmless),
      );
      return;
    }
    if (!old.nullable !== !now.nullable) {
      say(
        now.nullable ? 'can now be null' : 'can no longer be null',
        breaksIf(now.nullable ? location.received : location.sent),
      );
    }
    const [before, after] = [old, now].map((use) => ('format' in use ? use.format : undefined));
    if (before !== after) {
      const isSame =
        location.isSameInCode ?? ![before, after].some((format) => TYPED_FORMAT.test(format ?? ''));
      say(`has the format ${after ?? 'none'}, not ${before ?? 'none'}`, isSame ? 'patch' : 'major');
    }
    this.bounds(location, old.constraints, now.constraints);
  }

  bounds({ subject, what, sent }: UseLocation, old: Constraints = {}, now: Constraints = {}): void {
    for (const key of Object.keys({ ...old, ...now }) as (keyof Constraints)[]) {
      const [before, after] = [old[key], now[key]];
      if (before === after) continue;
      const isLower = /^(min|exclusiveMin)/.test(key);
      const loosens =
        after === undefined ||
        (key.startsWith('min') && key !== 'minimum' && after === 0) ||
        (before !== undefined && /^(min|max|exclusive)/.test(key) && isLower === after < before);
      const message = `${what} has ${key} ${after ?? 'unset'}, not ${before ?? 'unset'}`;
      this.changes.changed(subject, message, sent && !loosens ? 'major' : 'patch');
    }
  }

  /** Whether the two are alike but for what lies inside them, which is then compared too. */
  #isSameKind(location: UseLocation, old: TypeUse, now: TypeUse): boolean {
    const inside = (what: string, a: TypeUse, b: TypeUse): true => {
      this.compare({ ...location, what: `${what} of ${location.what}` }, a, b);
      return true;
    };
    if (old.kind === 'ref' && now.kind === 'ref') {
      return this.match(this.old.index.get(old.id), this.now.index.get(now.id));
    }
    if (old.kind === 'array' && now.kind === 'array')
      return inside('an item', old.items, now.items);
    if (old.kind === 'map' && now.kind === 'map') return inside('a value', old.values, now.values);
    if (old.kind === 'literal' && now.kind === 'literal') return old.value === now.value;
    if (old.kind !== 'tuple' || now.kind !== 'tuple') return old.kind === now.kind;
    if (old.prefix.length !== now.prefix.length || !old.rest !== !now.rest) return false;
    for (const [at, item] of old.prefix.entries())
      inside(`item ${at + 1}`, item, now.prefix[at] ?? item);
    return old.rest && now.rest ? inside('an item', old.rest, now.rest) : true;
  }

  /** An enum of one value that gains another. */
  #holdsLiteral(old: TypeUse, now: TypeUse): boolean {
    return old.kind === 'literal' && (this.now.index.values(now)?.includes(old.value) ?? false);
  }
}
