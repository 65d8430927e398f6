import { sortedBy } from '../collections.js';
import { type Bump, type Change, Changes } from './changes.js';
import { compareOperations, compareWebhooks } from './operations.js';
import { compareClient } from './security.js';
import type { Side } from './side.js';
import { compareTypes, matchTypesById } from './types.js';
import { UseComparer } from './uses.js';

export interface Comparison {
  /** The version bump that the changes call for. */
  bump: Bump | 'none';
  /** Breaking ones first, then by subject. */
  changes: Change[];
}

const BUMPS: Bump[] = ['major', 'minor', 'patch'];

export function compare(old: Side, now: Side): Comparison {
  const changes = new Changes();
  const uses = new UseComparer(old, now, changes);
  matchTypesById(uses);
  compareClient(changes, old.model, now.model);
  compareOperations(uses);
  compareWebhooks(uses);
  compareTypes(uses);
  const { rewordings } = changes;
  if (rewordings > 0)
    changes.changed(
      'docs',
      `${rewordings} description${rewordings === 1 ? ' is' : 's are'} reworded`,
      'patch',
    );

  // One type under several media types is compared for each.
  const distinct = new Map(changes.list.map((change) => [JSON.stringify(change), change]));
  const list = sortedBy(
    distinct.values(),
    ({ bump, subject }) => `${BUMPS.indexOf(bump)} ${subject}`,
  );
  return { bump: list[0]?.bump ?? 'none', changes: list };
}
