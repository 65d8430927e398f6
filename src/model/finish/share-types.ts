import { groupBy } from '../../collections.js';
import type { Draft, Drafts } from '../drafts.js';
import type { Recall } from '../lock/recall.js';
import type { RefUse } from '../type-model.js';
import type { Structure } from './structure.js';

/**
 * Of the types that the lock gives one name, only those of one structure can keep it: the
 * commonest, or else the smallest, which is the one that nothing was added to.
 */
export function settleRivals(structures: Map<Draft, Structure>): void {
  const locked = [...structures.keys()].filter((draft) => draft.locked);
  for (const rivals of groupBy(locked, (draft) => draft.locked?.id).values()) {
    const sizeOf = ([first]: Draft[]): number => (first && structures.get(first)?.size) ?? 0;
    const [, ...losers] = [...groupBy(rivals, (draft) => structures.get(draft)?.id).values()].sort(
      (a, b) => b.length - a.length || sizeOf(a) - sizeOf(b),
    );
    for (const draft of losers.flat()) draft.locked = undefined;
  }
}

/** A new place takes the name that the lock has for a type like its own. */
export function adoptLockedNames(structures: Map<Draft, Structure>, recall: Recall): void {
  // Some languages take fields in order, so that a new order would break their callers.
  const keyOf = ({ type }: Draft, { id }: Structure): string =>
    `${id} ${type.kind === 'object' ? type.properties.map(({ name }) => name) : ''}`;
  const known = new Map<string, string>();
  for (const [draft, structure] of structures)
    if (draft.locked && !known.has(keyOf(draft, structure)))
      known.set(keyOf(draft, structure), draft.locked.id);
  if (known.size === 0) return;
  for (const [draft, structure] of [...structures].reverse()) {
    const id = draft.locked ? undefined : known.get(keyOf(draft, structure));
    if (id !== undefined) recall.follow(draft, id);
  }
}

/** Makes one type of those that are equal, unless the lock has them under different names. */
export function shareTypes(
  drafts: Drafts,
  live: Draft[],
  structures: Map<Draft, Structure>,
  outerRefs: RefUse[],
): void {
  const inline = live.filter((draft) => structures.has(draft));
  const classOf = (draft: Draft): string =>
    `${structures.get(draft)?.id} ${draft.locked?.id ?? ''}`;
  for (const [first, ...repeats] of groupBy(inline, classOf).values()) {
    if (!first || repeats.length === 0) continue;
    first.repeats = repeats;
    for (const repeat of repeats) repeat.sameAs = first;
    first.findings = first.findings.concat(repeats.flatMap(({ findings }) => findings));
    // What is said of one place may be wrong for another, and each property has its own text.
    const { type } = first;
    if (repeats.some((repeat) => repeat.type.description !== type.description))
      Object.assign(type, { description: undefined, examples: undefined });
  }
  const redirect = (refs: RefUse[]): void => {
    for (const ref of refs) ref.id = drafts.get(ref.id).sameAs?.id ?? ref.id;
  };
  redirect(outerRefs);
  for (const draft of live) {
    if (draft.sameAs || !draft.referenced.some(({ sameAs }) => sameAs)) continue;
    redirect(draft.refs);
    draft.referenced = draft.refs.map(({ id }) => drafts.get(id));
  }
}
