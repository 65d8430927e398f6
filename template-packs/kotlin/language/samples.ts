import type { ContentPlan, Sample, TypeUse } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { ClassView } from './objects.js';
import { call, primitive } from './syntax.js';
import type { TypeView } from './types.js';

const UPLOAD = 'Upload("content".toByteArray())';
const JSON_PACKAGE = 'kotlinx.serialization.json';
const BY_FORMAT = new Map([
  ['date-time', 'java.time.OffsetDateTime.now()'],
  ['date', 'java.time.LocalDate.of(2030, 1, 31)'],
  ['byte', 'okio.ByteString.of(1, 2, 3)'],
]);

/** Stands for a value that only the user can write, such as one of their own types. */
export const PLACEHOLDER = 'TODO()';

type SampleOf<Kind> = Extract<Sample, { kind: Kind }>;

/** Writes sample values as Kotlin. */
export class SampleWriter {
  readonly #context: Context;
  readonly #types: Map<string, TypeView>;

  constructor(context: Context, types: TypeView[]) {
    this.#context = context;
    this.#types = new Map(types.map((type) => [type.id, type]));
  }

  body({ kind, type, isSequence }: ContentPlan, sample: Sample | undefined): string {
    if (kind === 'text') return '"text"';
    if (kind === 'bytes') return UPLOAD;
    const value = sample ? this.of(type, sample) : PLACEHOLDER;
    return isSequence ? callOf('listOf', [value]) : value;
  }

  of(use: TypeUse, sample: Sample): string {
    return this.#value(use, sample) ?? PLACEHOLDER;
  }

  #value(use: TypeUse, sample: Sample): string | undefined {
    const { aliases, types } = this.#context;
    const target = aliases.target(use);
    if (aliases.mapped(target)) return undefined;
    if (types.isAny(use)) {
      return sample.kind === 'literal' && sample.value !== null
        ? `${JSON_PACKAGE}.JsonPrimitive(${primitive(sample.value)})`
        : `${JSON_PACKAGE}.JsonNull`;
    }
    const view = 'id' in target ? this.#types.get(target.id) : undefined;
    if (view?.form === 'holder') return callOf(view.identifier, [this.of(view.type, sample)]);
    switch (sample.kind) {
      case 'literal':
        return sample.value === null ? undefined : types.constant(use, sample.value);
      case 'scalar':
        if (sample.type.kind === 'binary') return UPLOAD;
        return types.constant(use, sample.value) ?? BY_FORMAT.get(sample.type.format ?? '');
      case 'map':
        return 'emptyMap()';
      case 'list': {
        const item =
          target.kind === 'array' ? target.items : target.kind === 'tuple' && types.itemOf(target);
        return callOf('listOf', item ? sample.items.map((own) => this.of(item, own)) : []);
      }
      case 'member':
        return view?.form === 'enum'
          ? `${view.identifier}.${view.members[0]?.identifier}`
          : undefined;
      case 'variant': {
        const variant =
          view?.form === 'union'
            ? view.variants.find(({ name }) => name === sample.variant.name)
            : undefined;
        const value = this.of(sample.variant.type, sample.sample);
        return variant?.wraps
          ? callOf(`${view?.identifier}.${variant.identifier}`, [value])
          : value;
      }
      case 'object':
        return view?.form === 'object' ? this.#object(view.classes, sample) : undefined;
    }
  }

  /** Each class but the last holds the next. */
  #object([first, ...later]: ClassView[], sample: SampleOf<'object'>): string | undefined {
    if (!first || (first.fields.length === 0 && !first.rest)) return first?.identifier;
    const args = sample.fields.flatMap(({ property, sample: own }) => {
      const field = first.fields.find(({ name }) => name === property.name);
      return !field || field.initial ? [] : `${field.identifier} = ${this.of(property.type, own)}`;
    });
    if (first.rest && !first.rest.initial)
      args.push(`${first.rest.identifier} = ${this.#object(later, sample)}`);
    return callOf(first.identifier, args);
  }
}

function callOf(callee: string, args: string[]): string {
  return call(callee, args, 40);
}
