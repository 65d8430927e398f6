import { type AuthValue, basicHeader, type SchemeType, setAuthorization } from './auth.js';
import { type Call, createCall, createCore } from './core.js';
import { InvalidRequestError } from './errors.js';
import { execute } from './execute.js';
import { form } from './form.js';
import { successOf } from './response.js';
import { readTokenReply } from './token-reply.js';
import { baseUrlOf, originOf, resolveUrl } from './url.js';
import { type Awaitable, isObject, percentEncode } from './values.js';

/** An access token, or the means to get one. */
export type OAuthCredential = AuthValue | ClientCredentialsGrant | RefreshTokenGrant;

interface GrantOptions {
  scopes?: readonly string[] | undefined;
  /** Replaces the spec's. A relative one resolves against the base URL. */
  tokenUrl?: string | undefined;
  /** How the client's secret is sent: in a Basic header by default. */
  clientAuthentication?: 'basic' | 'body' | undefined;
  /** Gets each new token. Store its `refreshToken`: the server may have replaced the old one. */
  onToken?: ((token: OAuthToken) => Awaitable<void>) | undefined;
}

export interface ClientCredentialsGrant extends GrantOptions {
  clientId: string;
  clientSecret: string;
  refreshToken?: undefined;
}

export interface RefreshTokenGrant extends GrantOptions {
  refreshToken: string;
  clientId?: string | undefined;
  clientSecret?: string | undefined;
}

export interface OAuthToken {
  accessToken: string;
  /** The one to use next time. */
  refreshToken: string | undefined;
  /** Milliseconds since the epoch, if the server said. */
  expiresAt: number | undefined;
}

type Grant = ClientCredentialsGrant | RefreshTokenGrant;

interface Session {
  refreshToken: string | undefined;
  /** As its header has it. Shared by concurrent calls, from the moment that it is asked for. */
  token?: Promise<string> | undefined;
  renewAt: number;
}

/** By grant, then by token URL: clients that share a refresh token must share its rotation. */
const sessions = new WeakMap<Grant, Map<string, Session>>();

const RENEWAL_MARGIN = 30_000;

export const oauth2: SchemeType = async (target, value, scheme, call) => {
  if (!isObject(value)) return setAuthorization(target, `Bearer ${value}`);

  const grant = value as unknown as Grant;
  const { tokenUrl, refreshUrl } = scheme;
  const declared = grant.refreshToken ? (refreshUrl ?? tokenUrl) : (tokenUrl ?? refreshUrl);
  const url = absoluteTokenUrl(grant.tokenUrl ?? declared, call);
  const session = sessionFor(grant, url);

  if (!session.token || Date.now() >= session.renewAt) {
    session.renewAt = Infinity;
    session.token = renew(session, grant, url, call).catch((error) => {
      session.token = undefined;
      throw error;
    });
  }
  const { token } = session;
  setAuthorization(target, await token);

  const expireOthers = target.expire;
  target.expire = () => {
    expireOthers?.();
    // A concurrent call may have renewed it already.
    if (session.token === token) session.token = undefined;
  };
};

function absoluteTokenUrl(url: string | undefined, call: Call): string {
  try {
    const absolute = url && (originOf(url) ? url : resolveUrl(url, baseUrlOf(call, null)));
    if (absolute) return absolute;
    throw new Error('the spec has no token URL; pass `tokenUrl` with the OAuth credentials');
  } catch (cause) {
    throw new InvalidRequestError(call.info, cause);
  }
}

function sessionFor(grant: Grant, url: string): Session {
  const byUrl = sessions.get(grant) ?? new Map<string, Session>();
  const session = byUrl.get(url) ?? { refreshToken: grant.refreshToken, renewAt: 0 };
  sessions.set(grant, byUrl.set(url, session));
  return session;
}

async function renew(session: Session, grant: Grant, url: string, call: Call): Promise<string> {
  const request = tokenCall(grant, session.refreshToken, url, call);
  const { data, response } = successOf(await execute(request));
  const reply = readTokenReply(String(data ?? ''), request.info, response);
  const { access_token, refresh_token, expires_in } = reply.fields;

  if (session.refreshToken && refresh_token) session.refreshToken = String(refresh_token);
  const lifespan = Number(expires_in ?? undefined) * 1000;
  const expiresAt = Number.isNaN(lifespan) ? undefined : Date.now() + lifespan;
  await grant.onToken?.({
    accessToken: String(access_token),
    refreshToken: session.refreshToken,
    expiresAt,
  });
  if (expiresAt) session.renewAt = expiresAt - Math.min(RENEWAL_MARGIN, lifespan / 2);
  return `${reply.scheme} ${access_token}`;
}

/** It has neither the API's headers and hooks nor one caller's signal, as other calls share it. */
function tokenCall(grant: Grant, refreshToken: string | undefined, url: string, call: Call): Call {
  const { clientId = '', clientSecret, scopes, clientAuthentication } = grant;
  const inHeader = clientSecret !== undefined && clientAuthentication !== 'body';
  const body = {
    grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
    refresh_token: refreshToken,
    scope: scopes?.join(' ') || undefined,
    ...(!inHeader && { client_id: grant.clientId, client_secret: clientSecret }),
  };
  const authorization = inHeader
    ? basicHeader(percentEncode(clientId), percentEncode(clientSecret))
    : undefined;

  const { fetch, fetchOptions, logger, retries, timeout } = call.core.options;
  const core = createCore(
    { userAgent: call.core.api.userAgent },
    { baseUrl: url, fetch, fetchOptions, logger, retries, timeout },
  );
  const operation = {
    name: 'token',
    method: 'POST',
    path: '',
    body: form,
    responses: { 200: { mediaType: 'application/json', decode: String } },
  };
  const request = createCall(
    core,
    operation,
    { body },
    {
      headers: { authorization },
      // A refresh token may be good for one use only.
      retryUnsafe: !refreshToken,
      // A redirect would take the secrets in the body with it.
      fetchOptions: { redirect: 'manual' },
    },
  );
  return { ...request, info: { ...request.info, path: url.replace(/\/\/[^/]*@|\?.*/g, '') } };
}
