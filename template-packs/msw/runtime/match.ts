const PARAMETER = /\{[^{}]+\}/g;

function literal(text: string): string {
  // A URL has anything else percent-encoded already.
  const encoded = text.replace(/[^!-~]+|["<>`{}]/gu, encodeURIComponent);
  return encoded.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function source(template: string, parameter: string): string {
  return template.split(PARAMETER).map(literal).join(parameter);
}

function baseSource(url: string): string {
  const isAbsolute = /^https?:\/\//i.test(url);
  const { origin, pathname } = new URL(url, 'http://localhost');
  return (
    (isAbsolute ? literal(origin) : '(?:\\w+://[^/]+)?') + literal(pathname.replace(/\/+$/, ''))
  );
}

/** The URLs of a path template. A regular expression, since MSW takes a colon for a parameter. */
export function urlPattern(base: string, path: string, except: readonly string[] = []): RegExp {
  const others = except.map((own) => `(?!${source(own, '[^/]+')}$)`).join('');
  return new RegExp(`^${baseSource(base)}${others}${source(path, '[^/]+')}$`);
}

export function pathParams(path: string, url: URL): Record<string, string> {
  const [, ...values] = new RegExp(`${source(path, '([^/]+)')}$`).exec(url.pathname) ?? [];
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
