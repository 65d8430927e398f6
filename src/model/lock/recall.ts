import { getOwn } from '../../json.js';
import type { Draft, Drafts } from '../drafts.js';
import type { Variant } from '../type-model.js';
import type { Holdings, LockedType, NameLock } from './name-lock.js';
import { type Held, heldByType, marksOf, schemaKeyOf } from './places.js';

/** Finds each type's entry in the lock, by following the spec and the lock side by side. */
export class Recall {
  readonly #drafts: Drafts;
  readonly #lock: NameLock;

  constructor(drafts: Drafts, lock: NameLock) {
    this.#drafts = drafts;
    this.#lock = lock;
  }

  /** `operations` has what each operation and webhook holds, by its key in the lock. */
  all(operations: Map<string, Held[]>): void {
    const declared = new Map<string | undefined, string>();
    for (const [id, { schema }] of this.#lock.types)
      if (schema !== undefined) declared.set(schema, id);
    for (const draft of this.#drafts.all) {
      const id = declared.get(schemaKeyOf(draft));
      if (id !== undefined) this.follow(draft, id);
    }
    for (const [key, held] of operations) {
      for (const [draft, id] of this.#known(held, this.#lock.operations.get(key)))
        this.follow(draft, id);
    }
  }

  /** Gives a type this entry, and the types in it theirs. */
  follow(start: Draft, startId: string): void {
    const queue: [Draft, string][] = [[start, startId]];
    for (const [draft, id] of queue) {
      const entry = this.#lock.types.get(id);
      if (!entry || draft.locked) continue;
      draft.locked = { ...entry, id, name: entry.name ?? id };
      this.#matchVariants(draft, entry);
      const nameOf = (variant: Variant): string | undefined =>
        draft.sources?.get(variant)?.lockedName;
      queue.push(...this.#known(heldByType(this.#drafts, draft, nameOf), entry.holds));
    }
  }

  #known(held: Held[], holdings: Holdings | undefined): [Draft, string][] {
    return held.flatMap(([step, draft]): [Draft, string][] => {
      const id = getOwn(holdings, step);
      return id === undefined ? [] : [[draft, id]];
    });
  }

  /** An old variant is the one that has all of its marks, and the fewest others. */
  #matchVariants({ type, sources }: Draft, { variants = [] }: LockedType): void {
    if (type.kind !== 'union') return;
    const fresh = type.variants.map((variant) => ({
      source: sources?.get(variant),
      marks: new Set(marksOf(this.#drafts, variant)),
    }));
    const matches = variants.flatMap((text) => {
      const [name = '', ...old] = text.split(' ');
      return fresh
        .filter(({ marks }) => old.every((mark) => marks.has(mark)))
        .map(({ source, marks }) => ({ name, source, added: marks.size - new Set(old).size, old }));
    });
    const given = new Set<string>();
    // One that is unchanged comes first, and then the one that is the hardest to mistake.
    matches.sort(
      (a, b) =>
        Math.sign(a.added) - Math.sign(b.added) || b.old.length - a.old.length || a.added - b.added,
    );
    for (const { name, source } of matches) {
      if (!source || source.lockedName !== undefined || given.has(name)) continue;
      source.lockedName = name;
      given.add(name);
    }
  }
}
