import type { TypeUse } from 'sdkpress/pack';
import { type Context, dictionary, quote } from 'sdkpress/python';

/** Below this a value is JSON, which keeps the tables of a large API small. */
const MAX_DEPTH = 4;
const ANY = quote('object');
const FORMAT_KINDS = new Map([
  ['string date-time', 'datetime'],
  ['string date', 'date'],
  ['string byte', 'bytes'],
  ['string decimal', 'decimal'],
  ['number decimal', 'decimal'],
  ['integer uint64', 'uint'],
]);
const KINDS = new Map([
  ['string', 'str'],
  ['integer', 'int'],
  ['number', 'float'],
  ['boolean', 'bool'],
]);

type Leaf = ReturnType<Context['index']['leaves']>[number];

/** The kind of a list's items, as Python. table.py says how one is written. */
export function columnsOf(context: Context, item: TypeUse): string {
  return kindOf(context, [item], []);
}

/** `around` has what holds these uses, outermost first. */
function kindOf(context: Context, uses: TypeUse[], around: Leaf[][]): string {
  const leaves = uses
    .flatMap((use) => context.index.leaves(use))
    .filter(({ kind }) => kind !== 'null');
  const inner = (own: TypeUse[]): string => kindOf(context, own, [...around, leaves]);
  const isRepeat = leaves.some((leaf) => around.some((outer) => outer.includes(leaf)));
  const isAll = (kind: string): boolean =>
    !isRepeat &&
    around.length < MAX_DEPTH &&
    leaves.length > 0 &&
    leaves.every((leaf) => leaf.kind === kind);
  if (isAll('array'))
    return `[${inner(leaves.flatMap((leaf) => ('items' in leaf ? leaf.items : [])))}]`;
  if (isAll('map'))
    return `(${inner(leaves.flatMap((leaf) => ('values' in leaf ? leaf.values : [])))},)`;
  if (isAll('object')) {
    const fields = new Map<string, TypeUse[]>();
    for (const { name, type } of leaves.flatMap((leaf) =>
      'properties' in leaf ? leaf.properties : [],
    ))
      fields.set(name, [...(fields.get(name) ?? []), type]);
    return dictionary(Array.from(fields, ([name, types]) => [name, inner(types)])) ?? ANY;
  }
  const [kind, ...others] = new Set(leaves.map(scalarKind));
  return kind && others.length === 0 ? quote(kind) : ANY;
}

function scalarKind(type: Leaf): string | undefined {
  if (type.kind === 'literal')
    return KINDS.get(Number.isInteger(type.value) ? 'integer' : typeof type.value);
  if (type.kind === 'enum') return KINDS.get(type.base);
  const format = 'format' in type ? type.format : '';
  return FORMAT_KINDS.get(`${type.kind} ${format}`) ?? KINDS.get(type.kind);
}
