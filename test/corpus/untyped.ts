import { inspect } from '../../dist/index.js';
import { rawDocument, rawNode } from '../support/raw-operations.js';

/**
 * Counts the view-model's values that may be any JSON. Many specs ask for just that, so the
 * `fallbacks` are those whose schema, read from the raw spec, does give a type.
 */
export async function untypedValues(input: string, edition?: 1 | 2) {
  const { model } = await inspect({ input, edition });
  const document = rawDocument(input);
  const fallbacks = new Set<string>();
  let untyped = 0;

  const resolved = (node) => (node?.$ref ? rawNode(document, node.$ref) : node);
  const isTyped = (schema, depth = 0) => {
    if (!schema || depth > 20) return false;
    const inner = (own) => isTyped(own, depth + 1);
    const choices = schema.oneOf ?? schema.anyOf;
    if (['type', 'properties', 'items', 'enum', 'const'].some((key) => schema[key])) return true;
    if (schema.$ref) return inner(resolved(schema));
    return schema.allOf?.some(inner) || (choices?.length > 0 && choices.every(inner));
  };
  const check = (use, schema, pointer: string) => {
    if (use.kind === 'array') check(use.items, resolved(schema)?.items, pointer);
    if (use.kind === 'map') check(use.values, resolved(schema)?.additionalProperties, pointer);
    if (use.kind !== 'any') return;
    untyped++;
    if (isTyped(schema)) fallbacks.add(pointer);
  };
  const visit = (node) => {
    if (typeof node !== 'object' || node === null) return;
    if (node.type?.kind && typeof node.pointer === 'string') {
      // A name that is only `required` has no schema, and points at the object that requires it.
      const key = node.pointer.replace(/.*\//, '').replaceAll('~1', '/').replaceAll('~0', '~');
      const isBare = 'required' in node && !('in' in node) && key !== node.name;
      const raw = isBare ? undefined : rawNode(document, node.pointer);
      const holder = resolved(raw);
      const isSchema = !('mediaType' in node || 'in' in node);
      check(node.type, isSchema ? raw : holder?.schema, node.pointer);
    }
    for (const child of Object.values(node)) visit(child);
  };
  visit([model.types, model.operations, model.webhooks]);
  return { untyped, fallbacks: [...fallbacks] };
}
