import { formatDay, parseDate } from './dates.js';
import { integerOf, parseNumbersAsText, stringifyExactly } from './exact-json.js';
import { encodeMapped } from './mapped.js';
import {
  type ApiShape,
  type Codec,
  type MappedShape,
  resolveShape,
  type ScalarShape,
} from './shape.js';
import { convertParts, withKeyFirst } from './structure.js';
import { isPresent, own, valueAt } from './values.js';
import { isNumeric, pickVariant } from './variants.js';
import { fromWireKeys, toWireKeys } from './wire-keys.js';

interface Direction {
  scalar(value: unknown, shape: ScalarShape, path: readonly string[]): unknown;
  /** Absent in a request. */
  decode?(value: unknown, shape: MappedShape, path: readonly string[]): unknown;
}

/** Applies shapes. Only operations that have one refer to it, so other bundles leave it out. */
export const shapeCodec: Codec = {
  parse(source, shape) {
    let exact: unknown;
    const digitsAt = (value: unknown, path: readonly string[]) => {
      if (Number.isSafeInteger(value)) return String(value);
      exact ??= parseNumbersAsText(source);
      return String(valueAt(exact, path));
    };
    const scalar: Direction['scalar'] = (value, kind, path) => {
      if (typeof value !== 'string' && (kind !== 'int64' || typeof value !== 'number'))
        return value;
      if (kind === 'number') {
        if (isNumeric(value)) return Number(value);
        throw new Error(`${placeOf(path)} is not a number`);
      }
      const converted =
        kind === 'int64'
          ? integerOf(typeof value === 'number' ? digitsAt(value, path) : value)
          : parseDate(String(value));
      if (converted !== undefined) return converted;
      throw new Error(`${placeOf(path)} is not ${kind === 'int64' ? 'an integer' : 'a date'}`);
    };
    const decode: Direction['decode'] = (value, mapped, path) => {
      const digits = typeof value === 'number' ? digitsAt(value, path) : value;
      try {
        return mapped.decode(value as never, digits as never);
      } catch {
        // The app's own error may quote the value, which may be a secret.
        throw new Error(`${placeOf(path)} is not valid for its mapped type`);
      }
    };
    return convert(JSON.parse(source), shape, { scalar, decode }, []);
  },
  stringify: stringifyExactly,
  toWire: (value, shape) => convert(value, shape, { scalar: dateToText }, []),
};

function placeOf(path: readonly string[]): string {
  return path.length ? `"${path.join('.')}"` : 'it';
}

function dateToText(value: unknown, shape: ScalarShape, path: readonly string[]): unknown {
  if (!(value instanceof Date)) return value;
  if (Number.isNaN(value.getTime())) throw new Error(`an invalid Date at "${path.join('.')}"`);
  return shape === 'date' ? formatDay(value) : value.toISOString();
}

function convert(
  value: unknown,
  reference: ApiShape | null | undefined,
  direction: Direction,
  path: string[],
): unknown {
  if (!reference || !isPresent(value)) return value;
  const shape = resolveShape(reference);
  if (typeof shape === 'string') return direction.scalar(value, shape, path);
  if ('decode' in shape) {
    if (!direction.decode) return convert(encodeMapped(value, shape), shape.inner, direction, path);
    return direction.decode(convert(value, shape.inner, direction, path), shape, path);
  }

  const { keys } = shape;
  const named = direction.decode ? fromWireKeys(value, keys) : value;
  if ('variants' in shape) {
    const converted = convert(named, pickVariant(named, shape)?.shape, direction, path);
    if (direction.decode) return converted;
    const { discriminator: tag } = shape;
    return withKeyFirst(toWireKeys(converted, keys), tag && (own(keys, tag) ?? tag));
  }
  const converted = convertParts(named, shape, !!direction.decode, (key, inner, innerShape) => {
    path.push(own(keys, key) ?? key);
    const part = convert(inner, innerShape, direction, path);
    path.pop();
    return part;
  });
  return direction.decode ? converted : toWireKeys(converted, keys);
}
