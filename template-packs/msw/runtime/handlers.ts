import { HttpHandler, type RequestHandlerOptions } from 'msw';
import { hasQuery, pathParams, urlPattern } from './match.js';
import type { Mock, Reply, Resolver } from './mock.js';
import { type AnyReply, hasDefault, respond } from './respond.js';

/** What answers an operation: a fixed reply, or a function of the request. */
export type Answer<Own> =
  Own extends Mock<infer Params, infer Body, infer Responses>
    ? Reply<Responses> | Resolver<Params, Body, Responses>
    : never;

export interface Handlers<Mocks> {
  /** The handler of one operation. Without an answer, it gives the default reply. */
  of: {
    [Name in keyof Mocks]: (
      answer?: Answer<Mocks[Name]>,
      options?: RequestHandlerOptions,
    ) => HttpHandler;
  };
  ofAll(options?: {
    overrides?: { [Name in keyof Mocks]?: Answer<Mocks[Name]> };
    /** For an operation with no default reply: no handler (the default), or one that answers 501. */
    onMissingMock?: 'skip' | 'error';
  }): HttpHandler[];
}

type AnyAnswer = AnyReply | ((info: object) => unknown) | undefined;

function handlerOf(
  mock: Mock,
  baseUrl: string,
  answer: AnyAnswer,
  options?: RequestHandlerOptions,
): HttpHandler {
  const { method, path: template } = mock.operation;
  const [path = '', query = ''] = template.split(/\?(.*)/);
  return new HttpHandler(
    method,
    urlPattern(serverUrl(baseUrl, mock.server), path, mock),
    async ({ request, cookies }) => {
      const url = new URL(request.url);
      if (!hasQuery(query, url)) return undefined;
      // A resolver may read the body too.
      const unread = mock.lastPage ? request.clone() : request;
      if (typeof answer !== 'function') return respond(mock, unread, answer);
      const given = mock.decodesBody ? decoding(request, mock) : request;
      const reply = await answer({ request: given, cookies, params: pathParams(path, url, mock) });
      return reply === undefined || reply instanceof Response
        ? reply
        : respond(mock, unread, Object(reply));
    },
    options,
  );
}

function decoding(request: Request, { operation: { body, codec } }: Mock): Request {
  const copy = request.clone();
  const shape = Object([body].flat()[0]).shape as never;
  return codec
    ? Object.assign(copy, { json: async () => codec.parse(await copy.text(), shape) })
    : copy;
}

function serverUrl(baseUrl: string, server: string | undefined): string {
  if (server === undefined) return baseUrl;
  return /^https?:\/\//i.test(baseUrl) ? new URL(server, baseUrl).href : server;
}

export function handlersOf<Mocks extends Record<keyof Mocks, Mock>>(
  mocks: Mocks,
  baseUrl: string,
): Handlers<Mocks> {
  const entries = Object.entries<Mock>(mocks);
  const of = entries.map(([name, mock]) => [
    name,
    (answer: AnyAnswer, options?: RequestHandlerOptions) =>
      handlerOf(mock, baseUrl, answer, options),
  ]);
  return {
    of: Object.fromEntries(of),
    ofAll({ overrides = {}, onMissingMock = 'skip' } = {}) {
      const answers = new Map(Object.entries(overrides) as [string, AnyAnswer][]);
      return entries
        .filter(
          ([name, mock]) => answers.get(name) || hasDefault(mock) || onMissingMock === 'error',
        )
        .map(([name, mock]) => handlerOf(mock, baseUrl, answers.get(name)));
    },
  };
}
