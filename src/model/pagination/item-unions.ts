import { NameScope } from '../../names/name-scope.js';
import type { Operation } from '../operation-model.js';
import type { NamedType, RefUse, UnionType } from '../type-model.js';
import type { ResolvedType, TypeIndex } from '../uses.js';

/** The item types of a union whose variants are all lists, each of a named type. */
export function itemsOfLists(type: ResolvedType, index: TypeIndex): RefUse[] | undefined {
  if (type.kind !== 'union') return undefined;
  const items = type.variants.flatMap((variant) => {
    const list = index.resolve(variant.type);
    return list.kind === 'array' && list.items.kind === 'ref' && !list.items.nullable
      ? list.items
      : [];
  });
  return new Set(items.map(({ id }) => id)).size === type.variants.length ? items : undefined;
}

/** Where a page is one of several lists, its item is a union of theirs, which joins `types`. */
export function addItemUnions(operations: Operation[], types: NamedType[], index: TypeIndex): void {
  const made = new Map<string, UnionType>();
  let names: NameScope | undefined;
  for (const { pagination, responses } of operations) {
    if (pagination?.items.length !== 0) continue;
    const body = responses.find(({ success, content }) => success && content)?.content;
    const lists = body && index.resolve(body.type);
    const items = lists && itemsOfLists(lists, index);
    if (!items || lists.kind !== 'union') continue;
    names ??= new NameScope({
      reserved: types.flatMap(({ id, name }) => [id, name]),
      ignoreCase: true,
    });
    const union = made.get(lists.id) ?? unionOf(items, lists, names, index);
    made.set(lists.id, union);
    pagination.itemType = { kind: 'ref', id: union.id };
    pagination.late = true;
  }
  for (const union of made.values()) {
    index.add(union);
    types.push(union);
  }
  if (made.size > 0) types.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function unionOf(items: RefUse[], lists: UnionType, names: NameScope, index: TypeIndex): UnionType {
  const name = names.claim(`${lists.name}Item`, `${lists.name}PageItem`);
  const variants = items.map(({ id }) => ({
    name: index.get(id).name,
    type: { kind: 'ref' as const, id },
    tags: [],
  }));
  return { kind: 'union', id: name, name, origin: 'inline', pointer: lists.pointer, variants };
}
