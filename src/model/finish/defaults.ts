import type { Diagnostic } from '../../diagnostics.js';
import { isObject, type JsonValue } from '../../json.js';
import type { Parameter } from '../operation-model.js';
import type { Property, TypeUse } from '../type-model.js';
import type { ResolvedType, TypeIndex } from '../uses.js';

/** Takes away a default that its own type would not accept. The declared type wins. */
export function checkDefaults(
  holders: (Property | Parameter)[],
  index: TypeIndex,
  findings: Diagnostic[],
): void {
  for (const holder of holders) {
    const value = holder.default;
    if (value === undefined || fits(value, holder.type, index)) continue;
    holder.default = undefined;
    // Many generators write a null default to mean that there is none.
    if (value === null) continue;
    findings.push({
      severity: 'warning',
      code: 'wrong-default',
      message: `The default ${JSON.stringify(value).slice(0, 60)} does not fit the type of "${holder.name}", and is ignored.`,
      fix: 'Correct the default or the type.',
      pointer: holder.pointer,
    });
  }
}

function fits(value: JsonValue, use: TypeUse, index: TypeIndex): boolean {
  if (value === null && use.nullable) return true;
  return index.leaves(use).some((type) => fitsLeaf(value, type, index));
}

function fitsLeaf(value: JsonValue, type: ResolvedType, index: TypeIndex): boolean {
  switch (type.kind) {
    case 'any':
      return true;
    case 'null':
      return value === null;
    case 'integer':
      return Number.isSafeInteger(value);
    case 'number':
      return Number.isFinite(value);
    case 'string':
    case 'boolean':
      return typeof value === type.kind;
    case 'literal':
      return value === type.value;
    case 'enum':
      return type.members.some((member) =>
        type.open ? typeof member.value === typeof value : member.value === value,
      );
    case 'array':
      return Array.isArray(value) && value.every((item) => fits(item, type.items, index));
    case 'tuple':
      return (
        Array.isArray(value) &&
        value.every((item, at) => fits(item, type.prefix[at] ?? type.rest ?? NEVER, index))
      );
    case 'map':
      return isObject(value) && Object.values(value).every((own) => fits(own, type.values, index));
    case 'object':
      return (
        isObject(value) &&
        type.properties.every(({ name, required, type: use }) =>
          Object.hasOwn(value, name) ? fits(value[name] ?? null, use, index) : !required,
        )
      );
    default:
      return false;
  }
}

const NEVER: TypeUse = { kind: 'never' };
