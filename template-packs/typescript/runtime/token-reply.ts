import { DecodingError } from './errors.js';
import type { OperationInfo } from './operation.js';
import type { Table } from './values.js';

/** What servers call a token that they expect as `Bearer`. */
const BEARER_TYPES = /^(bearer(token)?|jwt|access(_token)?|token|app|user|bot|)$/i;

/** These need a proof with each request, which we cannot make. */
const BOUND_TYPES = /^(dpop|mac|pop|n_a)$/i;

/** The fields of a token endpoint's success, and the word before the token in the header. */
export function readTokenReply(
  body: string,
  operation: OperationInfo,
  response: Response,
): { fields: Table<unknown>; scheme: string } {
  const fields = tokenFieldsOf(body);
  const { access_token, token_type, error } = fields;
  const wordOf = (value: unknown) => /^[\w.+-]{1,64}$/.exec(String(value))?.[0];
  if (typeof access_token !== 'string' || !access_token) {
    // Any other body may hold a token under a name that we do not know.
    if (!error) throw new DecodingError(operation, response, '', 'it has no access_token');
    throw new DecodingError(operation, response, body, `it is the error ${wordOf(error) ?? ''}`);
  }
  const type = String(token_type ?? '');
  if (BEARER_TYPES.test(type)) return { fields, scheme: 'Bearer' };
  if (BOUND_TYPES.test(type)) {
    throw new DecodingError(operation, response, '', `a token of type ${type} is not supported`);
  }
  return { fields, scheme: wordOf(type) ?? 'Bearer' };
}

/** Some servers answer with a form, whatever was asked for. */
function tokenFieldsOf(body: string): Table<unknown> {
  try {
    if (/^\s*{/.test(body)) return JSON.parse(body);
    const pairs = body.trim().replace(/\+/g, ' ').split('&');
    return Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent)));
  } catch {
    return {};
  }
}
