import {
  groupBy,
  type NamedType,
  type ObjectType,
  planUnion,
  sortedBy,
  usesOf,
} from 'sdkpress/pack';
import { type Context, hasPython, type Scope } from './context.js';
import { literals, typeExpression, union } from './expressions.js';
import { pathOf } from './layout.js';
import { isIdentifier } from './names.js';
import type { FieldView, ObjectParts } from './objects.js';
import { typing } from './symbols.js';
import { quoted, type TypeView } from './types.js';
import type { Widening } from './widening.js';

/** The plain form of a type that requests hold: a `TypedDict`, or else an alias. */
export interface DictView {
  identifier: string;
  doc: string[];
  /** Those of a `TypedDict`, named as the model's fields are. */
  keys: { identifier: string; expression: string; required: boolean; doc: string[] }[];
  /** What an alias stands for. */
  expression?: string;
  /** Whether that names types which may not be loaded yet. */
  deferred?: boolean;
}

export interface DictsView {
  /** The name of their package. */
  name: string;
  modules: { module: string; name: string; path: string; types: DictView[] }[];
}

type Tags = Map<string, (string | number | boolean)[]>;

/** It has no modules without `dicts`, or where no request holds a model or an enum. */
export function dictsView(context: Context, types: TypeView[]): DictsView {
  const { widening } = context;
  if (!widening) return { name: 'dicts', modules: [] };
  const widened = types.filter(({ id }) => widening.nameOf(id));
  const variants = variantTags(context, widened);
  const byModule = groupBy(widened, ({ id }) => widening.moduleOf(id));
  const modules = sortedBy(byModule, ([module]) => module).map(([module, own]) => ({
    module,
    name: module.slice(module.lastIndexOf('.') + 1),
    path: pathOf(module),
    types: own.map((type) => ({
      identifier: widening.nameOf(type.id) ?? '',
      doc: type.doc,
      keys: [],
      ...(type.form === 'class'
        ? objectParts(context, widening, type, module, variants.get(type.id))
        : aliasParts(context, widening, context.index.get(type.id), { isStatic: true, module })),
    })),
  }));
  return { name: widening.packageName, modules };
}

/** The tags of each object that is a variant of a union, by their key. */
function variantTags({ index }: Context, types: TypeView[]): Map<string, Tags> {
  const byId = new Map<string, Tags>();
  for (const type of types) {
    if (type.kind !== 'union') continue;
    const { key, variants } = planUnion(type);
    for (const { variant } of variants) {
      const object = index.resolve(variant.type);
      if (object.kind !== 'object') continue;
      const tags: Tags = byId.get(object.id) ?? new Map();
      if (key && variant.tags.length > 0)
        tags.set(key, [...(tags.get(key) ?? []), ...variant.tags]);
      byId.set(object.id, tags);
    }
  }
  return byId;
}

function objectParts(
  context: Context,
  widening: Widening,
  { properties, closed, additionalProperties }: ObjectType & ObjectParts,
  module: string,
  tags: Tags | undefined,
): Partial<DictView> {
  const fields: FieldView[] = properties;
  const hidden = new Set(fields.map(({ identifier }) => identifier));
  const scope = { isStatic: true, module, hidden };
  if (fields.length === 0 && !closed) {
    const values = additionalProperties ?? { kind: 'any' };
    const [expression, deferred] = [widening.mapping(values, scope), values.kind !== 'any'];
    return { expression: deferred ? quoted(context, expression) : expression, deferred };
  }
  // A union adds the tag that its variant has no field for.
  const undeclared = [...(tags ?? [])]
    .filter(([key]) => isIdentifier(key) && !key.startsWith('__'))
    .filter(([key]) => !hidden.has(key) && !fields.some(({ name }) => name === key))
    .map(([identifier, values]) => ({
      identifier,
      expression: union(literals(values, scope)),
      required: false,
      doc: [],
    }));
  const keys = fields.map(({ identifier, type, required, initial, doc }) => {
    // A model's class says which variant it is. In a dict only the constants can.
    const isTag = tags !== undefined && initial !== undefined && initial !== 'None';
    const members =
      isTag && type.kind === 'string'
        ? [`${typing('Literal')}[${initial}]`]
        : widening.members([type], scope);
    const expression = union(required || isTag ? members : [...members, 'None']);
    return { identifier, expression, required: isTag || initial === undefined, doc };
  });
  return { keys: [...undeclared, ...keys] };
}

function aliasParts(
  context: Context,
  widening: Widening,
  type: NamedType,
  scope: Scope,
): Partial<DictView> {
  if (type.kind === 'enum') {
    const any = typeExpression(context, { kind: type.base }, scope);
    const values = type.members.map(({ value }) => value);
    const known = type.base === 'number' ? [] : literals(values, scope);
    return { expression: union(type.open || known.length === 0 ? [...known, any] : known) };
  }
  const members = [...widening.members(usesOf(type), scope), ...widening.unknownVariant(type)];
  if (hasPython(context.options, 12)) return { expression: union(members) };
  const listed = [...new Set(members)].map((own) =>
    /^([a-z]+|None)$/.test(own) ? own : quoted(context, own),
  );
  const expression = listed.length > 1 ? `${typing('Union')}[${listed.join(', ')}]` : listed[0];
  return { expression, deferred: true };
}
