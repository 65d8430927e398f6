import type { Refs } from '../refs.js';
import type { SpecElement } from '../spec-element.js';

/** An operation as the spec has it, before it is named or its schemas are read. */
export interface Endpoint {
  element: SpecElement;
  /** Its Path Item, and then any that this one refers to. */
  pathItems: SpecElement[];
  /** The key of its Path Item: a path, a webhook's name, or a callback's expression. */
  key: string;
  method: string;
}

export const METHODS = [
  'get',
  'query',
  'head',
  'post',
  'put',
  'patch',
  'delete',
  'options',
  'trace',
];

/** The operations under `paths`, `webhooks` or a callback, in an order that the spec's cannot change. */
export function endpointsOf(refs: Refs, container: SpecElement): Endpoint[] {
  return container
    .sortedEntries()
    .filter((entry) => !entry.key.startsWith('x-') || container.key.endsWith('webhooks'))
    .flatMap((entry) => {
      const target = refs.follow(entry);
      const pathItems = target === entry ? [entry] : [entry, target];
      const first = (key: string): SpecElement => (entry.has(key) ? entry : target).at(key);
      const standard = METHODS.filter((method) => entry.has(method) || target.has(method)).map(
        first,
      );
      const additional = first('additionalOperations').sortedEntries();
      return [...standard, ...additional].map((element) => ({
        element: refs.follow(element),
        pathItems,
        key: entry.key,
        method: additional.includes(element) ? element.key : element.key.toUpperCase(),
      }));
    });
}

/** Google's way to give a parameter a pattern of segments: `{name=shelves/*}`. */
export const PATTERNED_NAME = /\{([^{}=]+)=([^{}]*\*[^{}]*)\}/g;

/** Splits a key of `paths` into the path to call and its literal query. A fragment is dropped. */
export function splitPath(key: string): { path: string; fixedQuery?: string } {
  if (/^\/[\w/{}.-]*$/.test(key)) return { path: key, fixedQuery: undefined };
  // `{?a,b}` is a URI template's way to list query parameters, which the operation declares itself.
  const template = key.replace(/\{[?&][^{}]*\}/g, '').replace(PATTERNED_NAME, '{$1}');
  const [, path = '', query = ''] = /^((?:\{[^{}]*\}|[^?#])*)(?:\?([^#]*))?/.exec(template) ?? [];
  const literal = query.split('&').filter((pair) => pair !== '' && !pair.includes('{'));
  return {
    path: escapeLiterals(path.startsWith('/') ? path : `/${path}`),
    fixedQuery: escapeLiterals(literal.join('&')) || undefined,
  };
}

/** URL parsers turn a backslash into a slash, and drop or refuse controls and a lone `%`. */
function escapeLiterals(template: string): string {
  return template.replace(/\{[^{}]+\}|\\|%(?![\da-f]{2})|[^ -~\x80-\uffff]/gi, (found) =>
    found.length > 1 ? found : encodeURIComponent(found),
  );
}

/** The names in the braces of a path or URL template. */
export function templateNames(template: string): string[] {
  return template.match(/\{[^{}]+\}/g)?.map((braced) => braced.slice(1, -1)) ?? [];
}
