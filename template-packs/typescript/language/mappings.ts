import {
  imported,
  type MappedType,
  type NamedType,
  SdkpressError,
  type TypeMappings,
  type TypeUse,
} from 'sdkpress/pack';
import type { Names } from './names.js';
import { Code, type Data, primitive, quote } from './syntax.js';

export const MAPPING_KEYS = ['decode', 'encode'] as const;

type Entry = MappedType<(typeof MAPPING_KEYS)[number]>;

/** An existing type that stands in for a format or a schema. */
export interface Mapping {
  expression: string;
  /** The keys of its shape, unless its values stay as JSON has them. */
  converters?: { decode: Code; encode?: Data };
  /** How a README makes one from a JSON value. */
  example?(value: string | number | boolean): string;
}

export interface DecoderView {
  format?: string;
  /** The id of a type. */
  id?: string;
  expression: string;
}

const DOTTED_NAME = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/;

/** The `typeMappings` option as code that imports what it names. */
export class Mappings {
  readonly #option: TypeMappings<(typeof MAPPING_KEYS)[number]>;
  readonly #names: Names;
  readonly #mappings = new Map<Entry, Mapping>();
  readonly #locals = new Map<string, string>();

  constructor(option: TypeMappings<(typeof MAPPING_KEYS)[number]>, names: Names) {
    this.#option = option;
    this.#names = names;
    for (const entry of option.formats.values()) {
      // A class is what a format is mostly mapped to, and a primitive has no constructor.
      const isClass = DOTTED_NAME.test(entry.type) && /(^|\.)[A-Z][^.]*$/.test(entry.type);
      this.#add(entry, entry.decode ?? (isClass ? 'new' : 'none'));
    }
    for (const entry of option.schemas.values()) this.#add(entry, entry.decode ?? 'none');
  }

  /** Whether any value has to be converted. */
  get converts(): boolean {
    return [...this.#mappings.values()].some(({ converters }) => converters);
  }

  /** The functions that make the user's values, for the formats and types that need one. */
  decoders(types: NamedType[]): DecoderView[] {
    const view = (entry: Entry | undefined, place: Omit<DecoderView, 'expression'>) => {
      const decode = entry && this.#mappings.get(entry)?.converters?.decode;
      return decode ? { ...place, expression: decode.text } : [];
    };
    if (!this.converts) return [];
    return [
      ...[...this.#option.formats].flatMap(([format, entry]) => view(entry, { format })),
      ...types.flatMap((type) => view(this.#option.ofSchema(type), { id: type.id })),
    ];
  }

  ofFormat(use: TypeUse): Mapping | undefined {
    const entry = this.#mappings.size > 0 ? this.#option.ofFormat(use) : undefined;
    return entry && this.#mappings.get(entry);
  }

  ofSchema(type: NamedType): Mapping | undefined {
    const entry = this.#mappings.size > 0 ? this.#option.ofSchema(type) : undefined;
    return entry && this.#mappings.get(entry);
  }

  #add(entry: Entry, decode: string): void {
    const { type, from, encode } = entry;
    const value = (name: string): string => this.#reference(name, from, '');
    const expression = from === undefined ? type : this.#reference(type, from, 'type ');
    if (decode === 'none') {
      if (encode !== undefined) throw invalid(`gives ${type} an "encode" but no "decode"`);
      this.#mappings.set(entry, { expression });
      return;
    }
    const converters = {
      decode: new Code(
        decode === 'new'
          ? `(_, exact) => new ${value(type)}(exact)`
          : `(value): ${expression} => ${value(decode)}(value)`,
      ),
      encode: encode && new Code(`(value: ${expression}) => ${value(encode)}(value)`),
    };
    const example: Mapping['example'] = (json) =>
      decode === 'new' ? `new ${type}(${quote(String(json))})` : `${decode}(${primitive(json)})`;
    this.#mappings.set(entry, { expression, converters, example });
  }

  #reference(name: string, from: string | undefined, kind: '' | 'type '): string {
    if (!DOTTED_NAME.test(name)) throw invalid(`names "${name}", which cannot be imported`);
    if (from === undefined) return name;
    const [head = '', ...rest] = name.split('.');
    const key = `${head} ${from}`;
    const local = this.#locals.get(key) ?? this.#names.claim(head, `Mapped${head}`);
    this.#locals.set(key, local);
    const module = from.startsWith('.') ? from.replace(/\.[jt]sx?$/, '') : `npm:${from}`;
    const clause = local === head ? head : `${head} as ${local}`;
    return [imported(local, module, kind + clause), ...rest].join('.');
  }
}

function invalid(problem: string): SdkpressError {
  return new SdkpressError({
    code: 'invalid-option',
    message: `The option "typeMappings" ${problem}.`,
    fix: 'Write an entry like this: { type: Money, from: ../money.js, decode: Money.parse }',
  });
}
