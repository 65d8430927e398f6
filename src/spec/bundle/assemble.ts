import { isObject, type JsonObject, type JsonValue, setOwn } from '../../json.js';
import { limits } from '../../parse/limits.js';
import { toPointer } from '../../parse/outline.js';
import { childOf, mapValues, objectOrEmpty, tooDeep, tooRepetitive } from '../../parse/tree.js';
import type { Origins } from '../locate.js';
import type { Source } from '../read/source.js';
import { toRef } from '../refs.js';
import type { SourceNode } from './identifiers.js';
import type { Layout } from './layout.js';
import type { Link } from './links.js';

/** What becomes of the references: each is rewritten, or replaced by its target. */
export interface Edits {
  texts: Map<JsonValue, JsonObject>;
  inlined: Map<JsonValue, Link>;
}

/** Builds the bundled document as a new tree, and notes where its parts came from. */
export function assemble(
  root: Source,
  layout: Layout,
  { texts, inlined }: Edits,
): { document: JsonObject; origins: Origins } {
  const origins: Origins = new Map();
  const inlining = new Map<JsonValue, string[]>();
  const placed = new Set<JsonValue>();
  let repeats = 0;
  let repeated = 0;

  function copy(value: JsonValue, path: string[]): JsonValue {
    if (repeats > 0 && ++repeated > limits.repeatedValues) {
      throw tooRepetitive('References to other files', root.name);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (path.length + inlining.size > limits.depth) throw tooDeep(root.name);
    const copyChild = (child: JsonValue, key: string | number) => {
      path.push(String(key));
      const result = copy(child, path);
      path.pop();
      return result;
    };
    if (Array.isArray(value)) return value.map(copyChild);
    const link = inlined.get(value);
    if (link?.target) return inline(link.holder, link.target, path);
    const edited = texts.get(value);
    return mapValues(edited ? { ...value, ...edited } : value, copyChild);
  }

  function inline(holder: Link['holder'], target: SourceNode, path: string[]): JsonValue {
    const outer = inlining.get(target.value);
    if (outer) return { $ref: toRef(outer) };
    const content = place(target, path);
    if (!isObject(content)) return content;
    for (const [key, value] of Object.entries(holder.value)) {
      if (key === '$ref') continue;
      const sibling = { source: holder.source, path: [...holder.path, key], value };
      setOwn(content, key, place(sibling, [...path, key]));
    }
    return content;
  }

  function place({ source, path: from, value }: SourceNode, path: string[]): JsonValue {
    origins.set(toPointer(path), { source, pointer: toPointer(from) });
    const repeat = placed.has(value) ? 1 : 0;
    placed.add(value);
    inlining.set(value, [...path]);
    repeats += repeat;
    const result = copy(value, path);
    repeats -= repeat;
    inlining.delete(value);
    return result;
  }

  const document = objectOrEmpty(copy(root.value, []));
  for (const { node, path } of layout.hoisted) {
    const section = path.slice(0, -1).reduce(ensureObject, document);
    setOwn(section, path.at(-1) ?? '', place(node, path));
  }
  return { document, origins };
}

function ensureObject(parent: JsonObject, key: string): JsonObject {
  const child = objectOrEmpty(childOf(parent, key));
  setOwn(parent, key, child);
  return child;
}
