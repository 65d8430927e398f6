import type { Options } from './context.js';
import type { FunctionView } from './functions.js';
import type { Holder } from './groups.js';
import { sortMembers } from './imports.js';
import type { VerifierView } from './webhooks.js';

export interface ExportView {
  name: string;
  from: string;
}

const FROM_CORE =
  `NOT_GIVEN ApiConnectionError ApiError ApiTimeoutError AsyncDownload AsyncPaginated
  AsyncStream BadRequestError BasicAuth ClientError ClientOptions ConflictError DecodingError Download
  Failure File ForbiddenError Headers HttpError InvalidRequestError NotFoundError NotGiven OAuth2
  OAuthToken Page Paginated RateLimitError Request RequestOptions Response ResponseContext
  ServerError ServerSentEvent Stream Success UnauthorizedError UnprocessableEntityError`.split(
    /\s+/,
  );

/** What the modules of the client and its groups have beside their own classes. */
export const TAKEN = FROM_CORE.concat(
  `_API Annotated Any ApiDescription ApiModel AsyncGroup Auth BaseAsyncClient BaseClient Binary
  Decimal Encoding Events Form Group Iterable Json Lists Literal Multipart Operation Paging Required Scheme
  Server ServerVariables SyncGroup Text TypedDict UUID UnknownVariant Unpack`.split(/\s+/),
);

export function exportViews(
  { client }: Options,
  { classes }: Holder,
  functions: FunctionView[],
  verifier: VerifierView | undefined,
): ExportView[] {
  const homes = new Map([
    ['ApiModel', '.runtime.modeling'],
    ['UnknownVariant', '.runtime.modeling'],
    ['models', '.'],
  ]);
  const add = (from: string, names: string[]): void => {
    for (const name of names) homes.set(name, from);
  };
  if (verifier) {
    add('._webhooks', [verifier.identifier]);
    add('._webhooks.signatures', ['WebhookSignatureError']);
  }
  if (client) {
    add('.runtime.core', [...FROM_CORE, 'AsyncRawResponse', 'RawResponse']);
    add('.client', ['Auth', 'ServerVariables', ...classes.map(({ identifier }) => identifier)]);
  }
  if (functions.length > 0) {
    add('.functions', ['set_default_client', ...functions.map(({ identifier }) => identifier)]);
  }
  return sortMembers([...homes.keys()], false).map((name) => ({
    name,
    from: homes.get(name) ?? '',
  }));
}
