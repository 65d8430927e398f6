import { type JsonValue, type TypeUse, width } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { jdk } from './layout.js';
import { constantName, uniqueNames } from './names.js';
import { chain, literal, quote, steps } from './syntax.js';
import { nullable, optionalOf, PRIMITIVES } from './types.js';
import { variantsOf } from './variants.js';

/** What a line of 120 leaves for the parts of a constant's declaration. */
const DECLARATION_COLUMNS = 79;

/** Specs seldom mark these as write-only. */
const SECRET_NAME = /(password|secret|api.?key|(access|refresh).?token)$/i;

/** A property of a model, or an argument of an operation. */
export interface FieldSource {
  identifier: string;
  key: string;
  type: TypeUse;
  required: boolean;
  relaxed?: boolean;
  isSecret?: boolean;
  /** What a builder starts with. */
  initial?: string | number | boolean;
  description?: string;
  default?: JsonValue;
  deprecated?: boolean;
}

export interface FieldView {
  identifier: string;
  /** Its `ApiField`. */
  constant: string;
  /** The call that declares that. */
  declaration: string;
  /** Whether that call needs a line of its own. */
  wraps: boolean;
  /** Its key, as a literal. */
  key: string;
  /** Its type, boxed and without its null. */
  expression: string;
  /** What its accessor returns. */
  returns: string;
  /** Whether it may be absent or null. */
  isOptional: boolean;
  /** Whether a builder starts with its value. */
  isPreset: boolean;
  /** Whether a union declares its accessor too. */
  overrides: boolean;
  deprecated?: boolean;
  doc: string[];
  /** The first takes the field's own type. */
  setters: SetterView[];
}

export interface SetterView {
  /** The type of its argument, which is named `value`. */
  expression: string;
  /** The builder's method that it calls. */
  method: 'set' | 'setJson' | 'setItems';
  /** The value that it passes. */
  code: string;
}

export function fieldViews(context: Context, owner: string, sources: FieldSource[]): FieldView[] {
  const { types } = context;
  const constants = uniqueNames(
    sources.map(({ identifier }) => identifier),
    constantName,
  );
  return sources.map((source, at) => {
    const { identifier, key, type, required, initial, deprecated } = source;
    const expression = types.of(type);
    const isOptional = !required || types.isNullable(type);
    const target = types.target(type);
    const fixed = target.kind === 'literal' ? target.value : undefined;
    const isConstant = fixed !== undefined && !isOptional;
    const calls = steps({
      nullable: types.isNullable(type),
      relaxed: source.relaxed,
      secret:
        source.isSecret ||
        SECRET_NAME.test(key) ||
        ('format' in target && target.format === 'password'),
      initially: !isConstant && initial !== undefined && literal(initial),
      ...(isConstant ? { constant: literal(fixed) } : { of: types.classOrCodec(type) }),
    });
    const constant = constants[at] ?? '';
    const declaration = chain(`CODEC.${required ? 'required' : 'optional'}(${quote(key)})`, calls);
    return {
      identifier,
      constant,
      declaration,
      wraps: width(owner + expression + constant + declaration) > DECLARATION_COLUMNS,
      key: quote(key),
      expression,
      returns: isOptional ? optionalOf(expression) : (PRIMITIVES.get(expression) ?? expression),
      isOptional,
      isPreset: isConstant || initial !== undefined,
      overrides: false,
      deprecated,
      doc: docOf(context, source),
      setters: settersOf(context, type, isOptional),
    };
  });
}

function settersOf(context: Context, use: TypeUse, isOptional: boolean): SetterView[] {
  const { types } = context;
  const loose = looseType(context, use);
  const wider = types.widened(use);
  const boxed = loose ?? wider ?? types.of(use);
  const primitive = PRIMITIVES.get(boxed);
  const main = isOptional || types.isAny(use) ? nullable(boxed) : (primitive ?? boxed);
  // Java does not turn the int 5 into a Long or a Double.
  const widening = isOptional && (primitive === 'long' || primitive === 'double');
  return [
    { expression: main, method: loose ? 'setJson' : wider ? 'setItems' : 'set', code: 'value' },
    ...[...(widening ? [[primitive, 'value']] : []), ...shortcutsOf(context, use)].map(
      ([expression = '', code = '']) => ({ expression, method: 'set' as const, code }),
    ),
  ];
}

/** Where a field holds any JSON, its setter takes maps, lists and models too. */
function looseType({ types }: Context, use: TypeUse): string | undefined {
  const item = types.itemOf(use);
  if (!item) return types.isAny(use) ? 'Object' : undefined;
  if (!types.isAny(item)) return undefined;
  return types.target(use).kind === 'map' ? `${jdk('Map')}<String, ?>` : `${jdk('List')}<?>`;
}

/** Other types that a setter takes, each with the code that converts it. */
function shortcutsOf(context: Context, use: TypeUse): string[][] {
  const { types, layout } = context;
  const type = types.target(use);
  if (type.kind === 'binary') {
    const code = `${layout.runtime('UploadSource')}.of(value)`;
    return [jdk('Path'), jdk('InputStream'), 'byte[]'].map((source) => [source, code]);
  }
  if (type.kind === 'enum' && type.open && type.base === 'string')
    return [['String', `${types.qualifier(type)}.of(value)`]];
  if (type.kind !== 'union') return [];
  // Java tells overloads apart by their erasure, so only the first list or map can have one.
  const seen = new Set<string>();
  return variantsOf(context, type).flatMap(({ type: own, factory }) => {
    if (!factory || types.isAny(own) || types.target(own).kind === 'literal') return [];
    const expression = types.widened(own) ?? types.of(own);
    const [erasure = ''] = expression.split('<');
    if (seen.has(erasure)) return [];
    seen.add(erasure);
    return [
      [PRIMITIVES.get(expression) ?? expression, `${types.qualifier(type)}.${factory}(value)`],
    ];
  });
}
