import { imported, type TypeUse } from 'sdkpress/pack';
import type { Dialect, Options, Scope } from './context.js';
import type { Names } from './names.js';
import { datetime, modeling } from './symbols.js';
import { call, optional } from './syntax.js';

/** Types as pydantic models have them. */
export function pydanticDialect(options: Options): Dialect {
  return {
    scalar,
    mayBeShorter: (tuple, names) => `${names.lateImport('MayBeShorter')}[${tuple}]`,
    extensible: (literal) => `${modeling('Extensible')}[${literal}]`,
    constraints: (use, expression) => (options.constraints ? bounds(use, expression) : undefined),
  };
}

function scalar(use: TypeUse, scope: Scope, names?: Names): string | undefined {
  if (use.kind === 'binary') return modeling('Uploadable');
  if (use.kind === 'number' && use.format === 'decimal') return modeling('DecimalNumber');
  if (use.kind !== 'string') return undefined;
  switch (use.format) {
    case 'date-time':
      return datetime('datetime', scope);
    case 'date':
      return datetime('date', scope);
    case 'uuid':
      return imported('UUID', 'uuid');
    case 'decimal':
      return names && !scope.isStatic
        ? names.lateImport('DecimalText')
        : imported('Decimal', 'decimal');
    case 'byte':
      return modeling('Base64Data');
    default:
      return undefined;
  }
}

/** A bound on a value's JSON says nothing about the date or the bytes that it becomes. */
function bounds({ kind, constraints }: TypeUse, expression: string): string | undefined {
  if (!constraints) return undefined;
  const number = (value: number | undefined): string | undefined =>
    kind === 'integer' && !Number.isInteger(value) ? undefined : optional(value);
  const { minLength, maxLength, minItems, maxItems, minProperties, maxProperties } = constraints;
  let named: Record<string, string | undefined> = {};
  if (/\b(int|float|DecimalNumber)$/.test(expression)) {
    const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = constraints;
    const [ge, le, gt, lt] = [minimum, maximum, exclusiveMinimum, exclusiveMaximum].map(number);
    named = { ge, le, gt, lt, multiple_of: number(multipleOf) };
  } else if (/\bstr$/.test(expression)) {
    named = { ...lengths(minLength, maxLength), pattern: optional(constraints.pattern) };
  } else if (kind === 'array') {
    named = {
      ...lengths(minItems, maxItems),
      unique: constraints.uniqueItems ? 'True' : undefined,
    };
  } else if (kind === 'map') {
    named = lengths(minProperties, maxProperties);
  }
  return Object.values(named).some(Boolean) ? call(modeling('Constrained'), [], named) : undefined;
}

function lengths(least?: number, most?: number): Record<string, string | undefined> {
  const size = (value?: number): string | undefined =>
    Number.isSafeInteger(value) && Number(value) >= 0 ? String(value) : undefined;
  return { min_length: size(least || undefined), max_length: size(most) };
}
