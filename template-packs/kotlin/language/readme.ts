import { type CredentialPlan, type ExamplesPlan, plain, type SampleCall } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { GroupView } from './groups.js';
import type { MethodKind } from './methods.js';
import type { OperationView } from './operations.js';
import { SampleWriter } from './samples.js';
import { call, named, quote } from './syntax.js';
import type { TypeView } from './types.js';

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
}

interface Views {
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
}

export function readmeView(context: Context, { types, operations, groups }: Views): ReadmeView {
  const calls = context.plan.examples();
  const writer = new SampleWriter(context, types);
  const show = (sample: SampleCall | undefined, kind: MethodKind): string | undefined => {
    const view = operations.find(({ id }) => id === sample?.operation.id);
    const method = view?.methods.find((own) => own.kind === kind) ?? view?.methods[0];
    if (!sample || !method) return undefined;
    const args = method.args
      .filter(({ initial }) => !initial)
      .map(({ identifier, parameter }) => {
        const given = sample.parameters.find((own) => own.parameter === parameter)?.sample;
        const value = parameter
          ? given && writer.of(parameter.content?.type ?? parameter.type, given)
          : writer.body(sample);
        return value && `${identifier} = ${plain(value)}`;
      });
    const accessor = groups.find(({ id }) => id === view?.group)?.accessor;
    const callee = ['api', accessor, method.identifier].filter(Boolean).join('.');
    return args.every((own) => own !== undefined) ? call(callee, args, 30) : undefined;
  };
  const { client, models, runtime } = context.layout.packages;
  return {
    packages: [...new Set(types.length > 0 ? [client, models, runtime] : [client, runtime])].sort(),
    client: clientCode(context, calls),
    first: show(calls.first, 'call'),
    withResponse: show(calls.first, 'respond'),
    withBody: show(calls.withBody, 'call'),
    paginated: show(calls.paginated, 'paginate'),
    streamed: show(calls.streamed, 'stream'),
  };
}

const CREDENTIALS: Record<CredentialPlan['kind'], string> = {
  basic: 'Basic("USERNAME", "PASSWORD")',
  apiKey: 'ApiKey("API_KEY")',
  clientCredentials: 'OAuth2(clientId = "CLIENT_ID", clientSecret = "CLIENT_SECRET")',
  token: 'Bearer("TOKEN")',
};

function clientCode({ options, plan }: Context, { baseUrl, credentials }: ExamplesPlan): string {
  const auth = credentials.map(({ name, kind }) => `${quote(name)} to Auth.${CREDENTIALS[kind]}`);
  const args = named({
    baseUrl: quote(baseUrl ?? plan.server?.defaultUrl ?? ''),
    auth: auth.length > 0 && call('mapOf', auth, 30),
  });
  return call(options.clientName, args, 30);
}
