import { plain, type Sample, type TypeUse } from 'sdkpress/pack';
import type { Expressions, Holder } from './expressions.js';
import { composite, constant, type Element } from './syntax.js';
import type { ObjectView, TypeView, UnionView } from './types.js';

type SampleOf<Kind> = Extract<Sample, { kind: Kind }>;

/**
 * Writes samples as code outside the SDK's package. It gives nothing for a value that it cannot
 * make, such as one of the user's types, and what holds that keeps its zero value.
 */
export class SampleWriter {
  /** The standard packages that its code uses. */
  readonly imports = new Set<string>();
  readonly #types: Expressions;
  readonly #views: Map<string, TypeView>;
  readonly #qualifier: string;
  readonly #width: number;

  /** A literal that is wider than `width` has a line for each element. */
  constructor(types: Expressions, views: Map<string, TypeView>, qualifier: string, width: number) {
    this.#types = types;
    this.#views = views;
    this.#qualifier = qualifier;
    this.#width = width;
  }

  held(sample: Sample, use: TypeUse, holder: Holder): string | undefined {
    const code = this.#value(sample, use);
    if (code === undefined || holder === 'value') return code;
    if (holder === 'pointer' && sample.kind === 'object') return `&${code}`;
    const wrapper = holder === 'pointer' ? 'Ptr' : 'NullableOf';
    const name = this.#name(use);
    const isInferred = name === 'string' || name === 'bool' || sample.kind === 'variant';
    return name && `${this.#qualifier}${wrapper}${isInferred ? '' : `[${name}]`}(${code})`;
  }

  reader(): string {
    this.imports.add('strings');
    return 'strings.NewReader("content")';
  }

  #name(use: TypeUse): string | undefined {
    const marked = this.#types.bare(use);
    const name = plain(marked);
    if (/\btime\.Time$/.test(name)) this.imports.add('time');
    else if (name !== marked || this.#holdsMapped(use)) return undefined;
    return name;
  }

  /** A type that the user writes within the package would need its qualifier. */
  #holdsMapped(use: TypeUse): boolean {
    if (use.kind === 'array') return this.#holdsMapped(use.items);
    if (use.kind === 'map') return this.#holdsMapped(use.values);
    if (use.kind === 'tuple') return use.prefix.some((item) => this.#holdsMapped(item));
    return use.kind !== 'ref' && !this.#types.resolve(use);
  }

  #viewOf(use: TypeUse): TypeView | undefined {
    const type = this.#types.resolve(use);
    return type && 'origin' in type ? this.#views.get(type.id) : undefined;
  }

  #literal(use: TypeUse, elements: Element[]): string | undefined {
    const name = this.#name(use);
    return name && composite(name, elements, this.#width);
  }

  #value(sample: Sample, use: TypeUse): string | undefined {
    const [type, view] = [this.#types.resolve(use), this.#viewOf(use)];
    if (!type) return undefined;
    switch (sample.kind) {
      case 'object':
        return view?.kind === 'object' ? this.#literal(use, this.#fields(sample, view)) : undefined;
      case 'member': {
        const members = view?.kind === 'enum' ? view.members : [];
        const member = members.find(({ value }) => value === sample.member.value);
        return member && this.#qualifier + member.identifier;
      }
      case 'variant':
        return view?.kind === 'union' ? this.#variant(sample, view) : undefined;
      case 'list': {
        if (type.kind !== 'array' && type.kind !== 'tuple') return undefined;
        const elements = sample.items.map((own, at) => {
          const item = type.kind === 'array' ? type.items : (type.prefix[at] ?? type.rest);
          const isTyped = type.kind === 'array' || this.#types.tupleItem(type);
          const isPointer = isTyped && item?.nullable && !this.#types.isAny(item);
          return { code: item && this.held(own, item, isPointer ? 'pointer' : 'value') };
        });
        return this.#literal(use, elements);
      }
      case 'map':
        return this.#literal(use, []);
      case 'literal':
        return sample.value === null ? undefined : constant(sample.value);
      case 'scalar':
        return this.#scalar(sample);
    }
  }

  #fields({ fields }: SampleOf<'object'>, view: ObjectView): Element[] {
    return fields.flatMap(({ property, sample }) => {
      const field = view.properties.find(({ name }) => name === property.name);
      if (!field || (sample.kind === 'literal' && field.type.kind === 'literal')) return [];
      return { key: field.identifier, code: this.held(sample, field.type, field.holder) };
    });
  }

  #variant({ variant: wanted, sample }: SampleOf<'variant'>, view: UnionView): string | undefined {
    const typeOf = (use: TypeUse): string => this.#types.bare(use, true);
    const variant = view.variants.find(({ type }) => typeOf(type) === typeOf(wanted.type));
    if (!variant) return undefined;
    const call = (maker: string, code: string | undefined): string | undefined =>
      code && `${this.#qualifier}${maker}(${code})`;
    if (this.#types.isAny(variant.type)) return call(variant.maker, '[]byte("{}")');
    const short = view.tagMakers?.find(({ maker }) => maker === variant.maker);
    if (!short?.field)
      return call(short?.identifier ?? variant.maker, this.#value(sample, wanted.type));
    const { identifier, choices } = short.field;
    const object = this.#viewOf(variant.type);
    const fields =
      sample.kind === 'object' && object?.kind === 'object' ? this.#fields(sample, object) : [];
    const code = choices ? '"text"' : fields.find(({ key }) => key === identifier)?.code;
    return call(short.identifier, code);
  }

  #scalar({ type, value }: SampleOf<'scalar'>): string {
    if (type.kind === 'binary') return `${this.#qualifier}FilePart{Content: ${this.reader()}}`;
    const format = type.kind === 'string' && type.format;
    if (format === 'byte') return '[]byte("hello")';
    if (format !== 'date' && format !== 'date-time') return constant(value);
    this.imports.add('time');
    return format === 'date' ? `${this.#qualifier}CivilDateOf(time.Now())` : 'time.Now()';
  }
}
