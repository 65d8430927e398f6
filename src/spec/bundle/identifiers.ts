import { isObject, type JsonValue } from '../../json.js';
import { childOf } from '../../parse/tree.js';
import type { Source } from '../read/source.js';

/** A value in one of the spec's documents. */
export interface Spot {
  source: Source;
  path: readonly string[];
  value: JsonValue;
}

export function rootSpot(source: Source): Spot {
  return { source, path: [], value: source.value };
}

export function childSpot({ source, path, value }: Spot, key: string): Spot | undefined {
  const child = childOf(value, key);
  return child === undefined ? undefined : { source, path: [...path, key], value: child };
}

/** The spots from the document's root down to this one. */
export function lineage({ source, path }: Spot): Spot[] {
  const spots = [rootSpot(source)];
  for (const key of path) {
    const child = childSpot(spots.at(-1) ?? rootSpot(source), key);
    if (child) spots.push(child);
  }
  return spots;
}

export function resolveUri(address: string, base: URL): URL | undefined {
  return URL.canParse(address, base) ? new URL(address, base) : undefined;
}

/** The URI that a schema's `$id`, or a document's `$self`, gives it. */
function declaredUri(value: JsonValue, base: URL): URL | undefined {
  const id = isObject(value) && (value.$id ?? value.$self);
  const address = typeof id === 'string' && id.split('#')[0];
  return address ? resolveUri(address, base) : undefined;
}

/** The nearest enclosing value that has a URI of its own, and that URI. */
export function scopeOf(spot: Spot): { scope: Spot; base: URL } {
  const { source } = spot;
  let [scope, base] = [rootSpot(source), source.url];
  for (const outer of source.hasIds ? lineage(spot) : [scope]) {
    const uri = declaredUri(outer.value, base);
    if (uri) [scope, base] = [outer, uri];
  }
  return { scope, base };
}

/** What `$id`, `$self` and anchors name, in the documents read so far. */
export class Identifiers {
  private readonly named = new Map<string, Spot>();
  private readonly indexed = new Set<Source>();

  get size(): number {
    return this.named.size;
  }

  add(source: Source): void {
    if (this.indexed.has(source)) return;
    this.indexed.add(source);
    this.index(rootSpot(source), source.url);
  }

  get(uri: URL): Spot | undefined {
    return this.named.get(uri.href);
  }

  /** An anchor of the given scope, or else of any schema in the same document. */
  anchor(scope: Spot, name: string): Spot | undefined {
    const within = (base: URL) => this.named.get(`${base.href}#${name}`);
    return within(scopeOf(scope).base) ?? within(scope.source.url);
  }

  private index(spot: Spot, outerBase: URL): void {
    const { source, value } = spot;
    if (typeof value !== 'object' || value === null) return;
    const uri = declaredUri(value, outerBase);
    const base = uri ?? outerBase;
    if (uri && !this.named.has(uri.href)) this.named.set(uri.href, spot);
    if (!source.hasIds) return;
    for (const name of anchorsOf(value)) {
      this.named.set(`${base.href}#${name}`, spot);
      const loose = `${source.url.href}#${name}`;
      if (!this.named.has(loose)) this.named.set(loose, spot);
    }
    for (const key of Object.keys(value)) {
      const child = childSpot(spot, key);
      if (child && !isSample(key, spot)) this.index(child, base);
    }
  }
}

function anchorsOf(value: JsonValue): string[] {
  if (!isObject(value)) return [];
  // Before `$anchor` existed, an `$id` that is a fragment did its job.
  const fragment = typeof value.$id === 'string' ? value.$id.split('#')[1] : undefined;
  return [value.$anchor, value.$dynamicAnchor, fragment].flatMap((name) =>
    typeof name === 'string' && name !== '' ? [name] : [],
  );
}

/** A file may be only a fragment of a spec, so data is told by its key and not by the grammar. */
function isSample(key: string, parent: Spot): boolean {
  const holdsNames = /^(properties|schemas|\$defs|definitions|responses)$/;
  return /^(examples?|default|enum|const)$/.test(key) && !holdsNames.test(parent.path.at(-1) ?? '');
}
