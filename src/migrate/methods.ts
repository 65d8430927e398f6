import { groupBy } from '../collections.js';
import { escapePointerToken, pointerTokens } from '../json.js';
import type { Operation } from '../model/operation-model.js';
import { isIgnored } from '../model/vendors/ignored.js';
import { camelCase, looseName } from '../names/casing.js';
import { toPointer } from '../parse/outline.js';
import { objectOrEmpty } from '../parse/tree.js';
import { IGNORE_MARKS } from '../spec/vendor-keys.js';
import type { Migration } from './migration.js';

/** A method that the old SDKs have. */
export interface OldMethod {
  operation: Operation;
  group: string[];
  name: string;
  /** What `naming.operations` calls its operation, once it has one of its own. */
  route?: string;
  pointer?: string;
}

/** `GET /pets/{id}`, with the path as the spec's key has it. */
export function routeKey({ method, pointer, path }: Operation): string {
  const [section, key = path] = pointerTokens(pointer);
  return `${method} ${section === 'paths' ? key : path}`;
}

/** Leaves exactly the old methods' operations in the API, with a copy for each second name. */
export function keepOnly(migration: Migration, methods: OldMethod[], all: Operation[]): void {
  const { editor } = migration;
  const byOperation = groupBy(methods, ({ operation }) => operation);
  for (const operation of all) {
    const { pointer } = operation;
    const item = pointer.slice(0, pointer.lastIndexOf('/'));
    const marked = [item, pointer].filter((place) => isIgnored(editor.at(place)));
    if (byOperation.has(operation)) {
      for (const place of marked) {
        editor.begin(place, 'The SDKs have this, though it has an ignore mark.');
        editor.set(place, Object.fromEntries(IGNORE_MARKS.map((mark) => [mark, undefined])));
      }
    } else if (marked.length === 0) {
      editor.begin(pointer, 'The SDKs leave this out.');
      editor.merge(pointer, { 'x-internal': true });
    }
  }
  for (const [operation, [first, ...others]] of byOperation) {
    Object.assign(first ?? {}, { route: routeKey(operation), pointer: operation.pointer });
    for (const other of others) copyOperation(migration, other);
  }
  const left = all.length - byOperation.size;
  if (left > 0) migration.carried.push(`Endpoints that stay out of the SDKs: ${left}`);
}

/** A path's fragment is never sent, so the copy calls the same URL. */
function copyOperation({ editor }: Migration, method: OldMethod): void {
  const { pointer } = method.operation;
  const [, key = '', verb = ''] = pointerTokens(pointer);
  const name = [...method.group, method.name].join('.');
  const [from, to] = [toPointer(['paths', key]), toPointer(['paths', `${key}#${name}`])];
  editor.begin(pointer, `The same endpoint again, as ${name}.`);
  for (const part of [verb, 'parameters', 'servers']) {
    const step = `/${escapePointerToken(part)}`;
    const value = objectOrEmpty(editor.at(from))[part];
    if (value === undefined) continue;
    if (!Array.isArray(value)) editor.copy(from + step, to + step);
    else editor.merge(to, { [part]: value });
  }
  editor.set(`${to}/${verb}`, { operationId: camelCase(name) });
  method.route = `${method.operation.method} ${key}#${name}`;
  method.pointer = `${to}/${verb}`;
}

/** Writes names into the config: all of them, or only those that would not come out by themselves. */
export function pinNames(migration: Migration, methods: OldMethod[], { all = false } = {}): void {
  const pin = ({ route = '', group, name }: OldMethod): void => {
    migration.operations[route] = { group: group.join('.'), name };
  };
  if (all) methods.forEach(pin);
  let wrong = misnamed(migration, methods);
  // A pinned name may push another method off the one that it had.
  while (wrong.some(({ route = '' }) => !Object.hasOwn(migration.operations, route))) {
    wrong.forEach(pin);
    wrong = misnamed(migration, methods);
  }
  migration.carried.unshift(
    `Methods under their names: ${methods.length - wrong.length} of ${methods.length}`,
  );
  for (const { group, name, route } of wrong)
    migration.renamed.push(`${[...group, name].join('.')} (${route})`);
}

function misnamed(migration: Migration, methods: OldMethod[]): OldMethod[] {
  const now = new Map(migration.view().model.operations.map((own) => [own.pointer, own]));
  const spell = (parts: string[]): string => parts.map(looseName).join('.');
  return methods.filter(({ pointer = '', group, name }) => {
    const found = now.get(pointer);
    return (
      !found || spell([...(found.group?.split('.') ?? []), found.name]) !== spell([...group, name])
    );
  });
}
