import type { Mock, PathRules } from './mock.js';

const PARAMETER = /\{[^{}]+\}/g;

function literal(text: string): string {
  // A URL has anything else percent-encoded already.
  const encoded = text.replace(/[^!-~]+|["<>`{}]/gu, encodeURIComponent);
  return encoded.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** `group` starts each parameter's group: MSW must get none that captures. */
function source(template: string, rules: PathRules = {}, group = '(?:'): string {
  const values = (template.match(PARAMETER) ?? []).map((name) => {
    const { multiSegment, allowsEmpty } = rules[name.slice(1, -1)] ?? {};
    return `${group}${multiSegment ? '.' : '[^/]'}${allowsEmpty ? '*' : '+'})`;
  });
  return template
    .split(PARAMETER)
    .map((text, at) => literal(text) + (values[at] ?? ''))
    .join('');
}

function baseSource(url: string): string {
  const isAbsolute = /^https?:\/\//i.test(url);
  const { origin, pathname } = new URL(url, 'http://localhost');
  return (
    (isAbsolute ? literal(origin) : '(?:\\w+://[^/]+)?') + literal(pathname.replace(/\/+$/, ''))
  );
}

/** The URLs of a path template. A regular expression, since MSW takes a colon for a parameter. */
export function urlPattern(base: string, path: string, { except = [], operation }: Mock): RegExp {
  const others = except.map((other) => `(?!${source(other)}$)`).join('');
  return new RegExp(`^${baseSource(base)}${others}${source(path, operation.parameters?.path)}$`);
}

export function pathParams(path: string, url: URL, { operation }: Mock): Record<string, string> {
  const pattern = new RegExp(`${source(path, operation.parameters?.path, '(')}$`);
  const [, ...values] = pattern.exec(url.pathname) ?? [];
  const names = path.match(PARAMETER) ?? [];
  return Object.fromEntries(
    names.map((name, at) => [name.slice(1, -1), decodeURIComponent(values[at] ?? '')]),
  );
}

export function hasQuery(query: string, url: URL): boolean {
  return [...new URLSearchParams(query)].every(([name, value]) =>
    url.searchParams.getAll(name).includes(value),
  );
}
