const USUAL_PREFIX = /^(api|apis|rest|v?\d[\w.-]*)$/i;

/** In a glob, `*` and `?` stay within a segment and `**` does not. Braces are plain text. */
export function globPattern(glob: string): RegExp {
  const wildcards: Record<string, string> = {
    '/**': '(?:/.*)?',
    '**': '.*',
    '*': '[^/]*',
    '?': '[^/]',
  };
  const source = glob.replace(
    /\/\*\*(?=\/|$)|\*\*|[*?]|[^\w/]/g,
    (token) => wildcards[token] ?? `\\${token}`,
  );
  return new RegExp(`^${source}$`, 's');
}

/** Tests paths against a glob, or against a prefix of whole segments when it has no wildcard. */
export function pathMatcher(pattern: string): (path: string) => boolean {
  if (!/[*?]/.test(pattern)) return (path) => hasPrefix(path, pattern);
  const glob = globPattern(/^[/*]/.test(pattern) ? pattern : `/${pattern}`);
  return (path) => glob.test(path) || glob.test(path.replace(/\/$/, ''));
}

function normalised(prefix: string): string {
  return `/${prefix}`.replace(/^\/+/, '/').replace(/\/$/, '');
}

function hasPrefix(path: string, prefix: string): boolean {
  const start = normalised(prefix);
  return path.startsWith(start) && /^([/:?#]|$)/.test(path.slice(start.length));
}

/** A path without the longest of these prefixes that it has. */
export function withoutPrefix(path: string, prefixes: string[]): string {
  if (prefixes.length === 0) return path;
  const lengths = prefixes
    .filter((prefix) => hasPrefix(path, prefix))
    .map((prefix) => normalised(prefix).length);
  return path.slice(Math.max(0, ...lengths));
}

/** A path's segments after those, such as `api` and `v1`, that say nothing of what it is for. */
export function withoutUsualPrefix(segments: string[]): string[] {
  const start = segments.findIndex((segment) => segment !== '' && !USUAL_PREFIX.test(segment));
  return start < 0 ? [] : segments.slice(start);
}
