import { plain, type Sample, type TypeUse } from 'sdkpress/pack';
import type { Context } from './context.js';
import { bareExpression, isMapped } from './expressions.js';
import { enclosed, primitive, quote } from './syntax.js';
import type { TypeView, UnionView } from './types.js';

const DATA = 'Data("hello".utf8)';
export const UPLOAD = `UploadData(${DATA})`;

const BY_TYPE = new Map([
  ['Date', 'Date()'],
  ['CalendarDate', 'CalendarDate(year: 2030, month: 1, day: 31)'],
  ['Data', DATA],
  ['UploadData', UPLOAD],
]);

/** Writes samples as code, for a place whose type the compiler knows. */
export class SampleWriter {
  readonly #context: Context;
  readonly #types: Map<string, TypeView>;

  constructor(context: Context, types: TypeView[]) {
    this.#context = context;
    this.#types = new Map(types.map((type) => [type.id, type]));
  }

  write(sample: Sample, use: TypeUse): string {
    const context = this.#context;
    // All that is known of a type of the user's is that it can be decoded.
    if (isMapped(context, use)) return `try (${jsonLiteral(sample)} as JSONValue).decode()`;
    const named = use.kind === 'ref' ? this.#types.get(use.id) : undefined;
    if (named?.kind === 'alias') {
      const value = this.write(sample, named.type);
      return named.isWrapper ? `${named.identifier}(${value})` : value;
    }
    switch (sample.kind) {
      case 'scalar':
        return BY_TYPE.get(plain(bareExpression(context, sample.type))) ?? primitive(sample.value);
      case 'literal':
        return sample.value === null ? 'JSONValue.null' : primitive(sample.value);
      case 'map':
        return '[:]';
      case 'list':
        return this.#list(sample.items, use);
      case 'member': {
        const members = named?.kind === 'enum' ? named.members : [];
        return `.${members.find(({ value }) => value === sample.member.value)?.identifier}`;
      }
      case 'variant':
        return named?.kind === 'union'
          ? this.#variant(named, sample.variant.name, sample.sample)
          : '';
      case 'object': {
        const properties = named?.kind === 'object' ? named.properties : [];
        const args = properties.flatMap(({ name, identifier, type, initial, required, writer }) => {
          const value = sample.fields.find(({ property }) => property.name === name)?.sample;
          if (!value || (required && initial)) return [];
          const code = this.write(value, type);
          return `${identifier}: ${writer === 'nullable' ? `.value(${code})` : code}`;
        });
        return enclosed(`${named?.identifier}(`, args, ')');
      }
    }
  }

  #list(items: Sample[], use: TypeUse): string {
    const isMixed = bareExpression(this.#context, use) === '[JSONValue]';
    const codes = items.map((item, at) => {
      const tupleItem = use.kind === 'tuple' ? (use.prefix[at] ?? use.rest) : undefined;
      const type = use.kind === 'array' ? use.items : tupleItem;
      return type && !isMixed ? this.write(item, type) : jsonLiteral(item);
    });
    return enclosed('[', codes, ']');
  }

  #variant({ variants, literals }: UnionView, name: string, sample: Sample): string {
    const variant = variants.find((own) => own.name === name);
    if (!variant?.expression) return `.${variant?.identifier}`;
    const payload = this.write(sample, variant.type);
    // A sample's number is whole, so as a literal it may stand for another variant than a float's.
    const isLiteral = literals.some(
      (own) => own.variant === variant.identifier && own.label !== 'floatLiteral',
    );
    return isLiteral ? payload : enclosed(`.${variant.identifier}(`, [payload], ')');
  }
}

/** A sample as the literal of a `JSONValue`. */
function jsonLiteral(sample: Sample): string {
  switch (sample.kind) {
    case 'scalar':
    case 'literal':
      return sample.value === null ? '.null' : primitive(sample.value);
    case 'member':
      return primitive(sample.member.value);
    case 'variant':
      return jsonLiteral(sample.sample);
    case 'list':
      return enclosed('[', sample.items.map(jsonLiteral), ']');
    default: {
      const fields = sample.kind === 'object' ? sample.fields : [];
      const pairs = fields.map((own) => `${quote(own.property.name)}: ${jsonLiteral(own.sample)}`);
      return pairs.length > 0 ? enclosed('[', pairs, ']') : '[:]';
    }
  }
}
