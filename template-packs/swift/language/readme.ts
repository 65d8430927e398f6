import { constantCase, plain, type Sample, type SampleCall, type TypeUse } from 'sdkpress/pack';
import { credentialOf } from './client.js';
import type { Context } from './context.js';
import { bareExpression, isMapped } from './expressions.js';
import type { Holders } from './groups.js';
import type { MethodView } from './methods.js';
import { primitive, quote } from './syntax.js';
import type { TypeView } from './types.js';

export interface ReadmeView {
  /** The arguments of the client's initialiser. */
  clientArguments: string;
  first?: Example;
  withBody?: Example;
  withError?: Example;
  paginated?: Example;
  streamed?: Example;
}

interface Example {
  call: string;
  withResponse: string;
  hasValue: boolean;
  /** The type of a documented error's body. */
  errorType?: string;
}

const DATA = 'Data("hello".utf8)';
const BY_TYPE: Record<string, string> = {
  Date: 'Date()',
  CalendarDate: 'CalendarDate(year: 2030, month: 1, day: 31)',
  Data: DATA,
  UploadData: `UploadData(${DATA})`,
};

export function readmeView(
  context: Context,
  types: TypeView[],
  { groups, operations }: Holders,
): ReadmeView {
  const writer = new SampleWriter(context, types);
  const example = (call: SampleCall | undefined, kind: MethodView['kind']): Example | undefined => {
    const operation = operations.find(({ id }) => id === call?.operation.id);
    const method = operation?.methods.find((own) => own.kind === kind && !own.accept);
    const args = call && method && writer.arguments(call, method);
    if (!operation || !method || args === undefined) return undefined;
    const accessor = groups.find(({ id }) => id === operation.group)?.accessor;
    const invoke = (name: string): string =>
      `api.${accessor ? `${accessor}.` : ''}${name}(${args})`;
    const errorType = method.failures.find(({ expression }) =>
      /^\w+$/.test(expression ?? ''),
    )?.expression;
    return {
      call: invoke((method.shortcut ?? method.requirement).identifier),
      withResponse: invoke(method.requirement.identifier),
      hasValue: method.output !== 'Void',
      errorType,
    };
  };
  const calls = context.plan.examples();
  const auth = calls.credentials.map((credential, at) => {
    const secret = at === 0 ? 'token' : quote(constantCase(credential.name));
    const value = credential.kind === 'basic' ? `username: "user", password: ${secret}` : secret;
    return `${quote(credential.name)}: .${credentialOf(credential)}(${value})`;
  });
  const args = [
    calls.baseUrl && `baseURL: URL(string: ${quote(calls.baseUrl)})`,
    auth.length > 0 && `auth: [${auth.join(', ')}]`,
  ];
  return {
    clientArguments: args.filter(Boolean).join(', '),
    first: example(calls.first, 'plain'),
    withBody: example(calls.withBody, 'plain'),
    withError: example(calls.withError, 'plain'),
    paginated: example(calls.paginated, 'paginated'),
    streamed: example(calls.streamed, 'stream'),
  };
}

/** Writes samples as code. There is none for a value whose type is the user's own. */
class SampleWriter {
  readonly #context: Context;
  readonly #types: TypeView[];
  #hasFailed = false;

  constructor(context: Context, types: TypeView[]) {
    this.#context = context;
    this.#types = types;
  }

  arguments({ operation, parameters, body }: SampleCall, method: MethodView): string | undefined {
    this.#hasFailed = false;
    const args = parameters.flatMap(({ parameter, sample }) => {
      const view = method.parameters.find((own) => own.parameter === parameter);
      return view && !view.initial
        ? `${view.identifier}: ${this.#write(sample, parameter.type)}`
        : [];
    });
    const content = this.#context.plan.operation(operation.id).body?.contents[0];
    if (body && content) {
      const value = content.kind === 'bytes' ? BY_TYPE.UploadData : this.#write(body, content.type);
      args.push(`body: ${content.isSequence ? `[${value}]` : value}`);
    }
    return this.#hasFailed ? undefined : args.join(', ');
  }

  #write(sample: Sample, use: TypeUse): string {
    const context = this.#context;
    const view = (id: string): TypeView | undefined => this.#types.find((own) => own.id === id);
    const named = use.kind === 'ref' ? view(use.id) : undefined;
    if (isMapped(context, use) || (named?.kind === 'alias' && named.isWrapper)) return this.#fail();
    if (named?.kind === 'alias') return this.#write(sample, named.type);
    switch (sample.kind) {
      case 'scalar':
        return BY_TYPE[plain(bareExpression(context, sample.type))] ?? primitive(sample.value);
      case 'literal':
        return sample.value === null ? 'JSONValue.null' : primitive(sample.value);
      case 'map':
        return '[:]';
      case 'list':
        if (use.kind !== 'array') return this.#fail();
        return `[${sample.items.map((item) => this.#write(item, use.items)).join(', ')}]`;
      case 'member': {
        const members = named?.kind === 'enum' ? named.members : [];
        return `.${members.find(({ value }) => value === sample.member.value)?.identifier}`;
      }
      case 'variant': {
        const variants = named?.kind === 'union' ? named.variants : [];
        const variant = variants.find(({ name }) => name === sample.variant.name);
        const payload = variant?.expression && `(${this.#write(sample.sample, variant.type)})`;
        return `.${variant?.identifier}${payload ?? ''}`;
      }
      case 'object': {
        const properties = named?.kind === 'object' ? named.properties : [];
        const args = sample.fields.flatMap(({ property, sample: value }) => {
          const own = properties.find(({ name }) => name === property.name);
          return own && !own.initial ? `${own.identifier}: ${this.#write(value, own.type)}` : [];
        });
        return `${named?.identifier}(${args.join(', ')})`;
      }
    }
  }

  #fail(): string {
    this.#hasFailed = true;
    return '';
  }
}
