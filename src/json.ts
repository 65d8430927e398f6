export type JsonPrimitive = string | number | boolean | null;
export type JsonValue = JsonPrimitive | JsonValue[] | JsonObject;
export interface JsonObject {
  [key: string]: JsonValue;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Sets an own key, even one such as `__proto__` that plain assignment would misread. */
export function setOwn<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') target[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function getOwn<T>(source: Record<string, T> | undefined, key: string): T | undefined {
  return source && Object.hasOwn(source, key) ? source[key] : undefined;
}

export function escapePointerToken(token: string): string {
  return token.includes('/') || token.includes('~')
    ? token.replaceAll('~', '~0').replaceAll('/', '~1')
    : token;
}

/** The keys that a JSON pointer such as `#/paths/~1pets/get` walks through. */
export function pointerTokens(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((token) =>
      token.includes('~') ? token.replaceAll('~1', '/').replaceAll('~0', '~') : token,
    );
}
