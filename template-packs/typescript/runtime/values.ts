export type Awaitable<T> = T | PromiseLike<T>;

export type Table<T> = Readonly<Record<string, T>>;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isPresent<T>(value: T): value is NonNullable<T> {
  return value !== undefined && value !== null;
}

/** Looks up a key that may be called `constructor` or `toString`. */
export function own<T>(table: Table<T> | undefined, key: string): T | undefined {
  return table && has(table, key) ? table[key] : undefined;
}

/** `Object.hasOwn`, which the types of ES2021 lack. */
export function has(value: object, key: string): boolean {
  return (Object as unknown as { hasOwn: typeof has }).hasOwn(value, key);
}

export function presentEntries(value: object | undefined): [string, unknown][] {
  return value ? Object.entries(value).filter((entry) => isPresent(entry[1])) : [];
}

/** The value at the end of a list of keys, if there is one. */
export function valueAt(value: unknown, keys: readonly string[] | undefined): unknown {
  return keys?.reduce((inner, key) => (isObject(inner) ? own(inner, key) : undefined), value);
}

/** Percent-encodes everything but the unreserved characters of RFC 3986. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, escapeByte);
}

export function escapeByte(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
}
