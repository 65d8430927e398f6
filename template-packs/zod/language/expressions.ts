import {
  type ArrayUse,
  type Constraints,
  type Finding,
  imported,
  type ScalarUse,
  type TupleUse,
  type TypeUse,
} from 'sdkpress/pack';
import {
  primitive,
  quote,
  regexOf,
  runtimeType,
  type SdkTypes,
  useNamespace,
  type View,
} from 'sdkpress/typescript';

export const Z = useNamespace('z', 'npm:zod');

export function check(name: string): string {
  return imported(name, 'zod/checks');
}

const FORMATS = new Map([
  ['date-time', 'iso.datetime({ offset: true })'],
  ['date', 'iso.date()'],
  ['email', 'email()'],
  ['uuid', 'guid()'],
  ['uri', 'url()'],
  ['url', 'url()'],
  ['ipv4', 'ipv4()'],
  ['ipv6', 'ipv6()'],
  ['byte', 'base64()'],
]);
const NUMBER_CHECKS = {
  minimum: 'gte',
  maximum: 'lte',
  exclusiveMinimum: 'gt',
  exclusiveMaximum: 'lt',
  multipleOf: 'multipleOf',
};
const MAX_TUPLE_ITEMS = 99;

/** Writes uses of types as Zod schemas. */
export class Expressions {
  readonly #types: SdkTypes;
  readonly #sdk: View;
  readonly #nameOf: (id: string) => string;
  readonly #warn: (finding: Finding) => void;

  constructor(
    types: SdkTypes,
    sdk: View,
    nameOf: (id: string) => string,
    warn: (finding: Finding) => void,
  ) {
    this.#types = types;
    this.#sdk = sdk;
    this.#nameOf = nameOf;
    this.#warn = warn;
  }

  of(use: TypeUse, pointer: string): string {
    const schema = this.#bare(use, pointer);
    return use.nullable ? `${schema}.nullable()` : schema;
  }

  union(members: string[]): string {
    const distinct = [...new Set(members)];
    return distinct.length === 1 ? distinct.join() : `${Z}.union([${distinct.join(', ')}])`;
  }

  keyCount({ minProperties, maxProperties }: Constraints = {}): string {
    if (!minProperties && maxProperties === undefined) return '';
    return `.check(${check('keyCount')}(${[minProperties ?? 0, maxProperties ?? []].flat().join(', ')}))`;
  }

  #bare(use: TypeUse, pointer: string): string {
    // The spec's rules are for the value on the wire, which the user's type has replaced.
    if (this.#types.isMapped(use)) return `${Z}.custom<never>()`;
    switch (use.kind) {
      case 'ref': {
        const type = this.#types.get(use.id);
        if (type.kind === 'union' && !this.#types.identifier(use.id)) {
          return this.union(type.variants.map((variant) => this.of(variant.type, pointer)));
        }
        const name = imported(this.#nameOf(use.id), 'zod/types');
        return use.recursive ? `${Z}.lazy(() => ${name})` : name;
      }
      case 'string':
        return this.#string(use, pointer);
      case 'integer':
      case 'number':
        return this.#number(use);
      case 'binary':
        return this.#sdk.options.client
          ? `${Z}.custom<${runtimeType('FileUpload')}>(${check('isFile')})`
          : `${Z}.custom<Blob>(${check('isFile')})`;
      case 'literal':
        return `${Z}.literal(${primitive(use.value)})`;
      case 'array':
        return this.#array(use, pointer);
      case 'tuple':
        return this.#tuple(use, pointer);
      case 'map':
        return `${Z}.record(${Z}.string(), ${this.of(use.values, pointer)})${this.keyCount(use.constraints)}`;
      case 'any':
        // Any value is valid, and yet the type has to be the SDK's.
        return use.usual
          ? `${this.of(use.usual, pointer)}.or(${Z}.custom<never>())`
          : `${Z}.unknown()`;
      default:
        return `${Z}.${use.kind}()`;
    }
  }

  #string(use: ScalarUse, pointer: string): string {
    if (this.#types.conversion(use)) return `${Z}.date()`;
    const { minLength, maxLength, pattern } = use.constraints ?? {};
    const base = `${Z}.${FORMATS.get(use.format ?? '') ?? 'string()'}`;
    const regex = pattern === undefined ? undefined : this.#regex(pattern, pointer);
    return (
      base + call('min', minLength || undefined) + call('max', maxLength) + call('regex', regex)
    );
  }

  #regex(pattern: string, pointer: string): string | undefined {
    const flags = regexOf(pattern)?.flags;
    if (flags !== undefined) return `new RegExp(${quote(pattern)}${flags && ", 'u'"})`;
    const message = `JavaScript cannot read the pattern ${JSON.stringify(pattern)}, so Zod does not check it.`;
    this.#warn({
      code: 'invalid-pattern',
      message,
      fix: 'Write it in the syntax of ECMA-262.',
      pointer,
    });
    return undefined;
  }

  #number(use: ScalarUse): string {
    const isBig = this.#types.conversion(use) === 'bigint';
    // Zod's own integer ends at 2^53.
    const whole = /^u?int64$/.test(use.format ?? '')
      ? 'number().multipleOf(1)'
      : use.format === 'int32'
        ? 'int32()'
        : 'int()';
    const checks = Object.entries(NUMBER_CHECKS).map(([keyword, method]) => {
      const bound = use.constraints?.[keyword as keyof typeof NUMBER_CHECKS];
      if (bound === undefined || (keyword === 'multipleOf' && bound <= 0)) return '';
      if (!isBig) return call(method, bound);
      if (keyword === 'multipleOf' && !Number.isInteger(bound)) return '';
      return call(
        method,
        `${BigInt((method === 'gte' || method === 'lt' ? Math.ceil : Math.floor)(bound))}n`,
      );
    });
    return `${Z}.${isBig ? 'bigint()' : use.kind === 'integer' ? whole : 'number()'}${checks.join('')}`;
  }

  #array({ items, constraints = {} }: ArrayUse, pointer: string): string {
    const { minItems = 0, maxItems, uniqueItems } = constraints;
    const item = this.of(items, pointer);
    const distinct = uniqueItems ? `.check(${check('unique')})` : '';
    const isTuple =
      this.#sdk.options.tuples &&
      (this.#sdk.options.openTuples || minItems === maxItems) &&
      Number.isInteger(minItems) &&
      minItems > 0 &&
      minItems <= MAX_TUPLE_ITEMS;
    if (!isTuple)
      return `${Z}.array(${item})${call('min', minItems || undefined)}${call('max', maxItems)}${distinct}`;
    if (minItems === maxItems) return `${check('exactly')}(${item}, ${minItems})${distinct}`;
    return `${check('atLeast')}(${item}, ${minItems})${most(maxItems)}${distinct}`;
  }

  #tuple({ prefix, rest, constraints = {} }: TupleUse, pointer: string): string {
    const { minItems = prefix.length, maxItems } = constraints;
    const slots = prefix.map(
      (item, at) => this.of(item, pointer) + (at < minItems ? '' : '.exactOptional()'),
    );
    const tuple = `${Z}.tuple([${slots.join(', ')}]${rest ? `, ${this.of(rest, pointer)}` : ''})`;
    const least = minItems > prefix.length ? `.check(${Z}.minLength(${minItems}))` : '';
    return tuple + least + (rest ? most(maxItems) : '');
  }
}

function most(count: number | undefined): string {
  return count === undefined ? '' : `.check(${Z}.maxLength(${count}))`;
}

function call(method: string, argument: string | number | undefined): string {
  return argument === undefined ? '' : `.${method}(${argument})`;
}
