import { plain, type Sample, type TypeUse } from 'sdkpress/pack';
import type { Expressions, Holder } from './expressions.js';
import { constant } from './syntax.js';
import type { TypeView } from './types.js';

/** Writes samples as code outside the SDK's package. */
export class SampleWriter {
  /** The standard packages that its code uses. */
  readonly imports = new Set<string>();
  /** Whether it met a type that it cannot make, such as one of the user's. */
  hasFailed = false;
  readonly #types: Expressions;
  readonly #views: Map<string, TypeView>;
  readonly #qualifier: string;

  constructor(types: Expressions, views: Map<string, TypeView>, qualifier: string) {
    this.#types = types;
    this.#views = views;
    this.#qualifier = qualifier;
  }

  held(sample: Sample, use: TypeUse, holder: Holder): string {
    const code = this.#value(sample, use);
    if (holder === 'value') return code;
    if (holder === 'pointer' && sample.kind === 'object') return `&${code}`;
    const wrapper = holder === 'pointer' ? 'Ptr' : 'NullableOf';
    return `${this.#qualifier}${wrapper}[${this.#name(use)}](${code})`;
  }

  reader(): string {
    this.imports.add('strings');
    return 'strings.NewReader("content")';
  }

  #name(use: TypeUse): string {
    const marked = this.#types.bare(use);
    const name = plain(marked);
    if (/\btime\.Time$/.test(name)) this.imports.add('time');
    else if (name !== marked) this.hasFailed = true;
    return name;
  }

  #value(sample: Sample, use: TypeUse): string {
    const type = this.#types.resolve(use);
    const view = type && 'origin' in type ? this.#views.get(type.id) : undefined;
    if (sample.kind === 'object' && view?.kind === 'object') {
      const fields = sample.fields.flatMap(({ property, sample: own }) => {
        const field = view.properties.find(({ name }) => name === property.name);
        if (!field || (own.kind === 'literal' && field.type.kind === 'literal')) return [];
        return `${field.identifier}: ${this.held(own, field.type, field.holder)}`;
      });
      return `${this.#name(use)}{${fields.join(', ')}}`;
    }
    if (sample.kind === 'member' && view?.kind === 'enum') {
      const member = view.members.find(({ value }) => value === sample.member.value);
      return this.#qualifier + member?.identifier;
    }
    if (sample.kind === 'variant' && view?.kind === 'union') {
      const variant = view.variants.find(({ type: own }) => own === sample.variant.type);
      if (variant && !this.#types.isAny(variant.type))
        return `${this.#qualifier}${variant.maker}(${this.#value(sample.sample, variant.type)})`;
    }
    if (sample.kind === 'list' && type?.kind === 'array') {
      const { items } = type;
      const holder = items.nullable && !this.#types.isAny(items) ? 'pointer' : 'value';
      const codes = sample.items.map((own) => this.held(own, items, holder));
      return `${this.#name(use)}{${codes.join(', ')}}`;
    }
    if (sample.kind === 'map' && type) return `${this.#name(use)}{}`;
    if (sample.kind === 'literal') return sample.value === null ? 'nil' : constant(sample.value);
    if (sample.kind === 'scalar' && type) return this.#scalar(sample);
    this.hasFailed = true;
    return '';
  }

  #scalar({ type, value }: Extract<Sample, { kind: 'scalar' }>): string {
    if (type.kind === 'binary') return `${this.#qualifier}FilePart{Content: ${this.reader()}}`;
    const format = type.kind === 'string' && type.format;
    if (format === 'byte') return '[]byte("hello")';
    if (format !== 'date' && format !== 'date-time') return constant(value);
    this.imports.add('time');
    return format === 'date' ? `${this.#qualifier}CivilDateOf(time.Now())` : 'time.Now()';
  }
}
