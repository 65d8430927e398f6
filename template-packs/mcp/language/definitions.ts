import {
  type Constraints,
  type NamedType,
  oneLine,
  type TypeUse,
  type ViewModel,
  withoutHtml,
} from 'sdkpress/pack';
import { regexOf, SdkTypes, type View } from 'sdkpress/typescript';

export type Schema = Record<string, unknown>;

/** A file's content. A path would let a model read any file on the machine. */
const BYTES = {
  type: 'object',
  description: 'A file, by its content.',
  properties: {
    base64: { type: 'string' },
    fileName: { type: 'string' },
    contentType: { type: 'string' },
  },
  required: ['base64'],
  additionalProperties: false,
};

/** Prose on one line, cut to spare a model's context. */
export function brief(text: string | undefined, length = 300): string | undefined {
  const characters = [
    ...oneLine(withoutHtml(text ?? '').replace(/\[([^[\]]*)\]\([^()\s]*\)/g, '$1')).trim(),
  ];
  return (
    characters.slice(0, length).join('') + (characters.length > length ? '…' : '') || undefined
  );
}

/** The JSON Schemas of what a model may send. A named type is written once, when first used. */
export class Definitions {
  readonly types: SdkTypes;
  readonly #used = new Map<string, NamedType>();

  constructor(model: ViewModel, view: View) {
    this.types = new SdkTypes(model, view);
  }

  of(use: TypeUse, description?: string): Schema {
    const schema = { ...this.#bare(use), ...checkable(use.constraints) };
    return {
      ...(use.nullable ? { anyOf: [schema, { type: 'null' }] } : schema),
      description: brief(description),
    };
  }

  /** Call it last. The map grows while it is walked. */
  used(): [string, Schema][] {
    const all: [string, Schema][] = [];
    for (const [name, type] of this.#used)
      all.push([name, { ...this.#named(type), description: brief(type.description) }]);
    return all;
  }

  #named(type: NamedType): Schema {
    switch (type.kind) {
      case 'alias':
        return this.of(type.type);
      case 'enum':
        return {
          type: type.base,
          [type.open ? 'examples' : 'enum']: type.members.map(({ value }) => value),
        };
      case 'union': {
        const tag = type.discriminator?.property;
        const variants = type.variants.map(({ type: use, tags, selfTagged }) =>
          tag === undefined || selfTagged || tags.length === 0
            ? this.of(use)
            : { allOf: [this.of(use), { properties: { [tag]: { enum: tags } } }] },
        );
        return { anyOf: variants };
      }
      case 'object': {
        const sent = type.properties.filter(({ readOnly }) => !readOnly);
        const required = sent.filter((own) => own.required).map(({ name }) => name);
        return {
          type: 'object',
          properties: Object.fromEntries(
            sent.map((own) => [own.name, this.of(own.type, own.description)]),
          ),
          required: required.length > 0 ? required : undefined,
          additionalProperties: type.closed
            ? false
            : type.additionalProperties && this.of(type.additionalProperties),
        };
      }
    }
  }

  #bare(use: TypeUse): Schema {
    switch (use.kind) {
      case 'ref': {
        const type = this.types.get(use.id);
        // A reference is a URI, and the SDK's names need not be ASCII.
        const name = encodeURIComponent(this.types.identifier(use.id) ?? type.name).replaceAll(
          '%',
          '-',
        );
        this.#used.set(name, type);
        return { $ref: `#/$defs/${name}` };
      }
      case 'array':
        return { type: 'array', items: this.of(use.items) };
      case 'tuple':
        return {
          type: 'array',
          prefixItems: use.prefix.map((item) => this.of(item)),
          items: use.rest ? this.of(use.rest) : false,
        };
      case 'map':
        return { type: 'object', additionalProperties: this.of(use.values) };
      case 'literal':
        return { const: use.value };
      case 'any':
        return {};
      case 'never':
        return { not: {} };
      case 'binary':
        return BYTES;
      default:
        return {
          type: use.kind,
          format:
            'format' in use && /^date(-time)?$/.test(use.format ?? '') ? use.format : undefined,
        };
    }
  }
}

/** A pattern that JavaScript cannot read would fail every call. */
function checkable({ pattern, ...others }: Constraints = {}): Schema {
  return {
    ...others,
    pattern: pattern !== undefined && regexOf(pattern)?.unicode ? pattern : undefined,
  };
}
