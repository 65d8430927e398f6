import { groupBy } from '../../collections.js';
import type { Draft } from '../drafts.js';
import type { EnumType } from '../type-model.js';
import type { Structure } from './structure.js';

type EnumDraft = Draft & { type: EnumType };

/**
 * Places that shared an enum go on sharing it when one of them gains a value, since a type of its
 * own would break that place's callers.
 */
export function keepGrownEnums(structures: Map<Draft, Structure>): void {
  const enums = [...structures.keys()].filter(
    (draft): draft is EnumDraft => draft.locked !== undefined && draft.type.kind === 'enum',
  );
  for (const places of groupBy(enums, ({ locked }) => locked?.id).values()) {
    const [widest] = places.toSorted((a, b) => b.type.members.length - a.type.members.length);
    const structure = widest && structures.get(widest);
    if (!widest || !structure) continue;
    for (const draft of places.filter(({ type }) => hasGrownInto(type, widest.type))) {
      draft.type.members = widest.type.members;
      structures.set(draft, structure);
      draft.findings.push({
        severity: 'warning',
        advisory: true,
        code: 'enum-widened',
        message: `This enum keeps its type ${draft.locked?.name}, which has more values at ${widest.pointer}.`,
        fix: 'To give each its own type, delete the entry of that type in .sdkpress-names.json.',
        pointer: draft.pointer,
      });
    }
  }
}

function hasGrownInto(type: EnumType, wider: EnumType): boolean {
  const rest = ({ base, format, open, nullable, deprecated, ruledOut }: EnumType): string =>
    JSON.stringify([base, format, open, nullable, deprecated, ruledOut]);
  if (type.members.length >= wider.members.length || rest(type) !== rest(wider)) return false;
  const values = new Set(wider.members.map(({ value }) => value));
  return type.members.every(({ value }) => values.has(value));
}
