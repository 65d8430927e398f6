import { reachable } from '../../collections.js';
import type { Draft, Drafts } from '../drafts.js';
import type { NameLock } from '../lock/name-lock.js';
import { type Held, heldByOperation } from '../lock/places.js';
import { Recall } from '../lock/recall.js';
import { TypeRecorder } from '../lock/record.js';
import type { Operation, Webhook } from '../operation-model.js';
import type { NamingSettings } from '../settings.js';
import type { RefUse } from '../type-model.js';
import type { Traffic } from './forms.js';
import { keepGrownEnums } from './grown-enums.js';
import { adoptLockedNames, settleRivals, shareTypes } from './share-types.js';
import { findStructures, uploadsIn } from './structure.js';
import { labelVariants } from './variant-names.js';

/** An earlier run's names, and the operations and webhooks by their keys there. */
export interface Locking {
  lock: NameLock;
  operations: Map<string, Operation | Webhook>;
}

/** Knows types again: those that repeat each other, and those that an earlier run has named. */
export function recognise(
  drafts: Drafts,
  traffic: Traffic,
  outerRefs: RefUse[],
  { shareTypes: shares }: NamingSettings,
  locking: Locking | undefined,
): TypeRecorder | undefined {
  if (!shares && !locking) return undefined;
  const inUse = (): Draft[] => {
    const roots = [
      ...outerRefs.map(({ id }) => drafts.get(id)),
      ...drafts.all.filter((own) => own.component),
    ];
    const reached = reachable(roots, ({ referenced }) => referenced);
    return drafts.all.filter((draft) => reached.has(draft));
  };
  const heldByOperations = (): Map<string, Held[]> =>
    new Map(
      Array.from(locking?.operations ?? [], ([key, own]) => [key, heldByOperation(drafts, own)]),
    );
  const live = inUse();
  const apart = shares ? uploadsIn(drafts, traffic.multipart) : new Set(live);
  const structures = findStructures(drafts, live, apart);
  if (locking && locking.lock.types.size > 0) {
    const recall = new Recall(drafts, locking.lock);
    recall.all(heldByOperations());
    if (shares) keepGrownEnums(structures);
    settleRivals(structures);
    adoptLockedNames(structures, recall);
  }
  if (shares) {
    // The places of a repeat count towards the name, so they need their words too.
    for (const draft of live) if (draft.sources) labelVariants(drafts, draft);
    shareTypes(drafts, live, structures, outerRefs);
  }
  return locking && new TypeRecorder(drafts, inUse(), heldByOperations());
}
