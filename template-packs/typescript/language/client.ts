import type { ClientSettings, SecurityScheme, ViewModel } from 'sdkpress/pack';
import type { Context } from './context.js';
import { serverData } from './descriptor.js';
import { docOf } from './docs.js';
import type { ClassView } from './groups.js';
import { type Members, runtimeType, runtimeValue } from './names.js';
import type { PackageView } from './package.js';
import { Code, type Data, expression, propertyKey, quote, table } from './syntax.js';
import type { Declared, FieldView } from './types.js';

export interface ClientView extends Declared, ClassView {
  /** The default server, the security schemes and the usual security, as the runtime takes them. */
  description: string;
  /** The keys of its `auth` option. */
  credentials: FieldView[];
  /** The keys of its `serverVariables` option. */
  variables: FieldView[];
  /** The type of its `server` option, if the spec names any. */
  serverNames?: string;
  /** The keys of its `parameters` option. */
  parameters: FieldView[];
  /** Its method for routes that the spec lacks, and their security. */
  request: { identifier: string; security: string };
}

const KEY_SCHEMES = { header: 'headerKey', query: 'queryKey', cookie: 'cookieKey' };

export function clientView(
  context: Context,
  { api }: ViewModel,
  root: ClassView,
  { name, version }: PackageView,
  members: Members,
): ClientView {
  const { server, servers, schemes, security, serverVariables, clientParameters } = context.plan;
  const description = {
    server: server && serverData(server),
    servers: table(servers.map((own) => [own.name, serverData(own)])),
    schemes: table(schemes.map((scheme) => [scheme.name, schemeData(scheme)])),
    security: security.length > 0 ? security : undefined,
    ...settingsData(context.plan.settings({ name, version, language: 'TypeScript' })),
  };
  return {
    ...root,
    identifier: context.options.clientName,
    doc: docOf(context, { summary: api.title, description: api.summary }),
    description: expression(description, 0, 46),
    credentials: schemes.map((scheme) => ({
      key: propertyKey(scheme.name),
      expression: credentialExpression(scheme),
      doc: docOf(context, scheme),
    })),
    variables: serverVariables.map((variable) => ({
      key: propertyKey(variable.name),
      expression: variable.values.map(quote).join(' | ') || 'string',
      doc: docOf(context, variable),
    })),
    serverNames: servers.map((own) => quote(own.name)).join(' | ') || undefined,
    parameters: clientParameters.map((parameter) => ({
      key: propertyKey(parameter.key),
      expression: 'string | number | boolean',
      doc: docOf(context, parameter),
    })),
    request: {
      identifier: members.claim('request'),
      security: expression(context.plan.unlistedSecurity(), 4, 22),
    },
  };
}

/** Each feature is named by a value, so that a bundle has only those that are on. */
function settingsData(settings: ClientSettings): Record<string, Data | undefined> {
  const { userAgent, idempotencyHeader, baseUrlVariable: baseUrl, authVariables } = settings;
  const feature = (isOn: unknown, name: string): Code | undefined =>
    isOn ? new Code(runtimeValue(name)) : undefined;
  const auth = table(authVariables.map(({ scheme, variable }) => [scheme, variable]));
  const read = feature(baseUrl ?? auth, 'readEnvironment');
  return {
    strictAuth: settings.strictAuth || undefined,
    userAgent,
    idempotency: idempotencyHeader && {
      header: idempotencyHeader,
      key: feature(true, 'randomIdempotencyKey'),
    },
    errorMessage: feature(settings.errorMessages, 'maskedServerMessage'),
    brackets: feature(settings.brackets, 'bracketedFields'),
    env: read && { read, baseUrl, auth },
  };
}

function schemeData(scheme: SecurityScheme): Data {
  const type = (name: string): Code => new Code(runtimeValue(name));
  switch (scheme.kind) {
    case 'basic':
      return { type: type('basicAuth') };
    case 'apiKey':
      return { type: type(KEY_SCHEMES[scheme.in]), name: scheme.parameter };
    case 'oauth2': {
      const { tokenUrl, refreshUrl } = scheme;
      return {
        type: type('oauth2'),
        tokenUrl,
        refreshUrl: refreshUrl === tokenUrl ? undefined : refreshUrl,
      };
    }
    default:
      return { type: type('httpAuth'), name: scheme.kind === 'http' ? scheme.scheme : undefined };
  }
}

function credentialExpression({ kind }: SecurityScheme): string {
  if (kind === 'oauth2') return runtimeType('OAuthCredential');
  return (
    runtimeType('AuthValue') + (kind === 'basic' ? `<${runtimeType('BasicCredentials')}>` : '')
  );
}
