import { imported, type Operation, sortedBy } from 'sdkpress/pack';

/** The class that a handler returns to answer with one status, or with one of a range. */
export interface ReplyView {
  identifier: string;
  /** As in the spec: `200`, `4XX` or `default`. */
  status: string;
  /** Absent for a range. */
  code?: number;
}

const NAMES: Record<string, string | undefined> = {
  200: 'Ok',
  201: 'Created',
  202: 'Accepted',
  204: 'NoContent',
  206: 'PartialContent',
  301: 'MovedPermanently',
  302: 'Found',
  303: 'SeeOther',
  304: 'NotModified',
  307: 'TemporaryRedirect',
  308: 'PermanentRedirect',
  400: 'BadRequest',
  401: 'Unauthorized',
  402: 'PaymentRequired',
  403: 'Forbidden',
  404: 'NotFound',
  405: 'MethodNotAllowed',
  406: 'NotAcceptable',
  409: 'Conflict',
  410: 'Gone',
  412: 'PreconditionFailed',
  413: 'ContentTooLarge',
  415: 'UnsupportedMediaType',
  422: 'UnprocessableContent',
  429: 'TooManyRequests',
  500: 'InternalServerError',
  502: 'BadGateway',
  503: 'ServiceUnavailable',
  504: 'GatewayTimeout',
  '2XX': 'Success',
  '3XX': 'Redirection',
  '4XX': 'ClientError',
  '5XX': 'ServerError',
  default: 'Default',
};

function nameOf(status: string): string {
  return NAMES[status] ?? `Status${status}`;
}

export function replyClass(status: string): string {
  return imported(nameOf(status), '.replies');
}

export function replyViews(operations: Operation[]): ReplyView[] {
  const statuses = operations.flatMap(({ responses }) => responses.map(({ status }) => status));
  return sortedBy(new Set(statuses), (status) => status).map((status) => ({
    identifier: nameOf(status),
    status,
    code: Number(status) || undefined,
  }));
}
