import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/**
 * A spec's operations as `GET /pets/{id}`, with each path as the spec writes it. It uses nothing of
 * src/, so that an operation which the generator drops is still counted.
 */
export function rawOperations(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  const document = file.endsWith('.json') ? JSON.parse(text) : load(text);
  const paths = Object.entries(document.paths ?? {}).filter(([path]) => !path.startsWith('x-'));
  return paths.flatMap(([path, written]) => {
    const item = resolved(document, written);
    const methods = METHODS.filter((method) => item[method]).map((name) => name.toUpperCase());
    return [...methods, ...Object.keys(item.additionalOperations ?? {})].map(
      (method) => `${method} ${path}`,
    );
  });
}

function resolved(document, item) {
  if (!item?.$ref?.startsWith('#/')) return item ?? {};
  const keys = decodeURIComponent(item.$ref).split('/').slice(1);
  const target = keys.reduce(
    (node, key) => node?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
    document,
  );
  return { ...resolved(document, target), ...item };
}
