import {
  defineLanguage,
  type NamedType,
  type Property,
  type TypeUse,
  type UnionType,
} from 'sdkpress/pack';
import { type Data, expression, type View as Sdk, SdkTypes, table } from 'sdkpress/typescript';

export interface View extends Sdk {
  schemas: { identifier: string; expression: string }[];
}

type Schema = Record<string, Data | undefined>;

const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

class Converter {
  readonly #types: SdkTypes;
  readonly #hasDocs: boolean;

  constructor(types: SdkTypes, hasDocs: boolean) {
    this.#types = types;
    this.#hasDocs = hasDocs;
  }

  named(type: NamedType): Schema {
    return { ...this.#notes(type), ...this.#shape(type) };
  }

  /** A reference is a URI, so a name that is not ASCII is percent-encoded. */
  idOf(id: string): string | undefined {
    const name = this.#types.identifier(id);
    return name && encodeURIComponent(name);
  }

  #shape(type: NamedType): Schema {
    switch (type.kind) {
      case 'alias':
        return this.#use(type.type);
      case 'enum':
        return {
          type: type.base,
          [type.open ? 'examples' : 'enum']: type.members.map(({ value }) => value),
        };
      case 'union':
        return this.#union(type);
      case 'object': {
        const required = type.properties.filter((own) => own.required).map(({ name }) => name);
        const others = type.additionalProperties && this.#use(type.additionalProperties);
        return {
          type: 'object',
          properties: table(type.properties.map((own) => [own.name, this.#property(own)])),
          required: required.length > 0 ? required : undefined,
          additionalProperties: type.closed ? false : others,
          ...type.constraints,
        };
      }
    }
  }

  /** `anyOf`, since variants that the spec tells apart by a discriminator alone may overlap. */
  #union({ variants, discriminator }: UnionType): Schema {
    const anyOf = variants.map(({ type, tags, selfTagged, name }) => {
      const isFree =
        !discriminator || selfTagged || tags.length === 0 || name === discriminator.defaultVariant;
      const properties = isFree ? undefined : table([[discriminator.property, { enum: tags }]]);
      return { ...this.#use(type), ...(properties && { type: 'object', properties }) };
    });
    return { anyOf };
  }

  #property(property: Property): Schema {
    const { type, readOnly, writeOnly, default: fallback } = property;
    return { ...this.#notes(property), ...this.#use(type), default: fallback, readOnly, writeOnly };
  }

  #notes({ description, deprecated }: NamedType | Property): Schema {
    return { description: this.#hasDocs ? description : undefined, deprecated };
  }

  #use(use: TypeUse): Schema {
    const schema = { ...this.#bare(use), ...use.constraints } as Schema;
    if (!use.nullable) return schema;
    return typeof schema.type === 'string'
      ? { ...schema, type: [schema.type, 'null'] }
      : { anyOf: [schema, { type: 'null' }] };
  }

  #bare(use: TypeUse): Schema {
    switch (use.kind) {
      case 'ref': {
        const $ref = this.idOf(use.id);
        return $ref ? { $ref } : this.#shape(this.#types.get(use.id));
      }
      case 'array':
        return { type: 'array', items: this.#use(use.items) };
      case 'tuple':
        return {
          type: 'array',
          prefixItems: use.prefix.map((item) => this.#use(item)),
          items: use.rest ? this.#use(use.rest) : false,
        };
      case 'map':
        return {
          type: 'object',
          ...(use.keys && { propertyNames: this.#use(use.keys) }),
          additionalProperties: this.#use(use.values),
        };
      case 'literal':
        return { const: use.value };
      case 'any':
        return {};
      case 'never':
        return { not: {} };
      case 'binary':
        return { type: 'string', contentMediaType: 'application/octet-stream' };
      default:
        return { type: use.kind, format: 'format' in use ? use.format : undefined };
    }
  }
}

export default defineLanguage<object, View, Sdk>({
  prepare({ model, base }) {
    const types = new SdkTypes(model, base);
    const converter = new Converter(types, base.options.docs);
    const schemas = base.types.map(({ id, identifier }) => ({
      identifier: `${identifier}Schema`,
      expression: expression(
        { $schema: DIALECT, $id: converter.idOf(id), ...converter.named(types.get(id)) },
        0,
        50,
      ),
    }));
    return { ...base, schemas };
  },
});
