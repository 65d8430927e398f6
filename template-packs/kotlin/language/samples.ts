import type { Sample, SampleCall, TypeUse } from 'sdkpress/pack';
import type { Context } from './context.js';
import { call, primitive } from './syntax.js';
import type { TypeView } from './types.js';

const UPLOAD = 'Upload("content".toByteArray())';
const JSON_PACKAGE = 'kotlinx.serialization.json';
const BY_FORMAT = new Map([
  ['date-time', 'java.time.OffsetDateTime.now()'],
  ['date', 'java.time.LocalDate.of(2030, 1, 31)'],
  ['byte', 'okio.ByteString.of(1, 2, 3)'],
]);

/** Writes sample values as Kotlin. It gives nothing for a value that holds one of the user's own types. */
export class SampleWriter {
  readonly #context: Context;
  readonly #types: Map<string, TypeView>;

  constructor(context: Context, types: TypeView[]) {
    this.#context = context;
    this.#types = new Map(types.map((type) => [type.id, type]));
  }

  body({ operation, body }: SampleCall): string | undefined {
    const content = this.#context.plan.operation(operation.id).body?.contents[0];
    if (!content || !body) return undefined;
    if (content.kind === 'text') return '"text"';
    if (content.kind === 'bytes') return UPLOAD;
    const value = this.of(content.type, body);
    return content.isSequence ? this.#call('listOf', [value]) : value;
  }

  of(use: TypeUse, sample: Sample): string | undefined {
    const { aliases, types } = this.#context;
    const target = aliases.target(use);
    if (aliases.mapped(target) || target.kind === 'alias') return undefined;
    if (types.isAny(use)) {
      return sample.kind === 'literal' && sample.value !== null
        ? `${JSON_PACKAGE}.JsonPrimitive(${primitive(sample.value)})`
        : `${JSON_PACKAGE}.JsonNull`;
    }
    const view = 'id' in target ? this.#types.get(target.id) : undefined;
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
        return this.#call(
          'listOf',
          sample.items.map((own) => (item ? this.of(item, own) : undefined)),
        );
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
          ? this.#call(`${view?.identifier}.${variant.identifier}`, [value])
          : value;
      }
      case 'object': {
        if (view?.form !== 'object') return undefined;
        if (view.properties.length === 0 && !view.additionalProperties) return view.identifier;
        const args = sample.fields.flatMap(({ property, sample: own }) => {
          const field = view.properties.find(({ name }) => name === property.name);
          const value = this.of(property.type, own);
          return field?.initial ? [] : [value && `${field?.identifier} = ${value}`];
        });
        return this.#call(view.identifier, args);
      }
    }
  }

  #call(callee: string, args: (string | undefined)[]): string | undefined {
    return args.every((own) => own !== undefined) ? call(callee, args, 40) : undefined;
  }
}
