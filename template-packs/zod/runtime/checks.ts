import * as z from 'zod';

type Exactly<Item, Count, Items extends Item[] = []> = Items['length'] extends Count
  ? Items
  : Exactly<Item, Count, [...Items, Item]>;

/** A list whose type says how many items it has at least, as the SDK's does. */
export function atLeast<Item, Count extends number>(
  item: z.ZodType<Item>,
  count: Count,
): z.ZodType<[...Exactly<Item, Count>, ...Item[]]> {
  return z.array(item).min(count) as z.ZodType as z.ZodType<[...Exactly<Item, Count>, ...Item[]]>;
}

export function exactly<Item, Count extends number>(
  item: z.ZodType<Item>,
  count: Count,
): z.ZodType<Exactly<Item, Count>> {
  return z.array(item).length(count) as z.ZodType as z.ZodType<Exactly<Item, Count>>;
}

/** One text for equal values, whatever the order of their keys. */
function canonical(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  return `{${Object.entries(value)
    .map(([key, own]) => JSON.stringify(key) + canonical(own))
    .sort()}}`;
}

export const unique = z.refine<unknown[]>(
  (items) => new Set(items.map(canonical)).size === items.length,
  'Items must be unique',
);

export function keyCount(least = 0, most = Number.POSITIVE_INFINITY) {
  return z.refine<object>((value) => {
    const { length } = Object.keys(value);
    return length >= least && length <= most;
  }, 'Too few or too many keys');
}

export function isFile(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

export interface TaggedVariant {
  tags: readonly unknown[];
  schema: z.ZodType;
  /** Whether it takes a missing or unlisted tag. */
  isDefault?: boolean;
}

/** A discriminated union that Zod's own cannot be: its variants need not fix their tags themselves. */
export function tagged<Value>(key: string, variants: readonly TaggedVariant[]): z.ZodType<Value> {
  return z.custom<Value>().check((context) => {
    const { value } = context;
    const tag: unknown = Object(value)[key];
    const named = variants.filter(({ tags }) =>
      tags.includes(typeof tag === 'bigint' ? Number(tag) : tag),
    );
    const others = variants.filter(
      ({ tags, isDefault }) => isDefault || tags.length === 0 || tag === undefined,
    );
    const errors = (named.length > 0 ? named : others).map(({ schema }) =>
      (schema.safeParse(value, { reportInput: true }).error?.issues ?? []).filter(
        // A variant need not declare the key that picks it.
        (issue) =>
          issue.code !== 'unrecognized_keys' || issue.path.length > 0 || issue.keys.join() !== key,
      ),
    );
    if (errors.some((issues) => issues.length === 0)) return;
    const isUnlisted = named.length === 0 && tag !== undefined;
    context.issues.push({
      code: 'invalid_union',
      input: value,
      errors: isUnlisted && !others.some(({ isDefault }) => isDefault) ? [] : errors,
      discriminator: key,
      path: isUnlisted ? [key] : [],
    });
  });
}

export type SchemasOf<Responses> = { [Status in keyof Responses]: z.ZodType<Responses[Status]> };

/** The SDK's type also ties each body to its media type, which one object schema cannot say. */
export function argsSchema<Args>(shape: z.ZodRawShape): z.ZodType<Args> {
  return z.strictObject(shape) as z.ZodType as z.ZodType<Args>;
}
