import type { ClientPlan, SecurityScheme } from 'sdkpress/pack';
import type { Context } from './context.js';
import { securityExpression, serverExpression } from './descriptor.js';
import { docOf } from './docs.js';
import { literals } from './expressions.js';
import { type Extras, extraNames, type Holder } from './groups.js';
import { isIdentifier } from './names.js';
import type { PackageView } from './package.js';
import { core } from './symbols.js';
import { call, dictionary, list, optional, quote } from './syntax.js';

/** A `TypedDict` whose keys come from the spec, and are all optional. */
export interface TableView {
  identifier: string;
  keys: { name: string; expression: string; doc: string[] }[];
  /** Whether its keys can be written as the attributes of a class. */
  isClass: boolean;
}

export interface ClientView extends Holder {
  /** The default server, the security schemes and the usual security, as the runtime takes them. */
  description: string;
  auth: TableView;
  variables: TableView;
  extras: Extras;
}

const CREDENTIALS: Partial<Record<SecurityScheme['kind'], string>> = {
  basic: 'BasicCredential',
  oauth2: 'OAuthCredential',
};

export function clientView(
  context: Context,
  plan: ClientPlan,
  root: Holder,
  { name, version }: PackageView,
): ClientView {
  const { server, servers, schemes, security, serverVariables, clientParameters } = plan;
  const unlisted = securityExpression(plan.unlistedSecurity());
  const keys = clientParameters.map(({ key }) => quote(key));
  const members = root.classes.flatMap((own) => [...own.children, ...own.methods]);
  const settings = plan.settings({ name, version, language: 'Python' });
  return {
    ...root,
    extras: extraNames(members.map(({ identifier }) => identifier)),
    description: call(core('ApiDescription'), [], {
      server: server && serverExpression(server),
      schemes: dictionary(schemes.map((scheme) => [scheme.name, schemeExpression(scheme)])),
      security: security.length > 0 ? securityExpression(security) : undefined,
      strict_responses: optional(context.options.constraints || undefined),
      user_agent: quote(settings.userAgent),
      idempotency_header: optional(settings.idempotencyHeader),
      error_messages: optional(settings.errorMessages || undefined),
      brackets: optional(settings.brackets || undefined),
      base_url_variable: optional(settings.baseUrlVariable),
      auth_variables: dictionary(
        settings.authVariables.map(({ scheme, variable }) => [scheme, quote(variable)]),
      ),
      servers: dictionary(servers.map((own) => [own.name, serverExpression(own)])),
      parameters: keys.length > 0 ? list(keys) : undefined,
      unlisted_security: unlisted === securityExpression(security) ? undefined : unlisted,
    }),
    auth: table(
      'Auth',
      schemes.map((scheme) => ({
        name: scheme.name,
        expression: core(CREDENTIALS[scheme.kind] ?? 'TokenCredential'),
        doc: docOf(context, scheme, 4),
      })),
    ),
    variables: table(
      'ServerVariables',
      serverVariables.map((variable) => {
        const [expression = 'str'] = literals(variable.values, {});
        return { name: variable.name, expression, doc: docOf(context, variable, 4) };
      }),
    ),
  };
}

function table(identifier: string, keys: TableView['keys']): TableView {
  // Two underscores would be mangled, and other names would hide the types beside them.
  const isPlain = (name: string): boolean =>
    isIdentifier(name) && !/^(__|str$|Literal$)|Credential$/.test(name);
  return { identifier, keys, isClass: keys.every(({ name }) => isPlain(name)) };
}

function schemeExpression(scheme: SecurityScheme): string {
  const name = core('Scheme');
  switch (scheme.kind) {
    case 'basic':
      return call(name, ['"basic"']);
    case 'apiKey':
      return call(name, [quote(scheme.in), quote(scheme.parameter)]);
    case 'oauth2': {
      const { tokenUrl, refreshUrl } = scheme;
      return call(name, ['"oauth2"'], {
        token_url: optional(tokenUrl),
        refresh_url: refreshUrl === tokenUrl ? undefined : optional(refreshUrl),
      });
    }
    default:
      return call(name, ['"http"', scheme.kind === 'http' ? quote(scheme.scheme) : undefined]);
  }
}
