import type { Call } from './core.js';
import { InvalidRequestError } from './errors.js';
import { type Awaitable, own, percentEncode, type Table } from './values.js';

/** A value, or a function that is asked for it before every attempt. */
export type AuthValue<Value = string> = Value | (() => Awaitable<Value | undefined>);

export interface BasicCredentials {
  username: string;
  password: string;
}

export interface Scheme {
  type: SchemeType;
  /** For an API key: its header, query parameter or cookie. For `httpAuth`: the scheme's word. */
  name?: string;
  tokenUrl?: string;
  refreshUrl?: string;
}

export type SchemeType = (
  target: Credentials,
  value: unknown,
  scheme: Scheme,
  call: Call,
) => Awaitable<void>;

/** What one attempt sends to prove itself. */
export interface Credentials {
  headers: { authorization?: string } & Record<string, string>;
  query: string[];
  cookies: string[];
  /** The credentials as they were given. */
  secrets: unknown[];
  /** Forgets the tokens that were used, if new ones can be had. */
  expire?: () => void;
}

export async function authorize(call: Call, foreign: boolean): Promise<Credentials> {
  const { api, options } = call.core;
  const given = (name: string) => own(options.auth as Table<unknown> | undefined, name);
  for (const name in options.auth) {
    if (own(api.schemes, name)) continue;
    const problem = `the auth scheme "${name}" is not one of [${Object.keys(api.schemes ?? {})}]`;
    if (api.strictAuth) throw new InvalidRequestError(call.info, problem);
    options.logger?.debug(`Ignoring the unknown auth scheme ${name}`);
  }
  const alternatives = foreign ? [] : (call.operation.security ?? api.security ?? []);
  const chosen =
    alternatives.find((names) => names.length && names.every(given)) ??
    // The rest of a combination may come from a header, a browser's cookie or a certificate.
    alternatives.find((names) => !names.length) ??
    alternatives.find((names) => names.some(given));

  const credentials: Credentials = { headers: {}, query: [], cookies: [], secrets: [] };
  for (const name of chosen ?? []) {
    const scheme = own(api.schemes, name);
    const credential = given(name);
    const value = typeof credential === 'function' ? await credential() : credential;
    credentials.secrets.push(value);
    if (value) await scheme?.type(credentials, value, scheme, call);
  }
  return credentials;
}

export function setAuthorization(target: Credentials, value: string): void {
  target.headers.authorization = value;
}

export function basicHeader(username: string, password: string): string {
  const bytes = new TextEncoder().encode(`${username}:${password}`);
  return `Basic ${btoa(String.fromCharCode(...bytes))}`;
}

/** Bearer, unless the scheme names another word. */
export const httpAuth: SchemeType = (target, value, { name = 'Bearer' }) =>
  setAuthorization(target, `${name} ${value}`);

export const basicAuth: SchemeType = (target, value, _scheme, call) => {
  const { username, password = '' } = value as Partial<BasicCredentials>;
  if (username === undefined || username.includes(':')) {
    throw new InvalidRequestError(call.info, 'basic authentication needs a `username` without ":"');
  }
  setAuthorization(target, basicHeader(username, password));
};

export const headerKey: SchemeType = (target, value, { name = '' }) => {
  target.headers[name] = String(value);
};

export const queryKey: SchemeType = (target, value, { name = '' }) => {
  target.query.push(`${percentEncode(name)}=${percentEncode(String(value))}`);
};

export const cookieKey: SchemeType = (target, value, { name }) => {
  target.cookies.push(`${name}=${value}`);
};
