import type { ClientSettings, SecurityScheme } from 'sdkpress/pack';
import type { PackageView } from './build.js';
import type { Context } from './context.js';
import type { ServiceView } from './groups.js';
import { serverTemplate } from './statements.js';
import { type CallView, call, callParts, named, quote, stringList } from './syntax.js';

const KEY_SCHEMES = { header: 'HeaderKey', query: 'QueryKey', cookie: 'CookieKey' };

export interface ClientView extends ServiceView {
  /** The call that makes its `ApiExecutor`, in parts and whole. */
  executorCall: CallView;
  executor: string;
}

export function clientView(
  context: Context,
  root: ServiceView,
  { name, version }: PackageView,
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
    settings: call(`${context.layout.runtime('ApiExecutor')}.Settings`, settingsCode(settings), 24),
  });
  const args = ['baseUrl', 'auth', 'serverVariables', 'options', ...description];
  const executor = callParts(context.layout.runtime('ApiExecutor'), args, 9);
  return { ...root, executorCall: executor.call, executor: executor.code };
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
