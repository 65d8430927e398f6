import { imported, type NamedType, refsIn, usesOf } from 'sdkpress/pack';
import {
  type Context,
  docstringOf,
  forwardReference,
  hasPython,
  isIdentifier,
  isWrittenInPlace,
  literalTypes,
  type Scope,
  typeExpression,
  typingName,
  unionExpression,
  variantExpressions,
} from 'sdkpress/python';

/** A `TypedDict`. */
export interface DictView {
  identifier: string;
  doc: string[];
  /** Whether its keys can be written as the attributes of a class. */
  isClass: boolean;
  keys: { name: string; expression: string; doc: string[] }[];
}

export interface AliasView {
  identifier: string;
  expression: string;
  doc: string[];
}

export interface Key {
  name: string;
  expression: string;
  required: boolean;
  description?: string;
}

const IN_MODELS: Scope = { inModels: true, isStatic: true };

export function dictView(
  context: Context,
  identifier: string,
  keys: Key[],
  doc: string[],
): DictView {
  // Two underscores would be mangled, and a key must not hide a name in the types beside it.
  const words = new Set(keys.flatMap(({ expression }) => expression.match(/[\p{L}\w]+/gu) ?? []));
  const isClass = keys.every(
    ({ name }) => isIdentifier(name) && !name.startsWith('__') && !words.has(name),
  );
  const notRequired = hasPython(context.options, 11)
    ? typingName('NotRequired')
    : `${imported('_tx', 'typing_extensions', 'type  as _tx')}.NotRequired`;
  const early = { ...context, options: { ...context.options, pythonVersion: '3.10' } };
  return {
    identifier,
    doc,
    isClass,
    keys: keys.map((key) => {
      const own = key.required ? key.expression : `${notRequired}[${key.expression}]`;
      const expression = isClass ? own : forwardReference(early, own);
      return { name: key.name, expression, doc: docstringOf(context, key, 4) };
    }),
  };
}

export function modelDicts(context: Context, types: NamedType[]): DictView[] {
  return types.flatMap((type) => {
    if (type.kind !== 'object') return [];
    const keys = type.properties.map((own) => ({
      ...own,
      expression: typeExpression(context, own.type, IN_MODELS),
    }));
    return dictView(context, context.names.type(type.id), keys, docstringOf(context, type, 4));
  });
}

/** Each after those that it names, as they are worked out when the module loads. */
export function modelAliases(context: Context, types: NamedType[]): AliasView[] {
  const { index, names, options } = context;
  const seen = new Set<NamedType>();
  const views: AliasView[] = [];
  const add = (type: NamedType): void => {
    if (type.kind === 'object' || seen.has(type)) return;
    seen.add(type);
    const held = refsIn(usesOf(type)).map(({ id }) => index.get(id));
    held.forEach(add);
    if (isWrittenInPlace(context, type)) return;
    const expression = aliased(context, type);
    const isCycle = held.some((own) => own.kind !== 'object' && own.recursive);
    views.push({
      identifier: names.type(type.id),
      expression:
        isCycle && !hasPython(options, 12) ? forwardReference(context, expression) : expression,
      doc: docstringOf(context, type, 0),
    });
  };
  types.forEach(add);
  return views;
}

function aliased(context: Context, type: NamedType): string {
  if (type.kind !== 'enum')
    return unionExpression(variantExpressions(context, usesOf(type), IN_MODELS));
  const any = typeExpression(context, { kind: type.base }, IN_MODELS);
  const values = type.members.map(({ value }) => value);
  return type.base === 'number'
    ? any
    : unionExpression([...literalTypes(values, IN_MODELS), ...(type.open ? [any] : [])]);
}
