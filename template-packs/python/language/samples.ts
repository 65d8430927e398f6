import type { Sample, SampleCall } from 'sdkpress/pack';
import { isStream } from './arguments.js';
import type { Context } from './context.js';
import type { FieldView } from './objects.js';
import { call, list, primitive } from './syntax.js';
import type { MemberView, TypeView } from './types.js';

const CONSTRUCTORS = new Map<string, (text: string) => string>([
  ['string date-time', () => 'dt.datetime.now(dt.timezone.utc)'],
  ['string date', () => 'dt.date(2030, 1, 31)'],
  ['string uuid', (text) => `UUID(${text})`],
  ['string decimal', (text) => `Decimal(${text})`],
  ['number decimal', (text) => `Decimal(${text})`],
  ['string byte', () => 'b"content"'],
]);

/** Writes sample values as Python. */
export class SampleWriter {
  readonly #context: Context;
  readonly #types: Map<string, TypeView>;

  constructor(context: Context, types: TypeView[]) {
    this.#context = context;
    this.#types = new Map(types.map((type) => [type.id, type]));
  }

  body({ operation, body }: SampleCall): string | undefined {
    const format = operation.body?.contents[0]?.format;
    if (!body || !format) return undefined;
    const value = this.of(body);
    const item = format === 'sse' ? `ServerSentEvent(${value})` : value;
    return isStream(format) ? list([item]) : value;
  }

  of(sample: Sample): string {
    switch (sample.kind) {
      case 'literal':
        return primitive(sample.value);
      case 'member': {
        const type = this.#types.get(sample.type.id);
        const members: MemberView[] = type?.form === 'enum' ? type.members : [];
        const member = members.find(({ value }) => value === sample.member.value);
        return member
          ? `models.${type?.identifier}.${member.identifier}`
          : primitive(sample.member.value);
      }
      case 'list':
        return list(sample.items.map((item) => this.of(item)));
      case 'map':
        return '{}';
      case 'variant':
        return this.of(sample.sample);
      case 'object': {
        const type = this.#types.get(sample.type.id);
        const fields: FieldView[] = type?.form === 'class' ? type.properties : [];
        const named = sample.fields.flatMap(({ property, sample: value }) => {
          const field = fields.find(({ name }) => name === property.name);
          return field?.initial ? [] : [[field?.identifier ?? property.name, this.of(value)]];
        });
        const name = `models.${this.#context.names.type(sample.type.id)}`;
        return call(name, [], Object.fromEntries(named));
      }
      case 'scalar': {
        const { kind, format } = sample.type;
        const text = primitive(sample.value);
        return kind === 'binary'
          ? 'b"content"'
          : (CONSTRUCTORS.get(`${kind} ${format}`)?.(text) ?? text);
      }
    }
  }
}
