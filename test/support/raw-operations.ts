import { readFileSync } from 'node:fs';
import querystring from 'node:querystring';
import { load } from 'js-yaml';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/**
 * A spec's operations as `GET /pets/{id}`, with each path as the spec writes it. It uses nothing of
 * src/, so that an operation which the generator drops is still counted.
 */
export function rawOperations(file: string): string[] {
  const document = rawDocument(file);
  const paths = Object.entries(document.paths ?? {}).filter(([path]) => !path.startsWith('x-'));
  return paths.flatMap(([path, written]) => {
    const item = resolved(document, written);
    const methods = METHODS.filter((method) => item[method]).map((name) => name.toUpperCase());
    return [...methods, ...Object.keys(item.additionalOperations ?? {})].map(
      (method) => `${method} ${path}`,
    );
  });
}

export function rawDocument(file: string) {
  const text = readFileSync(file, 'utf8');
  return file.endsWith('.json') ? JSON.parse(text) : load(text);
}

/** What a pointer such as `#/paths/~1pets` leads to, whether or not it is percent-encoded. */
export function rawNode(document, pointer: string) {
  const keys = pointer.split('/').slice(1);
  return keys
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce((node, key) => node?.[key] ?? node?.[querystring.unescape(key)], document);
}

function resolved(document, item) {
  if (!item?.$ref?.startsWith('#/')) return item ?? {};
  return { ...resolved(document, rawNode(document, item.$ref)), ...item };
}
