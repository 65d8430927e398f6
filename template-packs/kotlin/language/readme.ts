import {
  type CredentialPlan,
  constantCase,
  type ExamplesPlan,
  type SampleCall,
} from 'sdkpress/pack';
import type { CallWriter } from './calls.js';
import type { Context } from './context.js';
import type { MethodKind } from './methods.js';
import { call, named, quote } from './syntax.js';

/** Code for the README and the wizard, from this API's own operations. */
export interface ReadmeView {
  /** The packages that the examples need. */
  packages: string[];
  /** The call that makes a client. */
  client: string;
  first?: string;
  withResponse?: string;
  withBody?: string;
  paginated?: string;
  streamed?: string;
  /** The names that the client's `server` takes, as Kotlin. */
  servers: string[];
}

export function readmeView(context: Context, writer: CallWriter, hasModels: boolean): ReadmeView {
  const calls = context.plan.examples();
  const show = (sample: SampleCall | undefined, kind: MethodKind): string | undefined => {
    const methods = sample ? writer.methodsOf(sample.operation) : [];
    const method = methods.find((own) => own.kind === kind) ?? methods[0];
    return method && writer.call(method, sample);
  };
  const { client, models, runtime } = context.layout.packages;
  return {
    packages: [...new Set(hasModels ? [client, models, runtime] : [client, runtime])].sort(),
    client: clientCode(context, calls),
    first: show(calls.first, 'call'),
    withResponse: show(calls.first, 'respond'),
    withBody: show(calls.withBody, 'call'),
    paginated: show(calls.paginated, 'paginate'),
    streamed: show(calls.streamed, 'stream'),
    servers: context.plan.servers.map(({ name }) => quote(name)),
  };
}

const CREDENTIALS: Record<CredentialPlan['kind'], string> = {
  basic: 'Basic("USERNAME", "PASSWORD")',
  apiKey: 'ApiKey("API_KEY")',
  clientCredentials: 'OAuth2(clientId = "CLIENT_ID", clientSecret = "CLIENT_SECRET")',
  token: 'Bearer("TOKEN")',
};

function clientCode(
  { options, plan }: Context,
  { baseUrl, credentials, parameters }: ExamplesPlan,
): string {
  const auth = credentials.map(({ name, kind }) => `${quote(name)} to Auth.${CREDENTIALS[kind]}`);
  const values = parameters.map((key) => `${quote(key)} to ${quote(constantCase(key))}`);
  const args = named({
    baseUrl: quote(baseUrl ?? plan.server?.defaultUrl ?? ''),
    auth: auth.length > 0 && call('mapOf', auth, 30),
    parameters: values.length > 0 && call('mapOf', values, 30),
  });
  return call(options.clientName, args, 30);
}
