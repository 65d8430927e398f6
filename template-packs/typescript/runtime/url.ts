import type { Call } from './core.js';
import type { Server } from './operation.js';
import { escapeByte, own, type Table } from './values.js';

// URLs are handled as text, because React Native's URL class is partial and alters what it holds.
const ORIGIN = /^https?:\/\/(\[[\da-f:.]+\]|[^\s/?#\\@:{}<>]+)(:\d+)?(?=[/?#]|$)/i;

/** Undefined unless the URL is absolute, is HTTP or HTTPS, and has no user name. */
export function originOf(url: string): string | undefined {
  return ORIGIN.exec(url)?.[0]
    .toLowerCase()
    .replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
}

/** Resolves a reference as RFC 3986 does, leaving dot segments to `fetch`. */
export function resolveUrl(reference: string, base: string): string {
  const origin = ORIGIN.exec(base)?.[0];
  if (!origin || /^[a-z][\w+.-]*:/i.test(reference)) return reference;
  if (reference.startsWith('//')) return origin.replace(/\/.*/, '') + reference;
  if (reference[0] === '/') return origin + reference;
  const path = base.slice(origin.length).replace(/[?#].*/, '') || '/';
  return origin + (/^[^?#]/.test(reference) ? path.replace(/[^/]*$/, '') : path) + reference;
}

/** The absolute URL that a call's path goes under. Pass null to ignore the operation's server. */
export function baseUrlOf(
  { core, operation, options }: Call,
  server: Server | null | undefined = operation.server,
): string {
  const { baseUrl, server: name, servers, serverVariables } = core.options;
  const fill = (template: Server, replacements?: Table<string | undefined>) => {
    const { url, variables } =
      typeof template === 'string' ? { url: template, variables: {} } : template;
    return (own(replacements, url) ?? url).replace(/{([^{}]+)}/g, (placeholder, key) =>
      String(own({ ...serverVariables }, key) ?? own(variables, key) ?? placeholder),
    );
  };

  const page = (globalThis as { location?: { href: string } }).location?.href ?? '';
  const given = options.baseUrl ?? baseUrl;
  const usual = name ? own(core.api.servers, name) : (operation.defaultServer ?? core.api.server);
  if (name && !usual) {
    throw new Error(`the server "${name}" is not one of [${Object.keys(core.api.servers ?? {})}]`);
  }
  let url = resolveUrl(given ?? fill(usual ?? '/'), page);
  if (server && options.baseUrl === undefined) url = resolveUrl(fill(server, servers), url);
  if (originOf(url)) return url;
  if (given !== undefined || /^\w+:/.test(url)) {
    throw new Error('`baseUrl` must be an HTTP URL with no credentials');
  }
  const problem = usual ? `the spec's server is the relative "${url}"` : 'the spec has no server';
  const example = resolveUrl(url, 'https://example.com');
  throw new Error(`${problem}; give the client one, as in { baseUrl: '${example}' }`);
}

/** A header's text has one character for each byte, and many servers put raw UTF-8 there. */
export function escapeHeaderUrl(reference: string): string {
  return reference.replace(/[ \x80-\xff]/g, escapeByte);
}

/** Appends a path to a base URL. Either may have a query of its own. */
export function joinUrl(base: string, path: string, query: readonly string[]): string {
  const [root, baseQuery] = splitQuery(base);
  const [rest, pathQuery] = splitQuery(path);
  const search = [baseQuery, pathQuery, ...query].filter(Boolean).join('&');
  return (
    (rest ? root.replace(/\/*$/, '/') + rest.replace(/^\//, '') : root) + (search && `?${search}`)
  );
}

function splitQuery(url: string): [string, string] {
  const [, start = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  return [start, query];
}
