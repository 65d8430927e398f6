import type { TypeUse, ViewModel } from 'sdkpress/pack';

type Leaf = (value: unknown, format: string | undefined) => unknown;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Copies a value, with each leaf replaced. The table has no dates inside a union. */
export function mapLeaves(
  model: ViewModel,
  value: unknown,
  use: TypeUse | undefined,
  leaf: Leaf,
): unknown {
  const type = use?.kind === 'ref' ? model.types.find(({ id }) => id === use.id) : use;
  if (type?.kind === 'alias') return mapLeaves(model, value, type.type, leaf);
  if (Array.isArray(value)) {
    return value.map((item) =>
      mapLeaves(model, item, type?.kind === 'array' ? type.items : undefined, leaf),
    );
  }
  if (!isRecord(value) || ['$int', '$bytes', '$stream'].some((key) => key in value)) {
    return leaf(value, type && type.kind !== 'enum' && 'format' in type ? type.format : undefined);
  }
  const typeAt = (key: string) => {
    if (type?.kind !== 'object') return type?.kind === 'map' ? type.values : undefined;
    return type.properties.find(({ name }) => name === key)?.type ?? type.additionalProperties;
  };
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, mapLeaves(model, inner, typeAt(key), leaf)]),
  );
}

const bytesOf = (hex: unknown) => new Uint8Array(Buffer.from(String(hex), 'hex'));
const isDate = (format?: string) => format === 'date' || format === 'date-time';

/** `rich` is whether the SDK has `int64: bigint` and `dates: date`. */
export function toArgument(rich: boolean): Leaf {
  return (value, format) => {
    if (!isRecord(value)) {
      if (rich && format === 'int64') return BigInt(Number(value));
      return rich && isDate(format) ? new Date(String(value)) : value;
    }
    if ('$int' in value) return BigInt(String(value.$int));
    if (Array.isArray(value.$stream)) {
      const chunks = value.$stream.map(bytesOf);
      return new ReadableStream({
        pull: (controller) =>
          chunks.length > 0 ? controller.enqueue(chunks.shift()) : controller.close(),
      });
    }
    const bytes = bytesOf(value.$bytes);
    return value.name
      ? new File([bytes], String(value.name), { type: String(value.type ?? '') })
      : bytes;
  };
}

export function fromResult(rich: boolean): Leaf {
  return (value, format) => {
    if (typeof value === 'bigint') {
      return Number.isSafeInteger(Number(value)) ? Number(value) : { $int: String(value) };
    }
    if (!rich || !(format === 'int64' || isDate(format))) return value;
    if (!(value instanceof Date))
      throw new Error(`The ${format} ${value} was left as a ${typeof value}.`);
    return value.toISOString().slice(0, format === 'date' ? 10 : undefined);
  };
}
