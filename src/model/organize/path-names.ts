import { camelCase, looseName, words } from '../../names/casing.js';
import { pluralize } from '../../names/plurals.js';
import { withoutUsualPrefix } from './paths.js';

/** `GET /users/{id}/orders` is `getUsersByIdOrders`. */
export function pathName(method: string, path: string): string {
  const text = path.replace(/\{([^{}]*)\}/g, ' by $1 ');
  return camelCase(`${method.toLowerCase()} ${camelCase(text) === '' ? 'root' : text}`);
}

const VERBS = new Map([
  ['POST', 'create'],
  ['PUT', 'update'],
]);

/** `GET /users/{id}/orders` is `getUserOrders`, and `POST /users` is `createUser`. */
export function restName(method: string, path: string): string {
  const segments = withoutUsualPrefix(path.replace(/[?#].*/, '').split(/[/:]/)).filter(Boolean);
  const isParameter = (segment = ''): boolean => segment.startsWith('{');
  const singular = (segment: string): string => {
    const parts = words(segment);
    return [...parts.slice(0, -1), pluralize().singular(parts.at(-1) ?? '')].join(' ');
  };
  const nouns = segments.flatMap((segment, at) => {
    if (isParameter(segment)) return [];
    const isOne =
      isParameter(segments[at + 1]) || (method === 'POST' && at === segments.length - 1);
    return isOne ? singular(segment) : segment;
  });
  const last = words(segments.at(-1) ?? '').at(-1) ?? '';
  // A POST to `/users/{id}/activate` does something to a user, and creates nothing.
  const isAction =
    method === 'POST' &&
    segments.length > 1 &&
    !isParameter(segments.at(-1)) &&
    !pluralize().isPlural(last);
  const verb = isAction ? nouns.pop() : (VERBS.get(method) ?? method.toLowerCase());
  return camelCase(`${verb} ${nouns.join(' ') || (isAction ? '' : 'root')}`);
}

/** `POST /auth/login` in the group `auth` is `login`. Nothing for a path that is no such action. */
export function bareAction(method: string, path: string, group: string): string | undefined {
  const segments = path.replace(/[?#].*/, '').split(/[/:]/);
  const [owner = '', action = ''] = segments.filter(Boolean).slice(-2);
  const isAction = restName(method, path) === camelCase(`${action} ${owner}`);
  return isAction && looseName(owner) === looseName(group) ? camelCase(action) : undefined;
}
