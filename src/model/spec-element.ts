import { sortedBy } from '../collections.js';
import { escapePointerToken, isObject, type JsonObject, type JsonValue } from '../json.js';
import type { SpecNode } from './view-model.js';

const NO_FIELDS: JsonObject = Object.freeze({});

/** A value in the spec, with its JSON pointer. A field of the wrong type reads as absent. */
export class SpecElement {
  // `declare`, because class fields cost an extra initializer call for each of many instances.
  declare readonly value: JsonValue | undefined;
  declare readonly fields: JsonObject;
  declare readonly parent: SpecElement | undefined;
  declare readonly key: string;
  declare private knownPointer: string | undefined;

  constructor(value: JsonValue | undefined, parent?: SpecElement, key = '', pointer?: string) {
    this.value = value;
    this.fields = isObject(value) ? value : NO_FIELDS;
    this.parent = parent;
    this.key = key;
    this.knownPointer = pointer;
  }

  get pointer(): string {
    this.knownPointer ??= this.parent
      ? `${this.parent.pointer}/${escapePointerToken(this.key)}`
      : '#';
    return this.knownPointer;
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  /** Whether an object has this keyword, with a value other than null. */
  has(keyword: string): boolean {
    return (this.fields[keyword] ?? null) !== null;
  }

  at(key: string): SpecElement {
    if (Array.isArray(this.value)) return new SpecElement(this.value[Number(key)], this, key);
    return new SpecElement(
      Object.hasOwn(this.fields, key) ? this.fields[key] : undefined,
      this,
      key,
    );
  }

  /** The members of an object, in the spec's order. */
  entries(): SpecElement[] {
    return Object.keys(this.fields).map((key) => new SpecElement(this.fields[key], this, key));
  }

  /** The members of an object whose order must not matter. */
  sortedEntries(): SpecElement[] {
    return sortedBy(this.entries(), (entry) => entry.key);
  }

  items(): SpecElement[] {
    if (!Array.isArray(this.value)) return [];
    return this.value.map((item, index) => new SpecElement(item, this, String(index)));
  }

  /** A field as text. YAML makes numbers of some names and titles, so those count too. */
  text(key: string): string | undefined {
    const value = this.fields[key];
    if (typeof value === 'string') return value === '' ? undefined : value;
    return typeof value === 'number' ? String(value) : undefined;
  }

  texts(key: string): string[] {
    const value = this.fields[key];
    if (!Array.isArray(value)) return [];
    const texts: string[] = [];
    for (const item of value) if (typeof item !== 'object') texts.push(`${item}`);
    return texts;
  }

  flag(key: string): true | undefined {
    const value = this.fields[key];
    return value === true || value === 'true' ? true : undefined;
  }

  extensions(): JsonObject | undefined {
    let found: JsonObject | undefined;
    for (const key in this.fields) {
      if (!isExtension(key)) continue;
      found ??= {};
      found[key] = this.fields[key] ?? null;
    }
    return found;
  }

  node(): SpecNode {
    return {
      pointer: this.pointer,
      description: this.text('description'),
      deprecated: this.flag('deprecated'),
      extensions: this.extensions(),
    };
  }
}

export function isExtension(key: string): boolean {
  return key[0] === 'x' && key[1] === '-';
}
