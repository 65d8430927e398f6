import { isObject, type JsonValue } from '../json.js';
import type { TypeUse } from './type-model.js';
import type { ResolvedType, TypeIndex } from './uses.js';

/** Whether a JSON value has the structure of a type. Formats and constraints are not checked. */
export function fits(value: JsonValue, use: TypeUse, index: TypeIndex): boolean {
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
      return (
        isObject(value) && Object.values(value).every((entry) => fits(entry, type.values, index))
      );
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
