import { groupBy } from '../../collections.js';
import { camelCase, looseName, words } from '../../names/casing.js';
import { isPlural, singular } from '../../names/plurals.js';
import { type Endpoint, splitPath } from '../http/endpoints.js';
import { withoutPrefix, withoutUsualPrefix } from './paths.js';

/** What an operation does to which resource, as its path and method tell. */
export interface Role {
  /** The resource and those that hold it, from the outside in. */
  resources: string[];
  /** Such as `create` or `cancel`. Empty where `object` says it all, as in `files.content`. */
  verb: string;
  /** The part of the resource that it is about, such as `discount`. */
  object: string;
  /** Whether it is about many of the last resource. */
  isCollective: boolean;
  /** What tells it from an operation with the same role, such as `by slug`. */
  qualifiers: string[];
}

interface Route {
  endpoint: Endpoint;
  /** The segments that are not parameters. */
  literals: string[];
  /** Whether it ends in a parameter, or in a custom method such as `:cancel`. */
  isItem: boolean;
  isCustom: boolean;
  parameters: string[];
  prefix: string;
}

const VERBS = new Set(
  `accept activate add approve archive assign attach cancel check clear close complete confirm
  convert copy count create deactivate delete detach disable download enable export find generate
  get import insert list lock login logout merge move pause ping publish query refresh register
  reject remove rename reset resolve restore resume retry revoke run search send set start stop
  submit sync transfer unlock update upload validate verify`.split(/\s+/),
);

export function findRoles(endpoints: Endpoint[], stripPrefixes?: string[]): Map<Endpoint, Role> {
  const routes = endpoints.map((endpoint) => routeOf(endpoint, stripPrefixes));
  const keyOf = (literals: string[]): string => literals.map(looseName).join('/');
  const holders = new Set(
    routes.flatMap(({ literals }) => literals.map((_, at) => keyOf(literals.slice(0, at)))),
  );
  const roles = new Map<Endpoint, Role>();
  for (const [key, peers] of groupBy(routes, ({ literals }) => keyOf(literals))) {
    for (const route of peers) roles.set(route.endpoint, roleOf(route, peers, holders.has(key)));
  }
  return roles;
}

function routeOf(endpoint: Endpoint, stripPrefixes: string[] | undefined): Route {
  const { path } = splitPath(endpoint.key);
  const [, start = path, custom] = /^(.+[^/]):([A-Za-z]\w*)$/.exec(path) ?? [];
  const all = withoutPrefix(start, stripPrefixes ?? [])
    .split('/')
    .map((segment) => segment.replace(/\.(json|xml)$/, ''))
    .filter((segment) => camelCase(segment) !== '');
  const short = stripPrefixes ? all : withoutUsualPrefix(all);
  const segments = custom ? [...short, custom] : short;
  const literalOf = (segment: string): string => camelCase(segment.replace(/\{[^{}]*\}/g, ' '));
  return {
    endpoint,
    literals: segments.map(literalOf).filter(Boolean),
    isItem: segments.length > 0 && literalOf(segments.at(-1) ?? '') === '',
    isCustom: custom !== undefined,
    parameters: start.match(/(?<=\{)[^{}]+(?=\})/g) ?? [],
    prefix: all.slice(0, all.length - short.length).at(-1) ?? '',
  };
}

/** `peers` are the routes with the same literals, and `holdsOthers` says whether any goes on. */
function roleOf(route: Route, peers: Route[], holdsOthers: boolean): Role {
  const { endpoint, literals, isItem, isCustom, parameters, prefix } = route;
  const { method } = endpoint;
  const last = literals.at(-1) ?? '';
  const startsWithVerb = VERBS.has(words(last)[0] ?? '');
  const hasItems = peers.some((peer) => peer.isItem);
  const offers = (wanted: string, item = isItem): boolean =>
    peers.some((peer) => peer.isItem === item && peer.endpoint.method === wanted);
  // Settings that are read and replaced as a whole are one thing, whatever they are called.
  const isWhole = (offers('PUT') || offers('PATCH')) && offers('GET') && !offers('POST');
  const isMany = hasItems || (isPlural(last) && !startsWithVerb && !isWhole);
  const byParameters = [1, 2, 3].map((count) => `by ${parameters.slice(-count).join(' and ')}`);
  const versions = peers.some((peer) => peer.prefix !== prefix) ? [prefix] : [];
  const qualifiers = [
    ...versions,
    ...(parameters.length > 0 ? byParameters : []),
    method.toLowerCase(),
  ];

  const isAlone = peers.length === 1 && !hasItems && !holdsOthers;
  const isListed = isMany && (method === 'GET' || method === 'POST');
  const isPart = literals.length > 1 ? !isListed : startsWithVerb;
  if (isCustom || (isAlone && isPart && last !== '')) {
    const resources = literals.slice(0, -1);
    const isCollective = parameters.length === 0;
    if (isCustom || startsWithVerb || method === 'POST')
      return { resources, verb: last, object: '', isCollective, qualifiers };
    const verb = method === 'GET' ? '' : verbOf(method, false, () => false);
    return { resources, verb, object: last, isCollective, qualifiers };
  }
  const isCollection = isMany && !isItem;
  let verb = verbOf(method, isCollection, offers);
  if (method === 'POST' && !isItem && (isCollection || !offers('GET'))) verb = 'create';
  // The same verb for one item has the plain name.
  const isForItems = (other: string): boolean => offers(other, true);
  const clashes =
    verb === 'update' ? ['PUT', 'PATCH', 'POST'].some(isForItems) : isForItems(method);
  if (isCollection && clashes && !/^(list|create)$/.test(verb)) verb += 'All';
  const isCollective = isCollection && verb !== 'create';
  return { resources: literals, verb, object: '', isCollective, qualifiers };
}

function verbOf(
  method: string,
  isCollection: boolean,
  offers: (method: string) => boolean,
): string {
  if (method === 'GET') return isCollection ? 'list' : 'retrieve';
  if (method === 'PUT') return offers('PATCH') ? 'replace' : 'update';
  if (method === 'POST') return offers('PUT') || offers('PATCH') ? 'create' : 'update';
  return method === 'PATCH' ? 'update' : camelCase(method);
}

/** Its name in a group that stands for `covered`: `list`, or `listOrders` one level up. */
export function nameInGroup(role: Role, covered: string[]): string {
  const known = new Set(covered.map((name) => looseName(singular(name))));
  const isCovered = (name: string): boolean => known.has(looseName(singular(name)));
  const nouns = nounsOf(role).slice(role.resources.findLastIndex(isCovered) + 1);
  return camelCase([role.verb, ...nouns, role.object].join(' '));
}

/** Its name in the whole API, such as `createChatCompletion`. */
export function wholeName(role: Role): string {
  const [verb = 'retrieve', ...rest] = words(role.verb);
  const all = nounsOf(role).filter((noun, at, nouns) => !nouns[at + 1]?.startsWith(noun));
  // The first and the nearest say enough, and keep the names of its types short.
  const nouns = all.filter((_, at) => at === 0 || at >= all.length - 3);
  const isAll = rest.join() === 'All';
  const subject = (isAll ? [...rest, ...nouns] : [...nouns, ...rest, role.object]).join(' ').trim();
  return camelCase(`${verb} ${subject || (VERBS.has(verb) ? '' : 'root')}`);
}

function nounsOf({ resources, object, isCollective }: Role): string[] {
  return resources.map((noun, at) =>
    isCollective && at === resources.length - 1 && !object ? noun : singular(noun),
  );
}

/** Whether an `operationId` says no more than the method and the path, as `PostCustomers` does. */
export function onlySpellsRoute(operationId: string, { method, key }: Endpoint): boolean {
  const id = looseName(operationId);
  const verb = method.toLowerCase();
  const segments = splitPath(key).path.split('/');
  return [segments, withoutUsualPrefix(segments)].some((own) =>
    ['$1', 'by$1', ''].some((parameter) => {
      const path = looseName(own.join('/').replace(/\{([^{}]*)\}/g, parameter));
      return id === verb + path || id === path + verb;
    }),
  );
}
