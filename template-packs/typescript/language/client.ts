import type { SecurityScheme, SecurityTable, ViewModel } from 'sdkpress/pack';
import type { Context } from './context.js';
import { serverData } from './descriptor.js';
import { docOf } from './docs.js';
import type { ClassView } from './groups.js';
import { runtimeType, runtimeValue } from './names.js';
import { Code, type Data, expression, propertyKey, quote, table } from './syntax.js';
import type { Declared, FieldView } from './types.js';

export interface ClientView extends Declared, ClassView {
  /** The default server, the security schemes and the usual security, as the runtime takes them. */
  description: string;
  /** The keys of its `auth` option. */
  credentials: FieldView[];
  /** The keys of its `serverVariables` option. */
  variables: FieldView[];
}

const KEY_SCHEMES = { header: 'headerKey', query: 'queryKey', cookie: 'cookieKey' };

/** A client certificate is the transport's business. */
export function isSendable({ kind }: SecurityScheme): boolean {
  return kind !== 'mutualTls';
}

export function clientView(
  context: Context,
  model: ViewModel,
  root: ClassView,
  security: SecurityTable,
): ClientView {
  const { api, servers, operations } = model;
  const { schemes } = security;
  const description = {
    server: context.options.baseUrl ?? (servers[0] && serverData(servers[0])),
    schemes: table(schemes.map((scheme) => [scheme.name, schemeData(scheme)])),
    security: security.usual.length > 0 ? security.usual : undefined,
  };
  const variables = [servers[0], ...operations.map(({ server }) => server)].flatMap(
    (server) => server?.variables ?? [],
  );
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
    variables: [...new Map(variables.toReversed().map((own) => [own.name, own])).values()]
      .reverse()
      .map((own) => {
        const all = variables.filter(({ name }) => name === own.name);
        const values = all.every(({ values: listed }) => listed.length > 0)
          ? all.flatMap((each) => each.values)
          : [];
        return {
          key: propertyKey(own.name),
          expression: [...new Set(values)].map(quote).join(' | ') || 'string',
          doc: docOf(context, own),
        };
      }),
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
