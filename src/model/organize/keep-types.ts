import type { Diagnostic } from '../../diagnostics.js';
import type { FinishedTypes } from '../finish/finish-types.js';
import type { Traffic } from '../finish/forms.js';
import type { NamedType } from '../type-model.js';
import { idsReachedBy, type TypeIndex } from '../uses.js';

/** The types of the view-model, and what was found in them. A filter drops those not in use. */
export function keepTypes(
  { types, findings }: FinishedTypes,
  index: TypeIndex,
  { sent, received }: Traffic,
  { dropsUnused, usesAll }: { dropsUnused: boolean; usesAll: boolean },
): { types: NamedType[]; findings: Diagnostic[] } {
  const all = [...findings.values()].flat();
  const mayHaveUnusedFault = !usesAll && all.some(({ severity }) => severity === 'error');
  if (!dropsUnused && !mayHaveUnusedFault) return { types, findings: all };

  const used = idsReachedBy([...sent, ...received], index);
  const found = [...findings].flatMap(([id, list]) => {
    if (used.has(id)) return list;
    // A broken reference is an error only where the API uses it.
    return dropsUnused
      ? []
      : list.map((diagnostic): Diagnostic => ({ ...diagnostic, severity: 'warning' }));
  });
  if (!dropsUnused) return { types, findings: found };

  const kept = types.filter(({ id }) => used.has(id));
  for (const type of kept) {
    if (!used.has(type.input ?? '')) type.input = undefined;
    if (!used.has(type.inputOf ?? '')) type.inputOf = undefined;
    if (type.kind === 'object') type.parents &&= type.parents.filter((id) => used.has(id));
  }
  return { types: kept, findings: found };
}
