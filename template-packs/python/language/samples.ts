import type { ClientPlan, Sample, SampleCall } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Located } from './functions.js';
import type { FieldView } from './objects.js';
import type { MethodKind, MethodView } from './operations.js';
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

const IMPORTS = {
  'dt.': 'import datetime as dt',
  'Decimal(': 'from decimal import Decimal',
  'UUID(': 'from uuid import UUID',
};

/** The import statements that sample code needs, and the names that it needs from the SDK. */
export function needsOf(code: string, names: string[]): { imports: string[]; names: string[] } {
  const used = ['BasicAuth', 'OAuth2', 'ServerSentEvent', 'models'].filter((own) =>
    new RegExp(`(?<![.\\w])${own}[.(]`).test(code),
  );
  return {
    imports: Object.entries(IMPORTS).flatMap(([sign, line]) => (code.includes(sign) ? line : [])),
    names: [...names, ...used].sort(),
  };
}

/** How a client named `api` reaches a method. */
export function targetOf({ accessor }: Located, method: string): string {
  return ['api', accessor, method].filter(Boolean).join('.');
}

/** Writes sample values as Python. */
export class SampleWriter {
  readonly #context: Context;
  readonly #plan: ClientPlan;
  readonly #types: Map<string, TypeView>;

  constructor(context: Context, plan: ClientPlan, types: TypeView[]) {
    this.#plan = plan;
    this.#context = context;
    this.#types = new Map(types.map((type) => [type.id, type]));
  }

  /** A call on a client named `api`: the sync one, if there is one. */
  call(
    sample: SampleCall | undefined,
    found: Located | undefined,
    kind: MethodKind,
  ): string | undefined {
    if (!sample || !found) return undefined;
    const methods = this.methodsOf(found);
    const method = methods.find((own) => own.kind === kind) ?? methods[0];
    return method && this.callOf(sample, found, method);
  }

  methodsOf({ view }: Located): MethodView[] {
    return this.#context.options.sync ? view.methods : view.asyncMethods;
  }

  callOf(sample: SampleCall, found: Located, method: MethodView): string {
    const target = targetOf(found, method.identifier);
    return (
      (method.awaits ? 'await ' : '') +
      call(target, this.#positional(sample, found), this.#arguments(sample, found))
    );
  }

  /** The plain call, made through the client's method of this name. */
  rawCall(sample: SampleCall, found: Located, raw: string): string {
    const target = targetOf(found, found.view.identifier);
    const text = call(
      `api.${raw}`,
      [target, ...this.#positional(sample, found)],
      this.#arguments(sample, found),
    );
    return this.#context.options.sync ? text : `await ${text}`;
  }

  #positional({ parameters }: SampleCall, { view }: Located): string[] {
    return view.positional.flatMap(({ parameter }) =>
      parameters.filter((own) => own.parameter === parameter).map(({ sample }) => this.of(sample)),
    );
  }

  #arguments(sample: SampleCall, { view }: Located): Record<string, string | undefined> {
    const fields = sample.body?.kind === 'object' ? sample.body.fields : [];
    const named = view.args.map(({ identifier, parameter, field, initial }) => {
      const given = (
        field === undefined
          ? sample.parameters.find((own) => own.parameter === parameter)
          : fields.find(({ property }) => property.name === field)
      )?.sample;
      const isBody = identifier === 'body' && !parameter && field === undefined;
      const value = isBody ? this.body(sample) : undefined;
      return [identifier, initial ? undefined : (value ?? (given && this.of(given)))];
    });
    return Object.fromEntries(named);
  }

  body({ operation, body }: SampleCall): string | undefined {
    const content = this.#plan.operation(operation.id).body?.contents[0];
    if (!body || !content) return undefined;
    const value = this.of(body);
    const item = content.kind === 'events' ? `ServerSentEvent(${value})` : value;
    return content.isSequence ? list([item]) : value;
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
