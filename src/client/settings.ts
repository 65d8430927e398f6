import { isObject } from '../json.js';
import type { SecurityScheme } from '../model/view-model.js';
import { constantCase } from '../names/casing.js';
import { suggest } from '../nearest.js';
import { type ClientOptions, refuseOption } from './options.js';

/** What a runtime is told once, for all operations. */
export interface ClientSettings {
  userAgent: string;
  /** The header in which POST and PATCH get a random key. */
  idempotencyHeader?: string;
  /** Whether an HTTP error's text has the server's message. */
  errorMessages: boolean;
  /** Whether a credential for a scheme that the API lacks makes each call an invalid request. */
  strictAuth: boolean;
  /** Whether lists and objects in queries and forms are written with brackets. */
  brackets: boolean;
  /** The environment variable for the base URL. */
  baseUrlVariable?: string;
  /** Those for credentials. Basic and OAuth schemes add a suffix, such as `_PASSWORD`. */
  authVariables: { scheme: string; variable: string }[];
}

/** The SDK as its default `User-Agent` names it. */
export interface SdkIdentity {
  name: string;
  version: string;
  language: string;
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VARIABLE = /^[A-Za-z_]\w*$/;

export function planSettings(
  options: ClientOptions,
  schemes: SecurityScheme[],
  { name, version, language }: SdkIdentity,
): ClientSettings {
  const { userAgent, idempotencyHeader } = options;
  if (userAgent !== undefined && !/^[!-~]([ -~]*[!-~])?$/.test(userAgent))
    refuseOption('"userAgent" must be printable ASCII on one line', 'Try acme-sdk/1.0.');
  if (idempotencyHeader !== undefined && !HEADER_NAME.test(idempotencyHeader))
    refuseOption('"idempotencyHeader" must be the name of a header', 'Try Idempotency-Key.');
  const { baseUrl, auth } = variablesOf(options.env, schemes);
  return {
    userAgent: userAgent ?? `${tokenOf(name) || 'sdk'}/${tokenOf(version) || '0'} (${language})`,
    idempotencyHeader,
    errorMessages: options.errorMessages ?? false,
    strictAuth: options.strictAuth ?? false,
    brackets: options.queryStyle === 'brackets',
    baseUrlVariable: baseUrl,
    authVariables: auth,
  };
}

/** A product's name or version may hold few characters: `@acme/sdk` becomes `acme-sdk`. */
function tokenOf(text: string): string {
  return text.replace(/[^\w.+-]+/g, '-').replace(/^-|-$/g, '');
}

function variablesOf(
  env: ClientOptions['env'],
  schemes: SecurityScheme[],
): { baseUrl?: string; auth: ClientSettings['authVariables'] } {
  if (env === undefined) return { auth: [] };
  const names = schemes.map((scheme) => scheme.name);
  if (isObject(env)) {
    for (const [key, variable] of Object.entries(env)) {
      if (key !== 'baseUrl' && !names.includes(key))
        refuseOption(
          `"env" names "${key}", which is no security scheme`,
          suggest(key, ['baseUrl', ...names]),
        );
      checkVariable(variable);
    }
    const auth = Object.entries(env).filter(([key]) => key !== 'baseUrl');
    return { baseUrl: env.baseUrl, auth: auth.map(([scheme, variable]) => ({ scheme, variable })) };
  }
  checkVariable(env);
  const prefix = env.replace(/_*$/, '_');
  const baseUrl = `${prefix}BASE_URL`;
  const taken = new Set([baseUrl]);
  const auth = names.map((scheme) => {
    const variable = prefix + constantCase(scheme);
    if (!VARIABLE.test(variable) || variable === prefix || taken.has(variable)) {
      const fix = 'Give a map from each scheme to the name of its variable.';
      refuseOption(`"env" gives the scheme "${scheme}" no variable of its own`, fix);
    }
    taken.add(variable);
    return { scheme, variable };
  });
  return { baseUrl, auth };
}

function checkVariable(name: unknown): void {
  if (typeof name === 'string' && VARIABLE.test(name)) return;
  refuseOption(`"env" has ${JSON.stringify(name)}, which cannot name a variable`, 'Try ACME.');
}
