import type { ClientSettings, SecurityScheme, ServerPlan, ViewModel } from 'sdkpress/pack';
import type { Context } from './context.js';
import { callout } from './docs.js';
import type { PackageView } from './package.js';
import { labelled, list, quote } from './syntax.js';

/** What the client tells the runtime about the API. */
export interface ApiView {
  /** The arguments of the default server. */
  server?: string;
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
): ApiView {
  const { server, schemes, security } = plan;
  const url = server?.defaultUrl;
  const code = (text: string): string => `\`${text}\``;
  const credentials = schemes.map((own) => `${code(own.name)} (${code(`.${credentialOf(own)}`)})`);
  const variables = first?.variables.map(({ name }) => code(name)) ?? [];
  const initDoc = [
    'Makes a client. `RequestOptions` describes the settings that a call can replace.',
    '',
    ...(url ? callout('Parameter baseURL', `Replaces ${code(url)}.`) : []),
    ...callout('Parameter auth', `Credentials by scheme: ${credentials.join(', ') || 'none'}.`),
    ...(variables.length > 0
      ? callout('Parameter serverVariables', `${variables.join(', ')}.`)
      : []),
  ];
  return {
    server: server && serverArguments(server),
    schemes: schemes.map((own) => ({
      literal: quote(own.name),
      expression: schemeExpression(own),
    })),
    security: security.length > 0 ? securityExpression(security) : undefined,
    settings: settingsArguments(plan.settings({ name, version, language: 'Swift' })),
    initDoc: options.docs ? initDoc : [],
  };
}

function settingsArguments(settings: ClientSettings): string[] {
  const { idempotencyHeader, baseUrlVariable, authVariables } = settings;
  const variables = authVariables.map((each) => `${quote(each.scheme)}: ${quote(each.variable)}`);
  return labelled({
    userAgent: quote(settings.userAgent),
    idempotencyHeader: idempotencyHeader && quote(idempotencyHeader),
    errorMessages: settings.errorMessages ? 'true' : undefined,
    brackets: settings.brackets ? 'true' : undefined,
    baseURLVariable: baseUrlVariable && quote(baseUrlVariable),
    authVariables: variables.length > 0 ? list(variables) : undefined,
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
