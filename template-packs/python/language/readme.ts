import { type SampleCall, type SecurityScheme, sampleCalls, type ViewModel } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Located } from './functions.js';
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
}

export function readmeView(
  context: Context,
  model: ViewModel,
  types: TypeView[],
  operations: Located[],
): ReadmeView {
  const { options, index } = context;
  const calls = sampleCalls(model, index);
  const writer = new SampleWriter(context, types);
  const show = (sample: SampleCall | undefined, kind: MethodKind): string | undefined =>
    writer.call(
      sample,
      operations.find(({ view }) => view.id === sample?.operation.id),
      kind,
    );
  const examples = {
    clientArguments: clientArguments(context, model, calls.first),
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
    client,
    isAsync: !options.sync,
    ...needsOf(code, [client]),
  };
}

function clientArguments({ options }: Context, model: ViewModel, first?: SampleCall): string {
  const url = options.baseUrl ?? model.servers[0]?.defaultUrl ?? '';
  const schemes = model.securitySchemes.filter(({ kind }) => kind !== 'mutualTls');
  const asked = first?.operation.security.find((together) => together.length > 0);
  const shown = asked
    ? schemes.filter(({ name }) => asked.some(({ scheme }) => scheme === name))
    : schemes.slice(0, 1);
  const example = `https://api.example.com${url.startsWith('/') ? url : ''}`;
  return call('', [], {
    base_url: /^https?:\/\/\w/.test(url) ? undefined : quote(example),
    auth: dictionary(shown.map((scheme) => [scheme.name, credential(scheme)])),
  }).slice(1, -1);
}

function credential(scheme: SecurityScheme): string {
  if (scheme.kind === 'basic') return 'BasicAuth("USERNAME", "PASSWORD")';
  const isMachine = scheme.kind === 'oauth2' && scheme.flows.includes('clientCredentials');
  if (isMachine) return 'OAuth2(client_id="CLIENT_ID", client_secret="CLIENT_SECRET")';
  return scheme.kind === 'apiKey' ? '"API_KEY"' : '"TOKEN"';
}
