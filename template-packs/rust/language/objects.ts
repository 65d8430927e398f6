import { extend, type ObjectType, type Property, type TagTable } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { codeSpan } from './inline-docs.js';
import { constantOf, inputOf } from './inputs.js';
import { argumentLints, setterLints, typeLints } from './lints.js';
import { claimAll, raw, snake, snakeScope } from './names.js';
import type { Boxing } from './sizes.js';
import { constant, quote } from './syntax.js';

/** A setter of one of these names would hide what every model has. */
const NO_SETTER = ['new', 'default', 'clone', 'into'];

export interface ArgumentView {
  identifier: string;
  /** Its type in the signature. */
  takes: string;
}

export interface SetterView extends ArgumentView {
  /** What it stores, made from its argument `value`. */
  code: string;
  /** The lints of Clippy's that it cannot meet. */
  allowed: string[];
}

export interface PropertyView extends Property {
  identifier: string;
  expression: string;
  /** How the runtime reads and writes it. */
  presence: 'required' | 'optional' | 'relaxed';
  /** The one value that the API documents for it, as a literal. */
  only?: string;
  /** Whether it is write-only or a password, which `Debug` leaves out. */
  isSecret: boolean;
  /** What `new` sets it to. Absent where that is the argument of its name. */
  initial?: string;
  /** Present if `new` takes it. */
  argument?: ArgumentView;
  /** Present if `new` leaves it unset. */
  setter?: SetterView;
  /** The lints of Clippy's that its type cannot meet. */
  allowed: string[];
  doc: string[];
}

export interface StructView {
  properties: PropertyView[];
  /** The map of its other keys. */
  rest?: { identifier: string; expression: string };
  /** The private field for keys that it has as a variant, and must send back. */
  surplus?: string;
  /** The key that is written first, as a literal. */
  leadingKey?: string;
  /** The arguments of `new`. */
  arguments: ArgumentView[];
  /** The lints of Clippy's that `new` cannot meet. */
  allowed: string[];
  /** Whether `new` sets nothing, so that `Default` can be derived. */
  derivesDefault: boolean;
  /** Whether one of its fields is a secret, so that `Debug` cannot be derived. */
  hasSecrets: boolean;
}

export interface StructSetting {
  boxing: Boxing;
  tags: TagTable;
  /** The objects that may stand in a union where structure picks the variant. */
  withSurplus: Set<string>;
}

export function structView(context: Context, type: ObjectType, setting: StructSetting): StructView {
  const { inModels: types } = context;
  const scope = snakeScope();
  const names = claimAll(
    type.properties.map(({ name }) => name),
    scope,
    snake,
  );
  const setters = snakeScope(names);
  const properties = type.properties.map((property, at) => {
    const name = names[at] ?? '';
    const setter = NO_SETTER.includes(name) ? setters.claim(`with_${name}`) : name;
    return propertyView(context, type, property, { name, setter }, setting);
  });
  const args = properties.flatMap(({ argument }) => argument ?? []);
  const others = type.additionalProperties;
  const leadingKey = context.plan.leadingKey(type.id);
  const isLed = leadingKey === undefined || leadingKey === type.properties[0]?.name;
  return {
    properties,
    rest: others && {
      identifier: scope.claim('additional_properties'),
      expression: types.bare({ kind: 'map', values: others }),
    },
    surplus: !others && setting.withSurplus.has(type.id) ? scope.claim('other_keys') : undefined,
    leadingKey: isLed ? undefined : quote(leadingKey),
    arguments: args,
    allowed: argumentLints(args),
    derivesDefault: properties.every(({ setter }) => setter),
    hasSecrets: properties.some(({ isSecret }) => isSecret),
  };
}

function propertyView(
  context: Context,
  owner: ObjectType,
  property: Property,
  { name, setter }: { name: string; setter: string },
  { boxing, tags }: StructSetting,
): PropertyView {
  const { inModels: types, index } = context;
  const { type, required, relaxed } = property;
  const [identifier, isNullable, isBoxed] = [
    raw(name),
    types.isNullable(type),
    boxing.isBoxed(type),
  ];
  const held = isBoxed ? `Box<${types.bare(type)}>` : types.bare(type);
  const wrapper = isNullable && !required ? types.own('Nullable') : 'Option';
  const expression = required && !isNullable ? held : `${wrapper}<${held}>`;
  const wrap = (code: string): string => {
    const value = isBoxed ? `Box::new(${code})` : code;
    if (expression === held) return value;
    return wrapper === 'Option' ? `Some(${value})` : `${wrapper}::Value(${value})`;
  };

  const values = type.nullable || !types.resolve(type) ? undefined : index.values(type);
  const only = values?.length === 1 ? values[0] : undefined;
  const fixed = only ?? tags.onlyTag(owner.id, property.name);
  const filled = fixed === undefined ? undefined : constantOf(types, type, fixed);
  const input = inputOf(types, type);
  const resolved = index.resolve(type);
  const view: PropertyView = extend(property, {
    identifier,
    expression,
    presence: required ? 'required' : relaxed ? 'relaxed' : 'optional',
    only: only === undefined ? undefined : constant(only),
    isSecret:
      !!property.writeOnly || (resolved.kind === 'string' && resolved.format === 'password'),
    allowed: typeLints(expression),
    doc: docOf(context, property, {
      note: only !== undefined && `Always ${codeSpan(JSON.stringify(only))}.`,
    }),
  } as const);
  if (!required && !relaxed) {
    view.initial = wrapper === 'Option' ? 'None' : `${wrapper}::Absent`;
    const code = wrap(input.convert('value'));
    view.setter = {
      identifier: raw(setter),
      takes: input.takes,
      code,
      allowed: setterLints(setter, input.takes),
    };
  } else if (filled) view.initial = wrap(filled);
  else if (isNullable) {
    view.argument = { identifier, takes: types.of(type) };
    const option = isBoxed ? `${identifier}.map(Box::new)` : identifier;
    view.initial = required ? option : `${option}.into()`;
  } else {
    view.argument = { identifier, takes: input.takes };
    view.initial = wrap(input.convert(identifier));
  }
  if (view.argument && view.initial === identifier) view.initial = undefined;
  return view;
}
