import { type JsonObject, type JsonValue, setOwn } from '../../json.js';
import { limits } from '../../parse/limits.js';
import { type EntryListener, tooDeep, tooRepetitive } from '../../parse/tree.js';
import { toRef } from '../refs.js';

/**
 * A copy of a spec that was passed in as an object, as JSON would hold it. Where the object was
 * dereferenced, its named schemas and its cycles become references again.
 */
export function copyObject(root: object, name: string, onEntry: EntryListener): JsonValue {
  const homes = namedSchemas(root);
  const ancestors = new Map<object, number>();
  const seen = new Set<object>();
  const path: string[] = [];
  let repeated = 0;

  function copy(value: unknown, isRepeat: boolean): JsonValue {
    if (isRepeat && ++repeated > limits.repeatedValues) throw tooRepetitive('Shared objects', name);
    if (typeof value === 'bigint') return Number(value);
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
      return value;
    }
    if (typeof value !== 'object' || value === null) return null;
    if (value instanceof Date) return dateText(value);
    if (value instanceof URL) return value.href;
    const home = homes.get(value);
    if (home !== undefined && home !== toRef(path)) return { $ref: home };
    if (ancestors.has(value)) return { $ref: toRef(path.slice(0, ancestors.get(value))) };
    if (path.length >= limits.depth) throw tooDeep(name);
    const wasSeen = seen.has(value);
    seen.add(value);
    ancestors.set(value, path.length);
    const result = copyChildren(value, wasSeen);
    ancestors.delete(value);
    return result;
  }

  function copyChildren(parent: object, isRepeat: boolean): JsonValue {
    const copyAt = (key: string, value: unknown) => {
      path.push(key);
      const result = copy(value, isRepeat);
      path.pop();
      return result;
    };
    if (Array.isArray(parent)) return Array.from(parent, (item, at) => copyAt(String(at), item));
    const result: JsonObject = {};
    for (const [key, value] of Object.entries(parent)) {
      if (value === undefined || typeof value === 'function') continue;
      const child = copyAt(key, value);
      setOwn(result, key, child);
      onEntry(key, child);
    }
    return result;
  }

  return copy(root, false);
}

function namedSchemas(root: object): Map<unknown, string> {
  const section = 'swagger' in root ? ['definitions'] : ['components', 'schemas'];
  const schemas = section.reduce((parent, key) => Object(Reflect.get(parent, key)), root);
  // In reverse, so that the first name wins where one schema has two.
  const names = Object.keys(schemas).sort().reverse();
  return new Map(names.map((name) => [Reflect.get(schemas, name), toRef([...section, name])]));
}

/** YAML 1.1 parsers turn an unquoted `2024-01-31` into a `Date`. */
function dateText(date: Date): string | null {
  return date.toJSON()?.replace('T00:00:00.000Z', '') ?? null;
}
