import { constantCase, type ExamplesPlan, markdown, type SampleCall } from 'sdkpress/pack';
import type { CallWriter } from './calls.js';
import { credentialOf } from './client.js';
import type { Context } from './context.js';
import type { MethodView } from './methods.js';
import { labelled, list, quote } from './syntax.js';

export interface ReadmeView {
  /** The arguments of the client's initialiser. */
  clientArguments: string;
  /** As Markdown: what the client's `server` and `parameters` take. */
  serverNames: string[];
  parameterKeys: string[];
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

export function readmeView({ plan }: Context, writer: CallWriter): ReadmeView {
  const example = (
    sample: SampleCall | undefined,
    kind: MethodView['kind'],
  ): Example | undefined => {
    const methods = sample ? writer.methods(sample.operation) : [];
    const method = methods.find((own) => own.kind === kind && !own.accept);
    const args = sample && method && writer.arguments(sample, method);
    if (!method || !args) return undefined;
    const errorType = method.failures.find(({ expression }) =>
      /^\w+$/.test(expression ?? ''),
    )?.expression;
    return {
      call: `${writer.name(method)}(${args.join(', ')})`,
      withResponse: `${writer.name(method, method.requirement)}(${args.join(', ')})`,
      hasValue: method.output !== 'Void',
      errorType,
    };
  };
  const calls = plan.examples();
  return {
    clientArguments: clientArguments(calls),
    serverNames: plan.servers.map(({ name }) => markdown(quote(name))),
    parameterKeys: calls.parameters.map((key) => markdown(quote(key))),
    first: example(calls.first, 'plain'),
    withBody: example(calls.withBody, 'plain'),
    withError: example(calls.withError, 'plain'),
    paginated: example(calls.paginated, 'paginated'),
    streamed: example(calls.streamed, 'stream'),
  };
}

/** The first credential is the variable `token`. */
export function clientArguments({ baseUrl, credentials, parameters }: ExamplesPlan): string {
  const auth = credentials.map((credential, at) => {
    const secret = at === 0 ? 'token' : quote(constantCase(credential.name));
    const value = credential.kind === 'basic' ? `username: "user", password: ${secret}` : secret;
    return `${quote(credential.name)}: .${credentialOf(credential)}(${value})`;
  });
  const values = parameters.map((key) => `${quote(key)}: ${quote(constantCase(key))}`);
  return labelled({
    baseURL: baseUrl && `URL(string: ${quote(baseUrl)})`,
    auth: auth.length > 0 ? list(auth) : undefined,
    parameters: values.length > 0 ? list(values) : undefined,
  }).join(', ');
}
