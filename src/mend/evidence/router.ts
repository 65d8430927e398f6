import { groupBy, unique } from '../../collections.js';
import { SdkpressError } from '../../diagnostics.js';
import type { Operation } from '../../model/operation-model.js';
import type { Server, ViewModel } from '../../model/view-model.js';
import { percentDecode } from '../../spec/read/url.js';

/** Where an API answers. Without a host, only its path is known. */
interface Base {
  host?: RegExp;
  path: RegExp;
}

interface Route {
  operation: Operation;
  pattern: RegExp;
  query: [string, string][];
  /** Higher for the template that a request means where several fit it. */
  rank: string;
}

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)$/;
const ROOT: Base = { path: /^/ };

/** Finds the operation that a request was for. */
export class Router {
  readonly #routes: Map<string, Route[]>;
  readonly #bases: Base[];

  /** A relative server is on the host of `specUrl`. */
  constructor({ servers, operations }: ViewModel, baseUrls: string[], specUrl?: URL) {
    const routes = operations.map(routeOf).sort((a, b) => b.rank.localeCompare(a.rank, 'en'));
    this.#routes = groupBy(routes, ({ operation }) => operation.method.toUpperCase());
    const listed = unique([...servers, ...operations.flatMap(({ server }) => server ?? [])]);
    const own = listed.length > 0 ? listed.flatMap(basesOf) : [ROOT];
    const given = baseUrls.flatMap((text) => {
      const url = baseUrlOf(text);
      const [host, path] = [exactly(url.hostname), url.pathname.replace(/\/+$/, '')];
      const paths = path ? [new RegExp(`^${escaped(path)}(?=/|$)`)] : [...own, ROOT].map(pathOf);
      return paths.map((each) => ({ host, path: each }));
    });
    const home = specUrl && exactly(specUrl.hostname);
    this.#bases = [
      ...given,
      ...own.map(({ host = home, path }) => ({ host, path })),
      ...[...own, ROOT].map(({ path }) => ({ host: LOOPBACK, path })),
    ];
  }

  knowsHost({ hostname }: URL): boolean {
    return this.#bases.some(({ host }) => host?.test(hostname));
  }

  /** Nothing if no operation fits, or if several fit equally well. */
  find(method: string, url: URL): Operation | undefined {
    const fitting = this.#bases.flatMap(({ host, path }) => {
      const prefix = host?.test(url.hostname) ? path.exec(url.pathname) : null;
      return prefix ? [url.pathname.slice(prefix[0].length)] : [];
    });
    const routes = this.#routes.get(method.toUpperCase()) ?? [];
    for (const rest of unique(fitting).sort((a, b) => a.length - b.length)) {
      const path = (rest || '/').split('/').map(decodeSegment).join('/');
      const fits = (text: string): Route[] =>
        routes.filter(
          ({ pattern, query }) =>
            pattern.test(text) &&
            query.every(([key, value]) => url.searchParams.getAll(key).includes(value)),
        );
      const exact = fits(path);
      const [best, next] =
        exact.length > 0 ? exact : fits(path.endsWith('/') ? path.slice(0, -1) : `${path}/`);
      if (best) return best.rank === next?.rank ? undefined : best.operation;
    }
    return undefined;
  }
}

function routeOf(operation: Operation): Route {
  const { path, fixedQuery, parameters } = operation;
  const isLong = (braced: string): boolean =>
    parameters.some(({ name, multiSegment }) => multiSegment && braced === `{${name}}`);
  const source = path
    .split(/(\{[^{}]+\})/)
    .map((piece, at) => {
      if (at % 2 === 0) return escaped(piece.split('/').map(decodeSegment).join('/'));
      return isLong(piece) ? '.*' : '[^/]+';
    })
    .join('');
  const query = [...new URLSearchParams(fixedQuery)];
  // Segment by segment: a literal, then one with a value in it, then a value alone.
  const ranks = path.split('/').map((segment) => {
    if (!segment.includes('{')) return 4;
    return isLong(segment) ? 1 : /^\{[^{}]+\}$/.test(segment) ? 2 : 3;
  });
  const rank = `${ranks.join('').padEnd(64, '0')}${Math.min(query.length, 9)}`;
  return { operation, pattern: new RegExp(`^${source}$`, 's'), query, rank };
}

/** As written, and with the defaults, which may hold a whole host or several segments. */
function basesOf({ url, defaultUrl, variables }: Server): Base[] {
  const sourceOf = (template: string, anything: string): string =>
    template
      .split(/\{([^{}]+)\}/)
      .map((piece, at) => {
        if (at % 2 === 0) return escaped(piece);
        const values = variables.find(({ name }) => name === piece)?.values ?? [];
        return values.length > 0 ? `(?:${values.map(escaped).join('|')})` : anything;
      })
      .join('');
  return unique([defaultUrl, url]).flatMap((text) => {
    const [, authority, path = ''] = /^(?:[^/]*\/\/([^/]*))?([^?#]*)/.exec(text) ?? [];
    if (authority === undefined && path.startsWith('{')) return [];
    const name = authority?.replace(/^.*@|:(\d*|\{[^{}]+\})$/g, '');
    const folder = path.replace(/^\.?\/?/, '/').replace(/\/+$/, '');
    return {
      host: name ? new RegExp(`^${sourceOf(name, '[^.]+')}$`, 'i') : undefined,
      path: new RegExp(`^${sourceOf(folder, '[^/]+')}(?=/|$)`),
    };
  });
}

function baseUrlOf(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new SdkpressError({
    code: 'invalid-base-url',
    message: 'A --base-url is not an http or https URL.',
    fix: 'Write it as https://staging.example.com/v1.',
  });
}

/** An encoded slash is part of a value. */
const decodeSegment = (segment: string): string => percentDecode(segment).replaceAll('/', '%2F');
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const exactly = (text: string): RegExp => new RegExp(`^${escaped(text)}$`);
const pathOf = ({ path }: Base): RegExp => path;
