import type { Finding, ObjectType, Property } from 'sdkpress/pack';
import type { ArgumentView } from './arguments.js';
import type { Context, Scope } from './context.js';
import { docOf } from './docs.js';
import { alternatives, literals, typeExpression, union } from './expressions.js';
import { modeling } from './symbols.js';
import { primitive } from './syntax.js';

export interface FieldView extends Property {
  /** The attribute's name. */
  identifier: string;
  /** Whether that differs from its key in JSON. */
  renamed: boolean;
  /** Its type as Python, `None` included where it is optional. */
  expression: string;
  /** What it holds when it is left out: `None`, or a constant that is then sent. */
  initial?: string;
  doc: string[];
}

export interface ObjectParts {
  form: 'class';
  /** The class that it extends. */
  base: string;
  properties: FieldView[];
  /** The type of its other keys, if the spec gives them one. */
  extraExpression?: string;
  /** The `readOnly` keys that this request form leaves out. */
  readOnlyKeys?: string[];
  /** What type checkers let its constructor take, where that is more than the fields hold. */
  constructorArgs?: ArgumentView[];
  isEmpty: boolean;
}

export function objectParts(
  context: Context,
  type: ObjectType,
  warn: (finding: Finding) => void,
): ObjectParts {
  const identifiers = context.names.fields(type.properties.map(({ name }) => name));
  const scope: Scope = { inModels: true, hidden: new Set(identifiers) };
  const properties = type.properties.map((property, at) => {
    const identifier = identifiers[at] ?? '';
    const renamed = identifier !== property.name;
    if (renamed && !type.inputOf && identifier !== context.names.snake(property.name, 'field')) {
      warn({
        code: 'name-collision',
        message: `The key "${property.name}" of ${type.name} has the same Python name as another, so it is ${identifier}.`,
        pointer: property.pointer,
      });
    }
    const { expression, initial } = typed(context, type, property, scope);
    // Field by field, which for the commonest node of all is several times as quick as a spread.
    return {
      identifier,
      renamed,
      expression,
      initial,
      doc: docOf(context, property, 4),
      name: property.name,
      type: property.type,
      required: property.required,
      relaxed: property.relaxed,
      description: property.description,
      deprecated: property.deprecated,
      readOnly: property.readOnly,
      writeOnly: property.writeOnly,
      default: property.default,
      ruledOut: property.ruledOut,
      examples: property.examples,
      pointer: property.pointer,
      extensions: property.extensions,
    } satisfies Record<keyof FieldView, unknown>;
  });
  const tag = context.client?.leadingKey(type.id);
  properties.sort((a, b) => Number(b.name === tag) - Number(a.name === tag));
  const others = type.additionalProperties;
  const isTyped = others && others.kind !== 'any';
  const extra = isTyped && typeExpression(context, { kind: 'map', values: others }, scope);
  const readOnlyKeys = type.inputOf !== undefined && type.omitted ? type.omitted : undefined;
  return {
    form: 'class',
    base: modeling(type.inputOf === undefined ? 'ApiModel' : 'ApiInputModel'),
    properties,
    extraExpression: extra || undefined,
    readOnlyKeys,
    constructorArgs: constructorArgs(context, type, properties, scope),
    isEmpty: properties.length === 0 && !extra && !readOnlyKeys,
  };
}

function constructorArgs(
  { widening }: Context,
  { id }: ObjectType,
  fields: FieldView[],
  scope: Scope,
): ArgumentView[] | undefined {
  if (!widening?.nameOf(id) || !fields.some(({ type }) => widening.widens(type))) return undefined;
  return fields.map(({ identifier, type, required, initial }) => {
    const members = widening.members([type], { ...scope, isStatic: true });
    return { identifier, expression: union(required ? members : [...members, 'None']), initial };
  });
}

function typed(
  context: Context,
  owner: ObjectType,
  { name, type, required, relaxed }: Property,
  scope: Scope,
): Pick<FieldView, 'expression' | 'initial'> {
  const isTag = context.roles.isDiscriminator(owner.id, name);
  const members =
    isTag && type.kind === 'literal' && !type.nullable && !context.roles.isUsedAlone(owner.id)
      ? literals([type.value], scope)
      : alternatives(context, type, scope);
  const constant =
    required || relaxed || isTag ? constantOf(context, owner, name, type) : undefined;
  const initial = constant === undefined ? undefined : primitive(constant);
  if (required) return { expression: union(members, scope), initial };
  const value =
    union(
      members.filter((member) => member !== 'None'),
      scope,
    ) || 'None';
  const allowsNull = type.nullable || ['any', 'null'].includes(context.index.resolve(type).kind);
  const optional = allowsNull ? `${modeling('Nullable')}[${value}]` : union([value, 'None']);
  return {
    expression: relaxed ? `${context.names.lateImport('Relaxed')}[${optional}]` : optional,
    initial: initial ?? 'None',
  };
}

/** The only value that a field can have, which the user then need not write. */
function constantOf(
  context: Context,
  owner: ObjectType,
  key: string,
  use: Property['type'],
): string | number | boolean | undefined {
  if (use.nullable) return undefined;
  const type = context.index.resolve(use);
  if (type.kind === 'literal') return type.value;
  const tag = context.roles.tagOf(owner.id, key);
  return type.kind === 'string' && !type.format && typeof tag === 'string' ? tag : undefined;
}
