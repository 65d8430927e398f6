import {
  type ClientSettings,
  NameScope,
  type SecurityScheme,
  type ServerPlan,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { callout } from './docs.js';
import type { Holder } from './groups.js';
import type { PackageView } from './package.js';
import { labelled, list, quote } from './syntax.js';

/** What the client tells the runtime about the API. */
export interface ApiView {
  /** The arguments of the default server. */
  server?: string;
  /** Those that it can pick by name, each with its arguments. */
  servers: { literal: string; expression: string }[];
  /** Whether it takes `parameters`. */
  hasParameters: boolean;
  /** The names of `raw` and `request`, which give way to the spec's own. */
  rawName: string;
  requestName: string;
  /** The security of `request`. */
  unlistedSecurity: string;
  schemes: { literal: string; expression: string }[];
  security?: string;
  /** The arguments of its `Settings`. */
  settings: string[];
  initDoc: string[];
}

export function apiView(
  { options, plan }: Context,
  { servers: [first] }: ViewModel,
  { name, version }: PackageView,
  { methods, children }: Holder,
): ApiView {
  const { server, servers, schemes, security, clientParameters } = plan;
  const keys = clientParameters.map(({ key }) => key);
  const members = [...children, ...methods.flatMap(({ shortcut }) => shortcut ?? [])];
  const scope = new NameScope({ reserved: members.map(({ identifier }) => identifier) });
  const url = server?.defaultUrl;
  const code = (text: string): string => `\`${text}\``;
  const credentials = schemes.map((own) => `${code(own.name)} (${code(`.${credentialOf(own)}`)})`);
  const choices = (label: string, names: string[], lead = ''): string[] =>
    names.length > 0 ? callout(`Parameter ${label}`, `${lead}${names.map(code).join(', ')}.`) : [];
  const initDoc = [
    'Makes a client. `RequestOptions` describes the settings that a call can replace.',
    '',
    ...(url ? callout('Parameter baseURL', `Replaces ${code(url)}.`) : []),
    ...callout('Parameter auth', `Credentials by scheme: ${credentials.join(', ') || 'none'}.`),
    ...choices('serverVariables', first?.variables.map(({ name }) => name) ?? []),
    ...choices(
      'server',
      servers.map(({ name }) => name),
      'Without a `baseURL`, one of ',
    ),
    ...choices('parameters', keys, 'For the calls that leave them out: '),
  ];
  return {
    server: server && serverArguments(server),
    servers: servers.map((own) => ({ literal: quote(own.name), expression: serverArguments(own) })),
    hasParameters: keys.length > 0,
    rawName: scope.claim('raw', 'raw_'),
    requestName: scope.claim('request', 'request_'),
    unlistedSecurity: securityExpression(plan.unlistedSecurity()),
    schemes: schemes.map((own) => ({
      literal: quote(own.name),
      expression: schemeExpression(own),
    })),
    security: security.length > 0 ? securityExpression(security) : undefined,
    settings: settingsArguments(plan.settings({ name, version, language: 'Swift' }), keys),
    initDoc: options.docs ? initDoc : [],
  };
}

function settingsArguments(settings: ClientSettings, parameterKeys: string[]): string[] {
  const { idempotencyHeader, baseUrlVariable, authVariables } = settings;
  const variables = authVariables.map((each) => `${quote(each.scheme)}: ${quote(each.variable)}`);
  return labelled({
    userAgent: quote(settings.userAgent),
    idempotencyHeader: idempotencyHeader && quote(idempotencyHeader),
    errorMessages: settings.errorMessages ? 'true' : undefined,
    brackets: settings.brackets ? 'true' : undefined,
    baseURLVariable: baseUrlVariable && quote(baseUrlVariable),
    authVariables: variables.length > 0 ? list(variables) : undefined,
    parameterKeys: parameterKeys.length > 0 ? list(parameterKeys.map(quote)) : undefined,
  });
}

export function serverArguments({ url, variables }: ServerPlan): string {
  const defaults = variables.map((own) => `${quote(own.name)}: ${quote(own.default)}`);
  return defaults.length > 0 ? `${quote(url)}, variables: ${list(defaults)}` : quote(url);
}

export function securityExpression(alternatives: string[][]): string {
  return list(alternatives.map((names) => list(names.map(quote))));
}

/** The function of `Auth` that makes a scheme's simplest credential. */
export function credentialOf({ kind }: { kind: string }): string {
  return kind === 'basic' || kind === 'apiKey' ? kind : 'bearer';
}

function schemeExpression(scheme: SecurityScheme): string {
  switch (scheme.kind) {
    case 'basic':
      return '.basic';
    case 'apiKey':
      return `.${scheme.in}(${quote(scheme.parameter)})`;
    case 'oauth2': {
      const { tokenUrl, refreshUrl } = scheme;
      const urls = labelled({
        tokenURL: tokenUrl && quote(tokenUrl),
        refreshURL: refreshUrl && refreshUrl !== tokenUrl ? quote(refreshUrl) : undefined,
      });
      return `.oauth2(${urls.join(', ')})`;
    }
    default:
      return `.http(${quote(scheme.kind === 'http' ? scheme.scheme : 'Bearer')})`;
  }
}
