import type { Finding } from '../diagnostics.js';
import type { Operation } from '../model/operation-model.js';
import type { Property } from '../model/type-model.js';
import type { TypeIndex } from '../model/uses.js';

/**
 * For the `unwrap` option: by operation id, the property that each success body holds its result
 * in. An operation is left out unless all such bodies are JSON objects that have it, and so
 * is one with `x-unwrap: false`.
 */
export function findEnvelopes(
  key: string | undefined,
  operations: Operation[],
  index: TypeIndex,
  warn: (finding: Finding) => void,
): Map<string, Property[]> {
  const envelopes = new Map<string, Property[]>();
  if (key === undefined) return envelopes;
  for (const { id, responses, extensions } of operations) {
    if (extensions?.['x-unwrap'] === false) continue;
    const bodies = responses.flatMap(({ success, content }) => (success && content) || []);
    const inner = bodies.flatMap(({ format, type }) => {
      const property = format === 'json' && index.property(type, key);
      return property ? { ...property, required: property.required && !type.nullable } : [];
    });
    if (inner.length > 0 && inner.length === bodies.length) envelopes.set(id, inner);
  }
  if (envelopes.size === 0) {
    warn({
      code: 'unused-unwrap',
      message: `The option "unwrap" names "${key}", but no operation answers with an object that has it.`,
      fix: 'Use the key as it is in the JSON, or remove the option.',
    });
  }
  return envelopes;
}
