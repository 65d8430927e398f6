import type { Diagnostic } from '../../diagnostics.js';
import { isObject, type JsonObject, type JsonValue, setOwn } from '../../json.js';
import { toPointer } from '../../parse/outline.js';
import { valueAt } from '../../parse/tree.js';
import { isReference, refPath } from '../refs.js';

/** An object of the Swagger document, and its pointer there. */
export interface Part {
  value: JsonObject;
  from: string;
}

/** The state of one upgrade. */
export class Upgrade {
  readonly swagger: JsonObject;
  readonly warnings: Diagnostic[] = [];
  /** From a pointer in the new document to the one in the old, and the other way. */
  readonly backward = new Map<string, string>();
  readonly forward = new Map<string, string>();

  constructor(swagger: JsonObject) {
    this.swagger = swagger;
  }

  move(from: string, to: string): void {
    this.backward.set(to, from);
    if (!this.forward.has(from)) this.forward.set(from, to);
  }

  /** What a part is or refers to. Undefined when the reference leads nowhere. */
  resolve(part: Part): Part | undefined {
    const passed = new Set<JsonObject>();
    let current = part;
    while (isReference(current.value)) {
      const path = refPath(current.value.$ref);
      const value = current.value.$ref.startsWith('#/') && valueAt(this.swagger, path);
      if (!isObject(value) || passed.has(value)) return undefined;
      passed.add(value);
      current = { value, from: toPointer(path) };
    }
    return current;
  }

  /** The media types that apply: an operation's own list replaces the document's. */
  mediaTypes(field: 'consumes' | 'produces', operation: JsonObject = {}): string[] {
    const types = strings(operation[field] ?? this.swagger[field]);
    return types.length > 0 ? types : ['application/json'];
  }

  /** Whether shared bodies or responses, which have the document's media types, suit an operation. */
  hasDefault(field: 'consumes' | 'produces', operation: JsonObject): boolean {
    return this.mediaTypes(field, operation).join() === this.mediaTypes(field).join();
  }
}

/** The texts of a list. A lone text, a common slip, counts as a list of one. */
export function strings(value: JsonValue | undefined): string[] {
  return [value].flat().filter((item): item is string => typeof item === 'string' && item !== '');
}

export function pick(source: JsonObject, test: (key: string) => boolean): JsonObject {
  const result: JsonObject = {};
  for (const key of Object.keys(source)) if (test(key)) setOwn(result, key, source[key] ?? null);
  return result;
}

export function omit(source: JsonObject, ...keys: string[]): JsonObject {
  return pick(source, (key) => !keys.includes(key));
}

/** The field, to be spread into an object, unless it would be empty. */
export function unlessEmpty(key: string, value: JsonObject | JsonValue[] | undefined): JsonObject {
  return value && Object.keys(value).length > 0 ? { [key]: value } : {};
}
