import {
  extend,
  NameScope,
  type ObjectType,
  type Property,
  reachable,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { Holder } from './expressions.js';
import { structTag, type TagView } from './syntax.js';

/** The names that encoding/json accepts in a tag. */
const TAG_NAME = /^(?!-$)[\w!#$%&()*+\-./:;<=>?@[\]^{|}~]+$/;
const REST = 'AdditionalProperties';
const METHODS = ['MarshalJSON', 'UnmarshalJSON'];

/** One line of a struct. */
export interface FieldView {
  identifier: string;
  expression: string;
  /** The keys of its struct tag. */
  tags?: TagView[];
  /** That tag as it is written, with its backquotes. */
  tag?: string;
  doc: string[];
}

export interface PropertyView extends Property, FieldView {
  /** Whether its type is the value's own, a pointer to that, or a `Nullable` of it. */
  holder: Holder;
}

export interface StructView {
  properties: PropertyView[];
  /** The map of its other keys. */
  rest?: FieldView;
}

export function structView(context: Context, type: ObjectType): StructView {
  const { additionalProperties: others } = type;
  const scope = new NameScope({ reserved: METHODS });
  const identifiers = context.names.members(
    type.properties.map(({ name }) => name),
    scope,
  );
  return {
    properties: type.properties.map((own, at) =>
      propertyView(context, type, own, identifiers[at] ?? ''),
    ),
    rest: others && {
      identifier: scope.claim(REST),
      expression: `map[string]${context.types.of(others)}`,
      ...structTag({ json: '-', api: 'rest' }),
      doc: docOf(context, { description: 'The keys that have no field of their own.' }),
    },
  };
}

function propertyView(
  context: Context,
  owner: ObjectType,
  property: Property,
  identifier: string,
): PropertyView {
  const { types } = context;
  const { name, type, required } = property;
  const isCycle = required && leadsBackByValue(context, owner, type);
  const holder = isCycle ? 'pointer' : types.holder(type, required);
  const values = type.nullable || !types.resolve(type) ? undefined : context.index.values(type);
  const only = values?.length === 1 ? values[0] : undefined;
  const fitsTag = TAG_NAME.test(name);
  const marks = [
    required && type.nullable && holder === 'value' && !types.isAny(type) && 'nullable',
    property.relaxed && 'relaxed',
    context.plan.leadingKey(owner.id) === name && owner.properties[0] !== property && 'first',
  ];
  const { tags, tag } = structTag({
    json: (fitsTag ? name : '') + (required ? '' : ',omitempty'),
    key: !fitsTag && name,
    api: marks.filter(Boolean).join() || false,
    const: only !== undefined && String(only),
  });
  const doc = docOf(context, property, { note: constantNote(only, required) });
  return extend(property, {
    identifier,
    expression: types.held(type, holder),
    holder,
    tags,
    tag,
    doc,
  });
}

export function constantNote(value: string | number | boolean | undefined, required: boolean) {
  const filled = required ? ', which is sent if this is left unset' : '';
  return value !== undefined && `Always ${JSON.stringify(value)}${filled}.`;
}

/** Whether a struct would hold itself, which Go allows only through a pointer. */
function leadsBackByValue({ types }: Context, owner: ObjectType, use: TypeUse): boolean {
  const embedded = (own: TypeUse): ObjectType[] => {
    const type = own.kind === 'ref' && own.recursive && !own.nullable && types.resolve(own);
    return type && type.kind === 'object' ? [type] : [];
  };
  const starts = embedded(use);
  const next = ({ properties }: ObjectType): ObjectType[] =>
    properties.flatMap((own) => (own.required ? embedded(own.type) : []));
  return starts.length > 0 && reachable(starts, next).has(owner);
}
