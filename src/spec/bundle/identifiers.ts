import { isObject, type JsonValue } from '../../json.js';
import { childOf } from '../../parse/tree.js';
import type { Source } from '../read/source.js';

/** A value in one of the spec's documents. */
export interface SourceNode {
  source: Source;
  path: readonly string[];
  value: JsonValue;
}

export function rootNode(source: Source): SourceNode {
  return { source, path: [], value: source.value };
}

export function childNode(
  { source, path, value }: SourceNode,
  key: string,
): SourceNode | undefined {
  const child = childOf(value, key);
  return child === undefined ? undefined : { source, path: [...path, key], value: child };
}

/** The nodes from the document's root down to this one. */
export function lineage({ source, path }: SourceNode): SourceNode[] {
  const nodes = [rootNode(source)];
  for (const key of path) {
    const child = childNode(nodes.at(-1) ?? rootNode(source), key);
    if (child) nodes.push(child);
  }
  return nodes;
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
export function scopeOf(node: SourceNode): { scope: SourceNode; base: URL } {
  const { source } = node;
  let [scope, base] = [rootNode(source), source.url];
  for (const outer of source.hasIds ? lineage(node) : [scope]) {
    const uri = declaredUri(outer.value, base);
    if (uri) [scope, base] = [outer, uri];
  }
  return { scope, base };
}

/** What `$id`, `$self` and anchors name, in the documents read so far. */
export class Identifiers {
  private readonly named = new Map<string, SourceNode>();
  private readonly indexed = new Set<Source>();

  get size(): number {
    return this.named.size;
  }

  add(source: Source): void {
    if (this.indexed.has(source)) return;
    this.indexed.add(source);
    this.index(rootNode(source), source.url);
  }

  get(uri: URL): SourceNode | undefined {
    return this.named.get(uri.href);
  }

  /** An anchor of the given scope, or else of any schema in the same document. */
  anchor(scope: SourceNode, name: string): SourceNode | undefined {
    const within = (base: URL) => this.named.get(`${base.href}#${name}`);
    return within(scopeOf(scope).base) ?? within(scope.source.url);
  }

  private index(node: SourceNode, outerBase: URL): void {
    const { source, value } = node;
    if (typeof value !== 'object' || value === null) return;
    const uri = declaredUri(value, outerBase);
    const base = uri ?? outerBase;
    if (uri && !this.named.has(uri.href)) this.named.set(uri.href, node);
    if (!source.hasIds) return;
    for (const name of anchorsOf(value)) {
      this.named.set(`${base.href}#${name}`, node);
      const loose = `${source.url.href}#${name}`;
      if (!this.named.has(loose)) this.named.set(loose, node);
    }
    for (const key of Object.keys(value)) {
      const child = childNode(node, key);
      if (child && !isSample(key, node)) this.index(child, base);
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

/** Whether a key has example data. Only its name can tell, since a file may be part of a spec. */
function isSample(key: string, parent: SourceNode): boolean {
  const holdsNames = /^(properties|schemas|\$defs|definitions|responses)$/;
  return /^(examples?|default|enum|const)$/.test(key) && !holdsNames.test(parent.path.at(-1) ?? '');
}
