import type { ClientSettings, NameScope, SecurityScheme } from 'sdkpress/pack';
import type { PackageView } from './build.js';
import type { Context } from './context.js';
import { parameterDocs } from './docs.js';
import type { ServiceView } from './groups.js';
import { serverTemplate } from './statements.js';
import { type CallView, call, callParts, named, quote, stringList } from './syntax.js';

const KEY_SCHEMES = { header: 'HeaderKey', query: 'QueryKey', cookie: 'CookieKey' };

export interface ClientView extends ServiceView {
  /** The call that makes its `ApiExecutor`, in parts and whole. */
  executorCall: CallView;
  executor: string;
  /** The names of its own two methods, which give way to the spec's. */
  requestName: string;
  rawName: string;
}

export function clientView(
  context: Context,
  root: ServiceView,
  { name, version }: PackageView,
  members: NameScope,
): ClientView {
  const settings = context.plan.settings({ name, version, language: 'Kotlin' });
  const { server, security } = context.plan;
  const schemes = context.plan.schemes.map(
    (own) => `${quote(own.name)} to ${context.layout.runtime('AuthScheme')}.${schemeCode(own)}`,
  );
  const description = named({
    server: server && serverTemplate(context, server),
    schemes: schemes.length > 0 && call('mapOf', schemes, 24),
    security: security.length > 0 && call('listOf', security.map(stringList), 24),
    settings: call(
      `${context.layout.runtime('ApiExecutor')}.Settings`,
      [...settingsCode(settings), ...choicesCode(context)],
      24,
    ),
  });
  const args = ['baseUrl', 'auth', 'serverVariables', 'options', ...description];
  const executor = callParts(context.layout.runtime('ApiExecutor'), args, 9);
  const tags = choicesDoc(context);
  return {
    ...root,
    executorCall: executor.call,
    executor: executor.code,
    requestName: members.claim('request', 'sendRequest'),
    rawName: members.claim('raw', 'rawResponse'),
    doc:
      root.doc.length > 0 && tags.length > 0 ? [...root.doc, '', ...tags] : [...root.doc, ...tags],
  };
}

function choicesCode(context: Context): string[] {
  const { servers, clientParameters, security } = context.plan;
  const templates = servers.map((own) => `${quote(own.name)} to ${serverTemplate(context, own)}`);
  const unlisted = context.plan.unlistedSecurity().map(stringList);
  const isUsual = unlisted.join() === security.map(stringList).join();
  return named({
    servers: servers.length > 0 && call('mapOf', templates, 30),
    parameterKeys:
      clientParameters.length > 0 && stringList(clientParameters.map(({ key }) => key)),
    unlistedSecurity: !isUsual && call('listOf', unlisted, 36),
  });
}

function choicesDoc(context: Context): string[] {
  const { servers, clientParameters } = context.plan;
  const listing = (lead: string, names: string[]): string | undefined =>
    names.length > 0 ? `${lead} ${names.map(quote).join(', ')}.` : undefined;
  return parameterDocs(context, [
    {
      identifier: 'server',
      description: listing(
        'One of',
        servers.map(({ name }) => name),
      ),
    },
    {
      identifier: 'parameters',
      description: listing(
        'For calls that leave them out:',
        clientParameters.map(({ key }) => key),
      ),
    },
  ]);
}

function settingsCode(settings: ClientSettings): string[] {
  const { idempotencyHeader, baseUrlVariable, authVariables } = settings;
  const variables = authVariables.map((each) => `${quote(each.scheme)} to ${quote(each.variable)}`);
  return named({
    userAgent: quote(settings.userAgent),
    idempotencyHeader: idempotencyHeader && quote(idempotencyHeader),
    errorMessages: settings.errorMessages && 'true',
    brackets: settings.brackets && 'true',
    baseUrlVariable: baseUrlVariable && quote(baseUrlVariable),
    authVariables: variables.length > 0 && call('mapOf', variables, 36),
  });
}

function schemeCode(scheme: SecurityScheme): string {
  switch (scheme.kind) {
    case 'basic':
      return 'Basic';
    case 'apiKey':
      return `${KEY_SCHEMES[scheme.in]}(${quote(scheme.parameter)})`;
    case 'oauth2': {
      const { tokenUrl, refreshUrl } = scheme;
      const urls = named({
        tokenUrl: tokenUrl && quote(tokenUrl),
        refreshUrl: refreshUrl !== tokenUrl && refreshUrl && quote(refreshUrl),
      });
      return call('OAuth2', urls, 40);
    }
    default:
      return `Http(${scheme.kind === 'http' ? quote(scheme.scheme) : ''})`;
  }
}
