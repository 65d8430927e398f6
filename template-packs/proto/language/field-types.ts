import {
  imported,
  type NamedType,
  type ScalarUse,
  type TypeMappings,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { typeName } from './syntax.js';

/** What a field can be declared as. */
export interface FieldType {
  kind: 'scalar' | 'message' | 'repeated' | 'map';
  /** Without `repeated`. */
  expression: string;
  /** What it is on the wire, whatever things are called. A field that changes this is a new one. */
  signature: string;
  /** Its part in the name of a wrapper. */
  word: string;
}

/** A message whose one field is a list or a map, for the places that cannot hold those. */
export interface Wrapper {
  id: string;
  identifier: string;
  values: FieldType;
}

const INTEGER_FORMATS = /^(u?int32|uint64)$/;

/** Maps uses of types to proto's, and collects the wrappers that this takes. */
export class FieldTypes {
  readonly wrappers = new Map<string, Wrapper>();
  readonly #context: Context;
  readonly #mappings: TypeMappings;
  readonly #identifiers = new Map<string, string>();

  constructor(context: Context, types: NamedType[], mappings: TypeMappings) {
    this.#context = context;
    this.#mappings = mappings;
    for (const type of types.filter((own) => this.isDeclared(own))) {
      this.#identifiers.set(type.id, context.scope.claim(typeName(type.name)));
    }
  }

  /** Proto has no aliases, and an enum that allows any value is just its base type. */
  isDeclared(type: NamedType): boolean {
    if (this.#mappings.ofSchema(type)) return false;
    if (type.kind === 'alias') return type.recursive === true && type.type.kind !== 'ref';
    return type.kind !== 'enum' || !type.open;
  }

  identifier(id: string): string {
    return this.#identifiers.get(id) ?? id;
  }

  of(use: TypeUse, pointer: string): FieldType {
    switch (use.kind) {
      case 'ref':
        return this.#named(this.#context.index.get(use.id), pointer);
      case 'array':
      case 'map': {
        const stated = use.kind === 'array' ? use.items : use.values;
        const inner = (stated.kind === 'any' && stated.usual) || stated;
        if (use.kind === 'map' && inner.kind === 'any') return this.wellKnown('Struct', 'struct');
        const { expression, signature, word } = this.single(inner, pointer);
        if (inner.nullable)
          this.#context.widened(pointer, 'A list or map in proto3 cannot hold null.');
        return use.kind === 'array'
          ? {
              kind: 'repeated',
              expression,
              signature: `repeated ${signature}`,
              word: `${word}List`,
            }
          : {
              kind: 'map',
              expression: `map<string, ${expression}>`,
              signature: `map ${signature}`,
              word: `${word}Map`,
            };
      }
      case 'tuple':
        this.#context.widened(
          pointer,
          'proto3 has no tuples, so this is a list of any JSON values.',
        );
        return this.wellKnown('ListValue', 'struct');
      case 'literal': {
        const { value } = use;
        const kind = Number.isInteger(value) ? 'integer' : (typeof value as ScalarUse['kind']);
        return this.#scalar({ kind });
      }
      case 'any':
        return use.usual ? this.of(use.usual, pointer) : this.wellKnown('Value', 'struct');
      case 'null':
      case 'never':
        return this.wellKnown('Value', 'struct');
      default:
        return this.#scalar(use);
    }
  }

  /** The same, for an item, a map's value or a member of a `oneof`. */
  single(use: TypeUse, pointer: string): FieldType {
    const type = this.of(use, pointer);
    if (type.kind === 'scalar' || type.kind === 'message') return type;
    const id = `(${type.signature})`;
    let wrapper = this.wrappers.get(id);
    if (!wrapper) {
      wrapper = {
        id,
        identifier: this.#context.scope.claim(type.word, `${type.word}Wrapper`),
        values: type,
      };
      this.wrappers.set(id, wrapper);
    }
    return this.#local('message', wrapper.identifier, id);
  }

  wellKnown(name: string, file: string): FieldType {
    // A name is looked up from the innermost part of the package outwards.
    const isShadowed = /\.google(\.|$)/.test(this.#context.namespace);
    const text = `${isShadowed ? '.' : ''}google.protobuf.${name}`;
    const expression = imported(text, `google/protobuf/${file}.proto`);
    return { kind: 'message', expression, signature: `google.protobuf.${name}`, word: name };
  }

  #named(type: NamedType, pointer: string): FieldType {
    const mapped = this.#mappings.ofSchema(type);
    if (mapped) return mappedType(mapped.type, mapped.from);
    if (this.isDeclared(type)) {
      const isEnum = type.kind === 'enum';
      return this.#local(isEnum ? 'scalar' : 'message', this.identifier(type.id), ownerOf(type));
    }
    if (type.kind === 'alias') return this.of(type.type, pointer);
    return this.#scalar({ kind: type.kind === 'enum' ? type.base : 'string' });
  }

  #local(kind: FieldType['kind'], word: string, signature: string): FieldType {
    // A map field declares a nested `…Entry` message, which would hide one of the same name.
    const text = word.endsWith('Entry') ? `.${this.#context.namespace}.${word}` : word;
    return { kind, expression: imported(text, this.#context.typesFile, word), signature, word };
  }

  #scalar(use: ScalarUse): FieldType {
    const mapped = this.#mappings.ofFormat(use);
    if (mapped) return mappedType(mapped.type, mapped.from);
    const { kind, format = '' } = use;
    if (kind === 'string' && format === 'date-time')
      return this.wellKnown('Timestamp', 'timestamp');
    const name = {
      string: format === 'byte' ? 'bytes' : 'string',
      binary: 'bytes',
      boolean: 'bool',
      integer: INTEGER_FORMATS.test(format) ? format : 'int64',
      number: format === 'float' ? 'float' : 'double',
    }[kind];
    return {
      kind: 'scalar',
      expression: name,
      signature: name,
      word: name.replace(/^./, (c) => c.toUpperCase()),
    };
  }
}

/** What a type's numbers are kept under. It is made from the id, so an alias changes none. */
export function ownerOf({ kind, id }: NamedType): string {
  return `${kind === 'enum' ? 'enum' : 'message'} ${id}`;
}

function mappedType(type: string, from: string | undefined): FieldType {
  const word = type.replace(/^.*\./, '').replace(/^./, (letter) => letter.toUpperCase());
  const expression = from === undefined ? type : imported(type, from);
  return {
    kind: /^[a-z\d]+$/.test(type) ? 'scalar' : 'message',
    expression,
    signature: type,
    word,
  };
}
