import {
  type CredentialPlan,
  constantCase,
  type ExamplesPlan,
  type Sample,
  type SampleCall,
  sampleCall,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { LOCATIONS } from './descriptor.js';
import { conversionOf } from './expressions.js';
import { flatPlanOf } from './flat.js';
import type { OperationView } from './operations.js';
import { Code, type Data, expression, quote, table } from './syntax.js';
import { keyOf } from './types.js';

/** Code for the README, from this API's own operations. */
export interface ReadmeView {
  /** The argument of `createClient`. */
  clientOptions: string;
  first?: CallView;
  withBody?: CallView;
  withError?: CallView & { status?: string };
  paginated?: CallView;
  streamed?: CallView;
}

export interface CallView {
  /** Such as `api.pets.getPet`. */
  method: string;
  /** Its arguments; empty when it needs none. */
  args: string;
}

/** A generated test. Its texts are string literals. */
export interface TestView extends CallView {
  title: string;
  verb: string;
  /** A list of the plain parts of its path, which the URL must hold in this order. */
  literals: string;
}

export type Locate = (id: string) => { view: OperationView; accessor: string } | undefined;

export function readmeView(context: Context, locate: Locate): ReadmeView {
  const calls = context.plan.examples();
  const show = callView.bind(undefined, context, locate);
  const withError = show(calls.withError, 'call', 2);
  return {
    clientOptions: clientOptions(calls),
    first: show(calls.first),
    withBody: show(calls.withBody),
    withError: withError && { ...withError, status: calls.errorStatus },
    paginated: show(calls.paginated, 'paginate'),
    streamed: show(calls.streamed, 'stream'),
  };
}

/** A call of each operation that has a small one, with the request that it must make. */
export function testCalls(context: Context, model: ViewModel, locate: Locate): TestView[] {
  return model.operations.flatMap((operation) => {
    const sample = sampleCall(operation, context.index);
    const isEmpty = ({ parameter, sample: own }: SampleCall['parameters'][number]): boolean =>
      parameter.in === 'path' && /^(''|\[\]|\{\})$/.test(expression(dataOf(context, own)));
    const call = callView(
      context,
      locate,
      sample?.parameters.some(isEmpty) ? undefined : sample,
      'call',
      2,
    );
    const literals = operation.path.split(/\{[^{}]+\}/).filter((part) => /^[\w/.-]+$/.test(part));
    const [title, verb] = [quote(`${operation.method} ${operation.path}`), quote(operation.method)];
    return call ? { ...call, title, verb, literals: expression(literals, 2, 30) } : [];
  });
}

export function callView(
  context: Context,
  locate: Locate,
  call: SampleCall | undefined,
  kind = 'call',
  indent = 0,
): CallView | undefined {
  const found = call && locate(call.operation.id);
  if (!call || !found) return undefined;
  const method = found.view.methods.find((own) => own.kind === kind) ?? found.view;
  return {
    method: ['api', found.accessor, method.identifier].filter(Boolean).join('.'),
    args: argumentsOf(context, call)
      .map((own) => expression(own, indent, 50))
      .join(', '),
  };
}

const CREDENTIALS: Record<CredentialPlan['kind'], Data> = {
  basic: { username: 'USERNAME', password: 'PASSWORD' },
  apiKey: 'API_KEY',
  clientCredentials: { clientId: 'CLIENT_ID', clientSecret: 'CLIENT_SECRET' },
  token: 'TOKEN',
};

export function clientOptions({ baseUrl, credentials, parameters }: ExamplesPlan): string {
  const data = table([
    ['baseUrl', baseUrl],
    ['auth', table(credentials.map(({ name, kind }) => [name, CREDENTIALS[kind]]))],
    ['parameters', table(parameters.map((key) => [key, constantCase(key)]))],
  ]);
  return data ? expression(data, 0, 30) : '';
}

function argumentsOf(context: Context, { operation, parameters, body }: SampleCall): Data[] {
  const at = (location: string): [string, Data][] =>
    parameters
      .filter(({ parameter }) => parameter.in === location)
      .map(({ parameter, sample }) => [keyOf(context, parameter), dataOf(context, sample)]);
  const plan = context.plan.operation(operation.id);
  const content = plan.body?.contents[0];
  const flag = operation.stream?.flag;
  const value = body && dataOf(context, body, flag);
  const item = content?.kind === 'events' ? { data: value } : value;
  const sent = content?.isSequence && item !== undefined ? [item] : value;
  const flat = flatPlanOf(context, plan);
  if (flat) {
    const given = flat.parameters.flatMap(({ plan: { parameter }, name, isPositional }) => {
      const sample = parameters.find((own) => own.parameter === parameter)?.sample;
      return sample ? { name, isPositional, data: dataOf(context, sample) } : [];
    });
    const named = table([
      ...given.flatMap(({ name, isPositional, data }): [string, Data][] =>
        isPositional ? [] : [[name, data]],
      ),
      ...(flat.object
        ? Object.entries<Data>(Object(sent ?? {}))
        : [['body', sent] as [string, Data | undefined]]),
    ]);
    const positional = given.filter(({ isPositional }) => isPositional).map(({ data }) => data);
    return named ? [...positional, named] : positional;
  }
  const args = table([
    ...LOCATIONS.map(([location, key]): [string, Data | undefined] => [key, table(at(location))]),
    ['querystring', at('querystring')[0]?.[1]],
    ['body', sent],
  ]);
  return args ? [args] : [];
}

function dataOf(context: Context, sample: Sample, without?: string): Data {
  switch (sample.kind) {
    case 'literal':
      return sample.value;
    case 'member':
      return sample.member.value;
    case 'list':
      return sample.items.map((item) => dataOf(context, item));
    case 'map':
      return {};
    case 'object': {
      const fields = sample.fields.filter(({ property }) => property.name !== without);
      return Object.fromEntries(
        fields.map((own) => [own.property.name, dataOf(context, own.sample)]),
      );
    }
    case 'variant': {
      const data = dataOf(context, sample.sample, without);
      const [tag] = sample.variant.tags;
      const key = sample.type.discriminator?.property;
      if (key === undefined || tag === undefined || sample.sample.kind !== 'object') return data;
      const field = sample.sample.fields.find(({ property }) => property.name === key);
      const allowed = field && context.index.values(field.property.type);
      return allowed?.includes(tag) === false ? data : Object.assign({}, data, { [key]: tag });
    }
    case 'scalar': {
      if (sample.type.kind === 'binary') return new Code("new Blob(['…'])");
      const example = context.mappings.ofFormat(sample.type)?.example;
      if (example) return new Code(example(sample.value));
      const conversion = conversionOf(context, sample.type);
      if (!conversion) return sample.value;
      return new Code(
        conversion === 'int64' ? `${sample.value}n` : `new Date(${quote(String(sample.value))})`,
      );
    }
  }
}
