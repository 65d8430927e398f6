import {
  type ClientPlan,
  type CredentialPlan,
  constantCase,
  type ExamplesPlan,
  type SampleCall,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Located } from './functions.js';
import type { Extras } from './groups.js';
import type { MethodKind } from './operations.js';
import { needsOf, SampleWriter } from './samples.js';
import { call, dictionary, quote } from './syntax.js';
import type { TypeView } from './types.js';

/** Code for the README and the wizard, from this API's own operations. */
export interface ReadmeView {
  /** The class of the client that the examples use: the sync one if there is one. */
  client: string;
  isAsync: boolean;
  /** Its arguments. */
  clientArguments: string;
  /** The import statements that the examples need, and the names that they need from the SDK. */
  imports: string[];
  names: string[];
  first?: string;
  withResponse?: string;
  withBody?: string;
  withError?: string;
  paginated?: string;
  streamed?: string;
  raw?: string;
}

export function readmeView(
  context: Context,
  plan: ClientPlan,
  types: TypeView[],
  operations: Located[],
  { raw }: Extras,
): ReadmeView {
  const { options } = context;
  const calls = plan.examples();
  const writer = new SampleWriter(context, plan, types);
  const locate = (sample: SampleCall | undefined): Located | undefined =>
    operations.find(({ view }) => view.id === sample?.operation.id);
  const show = (sample: SampleCall | undefined, kind: MethodKind): string | undefined =>
    writer.call(sample, locate(sample), kind);
  const first = locate(calls.first);
  const examples = {
    clientArguments: clientArguments(calls),
    first: show(calls.first, 'call'),
    withResponse: show(calls.first, 'respond'),
    withBody: show(calls.withBody, 'call'),
    withError: show(calls.withError, 'call'),
    paginated: show(calls.paginated, 'paginate'),
    streamed: show(calls.streamed, 'stream'),
  };
  const code = Object.values(examples).join('\n');
  const client = (options.sync ? '' : 'Async') + options.clientName;
  return {
    ...examples,
    raw: calls.first && first && writer.rawCall(calls.first, first, raw),
    client,
    isAsync: !options.sync,
    ...needsOf(code, [client]),
  };
}

const CREDENTIALS: Record<CredentialPlan['kind'], string> = {
  basic: 'BasicAuth("USERNAME", "PASSWORD")',
  apiKey: '"API_KEY"',
  clientCredentials: 'OAuth2(client_id="CLIENT_ID", client_secret="CLIENT_SECRET")',
  token: '"TOKEN"',
};

function clientArguments({ baseUrl, credentials, parameters }: ExamplesPlan): string {
  return call('', [], {
    base_url: baseUrl && quote(baseUrl),
    auth: dictionary(credentials.map(({ name, kind }) => [name, CREDENTIALS[kind]])),
    parameters: dictionary(parameters.map((key) => [key, quote(constantCase(key))])),
  }).slice(1, -1);
}
