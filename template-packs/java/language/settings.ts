import type { SecurityScheme } from 'sdkpress/pack';
import type { PackageView } from './build.js';
import type { Context } from './context.js';
import { jdk } from './layout.js';
import { serverOf } from './requests.js';
import { listOfLists, quote, type Step, steps } from './syntax.js';

/** What the runtime is told once, for all operations. */
export interface SettingsView {
  /** As a literal. */
  userAgent: string;
  /** The calls on `ApiSettings`. */
  steps: Step[];
}

export function settingsView(context: Context, { name, version }: PackageView): SettingsView {
  const { plan, layout } = context;
  const settings = plan.settings({ name, version, language: 'Java' });
  const { idempotencyHeader, baseUrlVariable } = settings;
  const [usual, unlisted] = [plan.security, plan.unlistedSecurity()].map((own) =>
    listOfLists(jdk('List'), own),
  );
  const scheme = (own: SecurityScheme): string =>
    `${layout.runtime('AuthScheme')}.${schemeCode(own)}`;
  return {
    userAgent: quote(settings.userAgent),
    steps: [
      { server: plan.server && serverOf(context, plan.server) },
      ...plan.servers.map((own) => ({ server: [quote(own.name), serverOf(context, own)] })),
      ...plan.schemes.map((own) => ({ scheme: [quote(own.name), scheme(own)] })),
      {
        security: plan.security.length > 0 && usual,
        unlistedSecurity: unlisted !== usual && unlisted,
      },
      ...plan.clientParameters.map(({ key }) => ({ parameter: quote(key) })),
      ...settings.authVariables.map((own) => ({
        authVariable: [own.scheme, own.variable].map(quote),
      })),
      {
        baseUrlVariable: baseUrlVariable && quote(baseUrlVariable),
        idempotencyHeader: idempotencyHeader && quote(idempotencyHeader),
        errorMessages: settings.errorMessages,
        strictAuth: settings.strictAuth,
        brackets: settings.brackets,
      },
    ].flatMap(steps),
  };
}

function schemeCode(scheme: SecurityScheme): string {
  if (scheme.kind === 'basic') return 'basic()';
  if (scheme.kind === 'apiKey') return `${scheme.in}(${quote(scheme.parameter)})`;
  if (scheme.kind !== 'oauth2')
    return `http(${quote(scheme.kind === 'http' ? scheme.scheme : 'Bearer')})`;
  const urls = [scheme.tokenUrl, scheme.refreshUrl].map((url) => (url ? quote(url) : 'null'));
  return `oauth2(${urls.join(', ')})`;
}
