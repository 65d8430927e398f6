import { imported, type TypeUse } from 'sdkpress/pack';
import type { Expressions } from './expressions.js';
import { float, quote, type Scalar } from './syntax.js';

/** How a constructor or a setter takes a value. */
export interface Input {
  /** As it is, through `Into`, or as anything that iterates over such values or entries. */
  form: 'exact' | 'into' | 'list' | 'map';
  /** The argument's type. */
  takes: string;
  /** The expression that makes the value from an argument of this name. */
  convert(name: string): string;
}

export function inputOf(types: Expressions, use: TypeUse): Input {
  const type = types.resolve(use);
  if (type?.kind === 'array' && !types.isNullable(type.items) && converts(types, type.items)) {
    return {
      form: 'list',
      takes: `impl IntoIterator<Item = impl Into<${types.bare(type.items)}>>`,
      convert: (name) => `${imported('runtime', 'root')}::list(${name})`,
    };
  }
  if (type?.kind === 'map') {
    const key = types.mapKey(type);
    const isLoose = !types.isNullable(type.values) && converts(types, type.values);
    const value = isLoose ? `impl Into<${types.of(type.values)}>` : types.of(type.values);
    return {
      form: 'map',
      takes: `impl IntoIterator<Item = (${key === 'String' ? 'impl Into<String>' : key}, ${value})>`,
      convert: (name) => `${imported('runtime', 'root')}::map(${name})`,
    };
  }
  if (!converts(types, use)) return exactly(types.bare(use));
  return {
    form: 'into',
    takes: `impl Into<${types.bare(use)}>`,
    convert: (name) => `${name}.into()`,
  };
}

function exactly(takes: string): Input {
  return { form: 'exact', takes, convert: (name) => name };
}

/** Numbers are left out, since a literal has no type behind `Into`. */
function converts(types: Expressions, use: TypeUse): boolean {
  const type = types.resolve(use);
  if (type?.kind === 'literal') return typeof type.value === 'string';
  // A closed enum takes no text, so that the compiler catches a misspelt value.
  if (type?.kind === 'enum') return !!type.open && type.base === 'string';
  if (type?.kind === 'string') return type.format !== 'date';
  return type?.kind === 'union' || type?.kind === 'any' || type?.kind === 'binary';
}

/** A constant as a value of a type, if that type can hold it. */
export function constantOf(types: Expressions, use: TypeUse, value: Scalar): string | undefined {
  const type = types.resolve(use);
  const key = types.key(use);
  if (type?.kind === 'enum') {
    const member = type.members.find((own) => own.value === value);
    return member && `${types.bare(use)}::${types.member(type, member)}`;
  }
  if (typeof value === 'string') return key === 'String' ? `${quote(value)}.to_owned()` : undefined;
  if (typeof value === 'boolean') return key === 'bool' ? String(value) : undefined;
  if (key === 'f64') return float(value);
  return /^[iu]\d\d$/.test(key) && Number.isInteger(value) ? String(value) : undefined;
}
