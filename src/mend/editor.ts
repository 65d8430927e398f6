import { getOwn, isObject, type JsonObject, type JsonValue, pointerTokens } from '../json.js';
import { childOf, valueAt } from '../parse/tree.js';
import { applyAction } from '../spec/overlay.js';
import { oneLine } from '../text.js';

/** One of an overlay's actions. */
export type Action = JsonObject & { target: string; description: string };

/** Changes a document by overlay actions alone, so that what is written down is what was done. */
export class Editor {
  readonly document: JsonObject;
  readonly actions: Action[] = [];
  /** What each change was for, and where. It may take several actions. */
  readonly changes: { pointer: string; description: string }[] = [];
  #description = '';

  constructor(document: JsonObject) {
    this.document = document;
  }

  /** Starts a change, which the next actions belong to. */
  begin(pointer: string, description: string): void {
    this.#description = oneLine(description);
    this.changes.push({ pointer, description: this.#description });
  }

  at(pointer: string): JsonValue | undefined {
    return valueAt(this.document, pointerTokens(pointer));
  }

  /** Maps merge and lists grow. What is missing on the way is made. */
  merge(pointer: string, update: JsonValue): void {
    const path = pointerTokens(pointer);
    let value = update;
    while (!isCollection(valueAt(this.document, path))) value = { [path.pop() ?? '']: value };
    this.#act(path, '', { update: value });
  }

  /** Gives keys of a map other values. `undefined` removes one. */
  set(pointer: string, entries: Record<string, JsonValue | undefined>): void {
    const old = this.at(pointer);
    const isInTheWay = ([key, value]: [string, JsonValue | undefined]): boolean => {
      const own = isObject(old) ? getOwn(old, key) : undefined;
      return value === undefined ? own !== undefined : isCollection(own);
    };
    const removed = Object.entries(entries).filter(isInTheWay);
    const selector = `[${removed.map(([key]) => quoted(key)).join(',')}]`;
    if (removed.length > 0) this.#act(pointerTokens(pointer), selector, { remove: true });
    const kept = Object.entries(entries).filter(([, value]) => value !== undefined);
    if (kept.length > 0) this.merge(pointer, Object.fromEntries(kept) as JsonObject);
  }

  removeItem(pointer: string, item: string): void {
    const list = this.at(pointer);
    const literal = Array.isArray(list) && !list.includes(item) ? item : quoted(item);
    this.#act(pointerTokens(pointer), `[?@ == ${literal}]`, { remove: true });
  }

  copy(from: string, to: string): void {
    this.merge(to, {});
    this.#act(pointerTokens(to), '', { copy: this.#query(pointerTokens(from)) });
  }

  /** An action whose target is the user's own JSONPath. */
  act(target: string, deed: JsonObject): void {
    const action = { target, description: this.#description, ...deed };
    applyAction(this.document, action);
    this.actions.push(action);
  }

  #act(path: string[], selector: string, deed: JsonObject): void {
    this.act(this.#query(path) + selector, deed);
  }

  #query(path: string[]): string {
    let holder: JsonValue | undefined = this.document;
    const steps = path.map((key) => {
      const isIndex = Array.isArray(holder);
      holder = childOf(holder, key);
      return isIndex ? `[${key}]` : /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${quoted(key)}]`;
    });
    return `$${steps.join('')}`;
  }
}

function isCollection(value: JsonValue | undefined): boolean {
  return typeof value === 'object' && value !== null;
}

function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
