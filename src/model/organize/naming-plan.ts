import { getOwn } from '../../json.js';
import { camelCase } from '../../names/casing.js';
import type { Endpoint } from '../http/endpoints.js';
import type { LockedMethod, NameLock } from '../lock/name-lock.js';
import { routeOf } from '../lock/places.js';
import type { ModelSettings, OperationAlias } from '../settings.js';
import { findRoles, onlySpellsRoute, type Role } from './resources.js';

/** What decides an operation's group and name, besides its tags and `operationId`. */
export interface NamingSource {
  /** Its id in the view-model. */
  id: string;
  alias: OperationAlias;
  locked?: LockedMethod;
  /** Present if it is named as part of a resource. */
  role?: Role;
}

export function namingSources(
  ids: Map<Endpoint, string>,
  { naming = {}, grouping = {} }: ModelSettings,
  lock: NameLock | undefined,
): Map<Endpoint, NamingSource> {
  const endpoints = [...ids.keys()];
  const byRole = new Set(
    naming.strategy === 'resource'
      ? endpoints
      : naming.strategy === 'auto'
        ? withoutOwnNames(endpoints)
        : [],
  );
  const roles = byRole.size > 0 ? findRoles(endpoints, grouping.stripPrefixes) : undefined;
  const sources = new Map<Endpoint, NamingSource>();
  for (const [endpoint, id] of ids) {
    const route = routeOf(endpoint);
    const alias = getOwn(naming.operations, id) ?? getOwn(naming.operations, route) ?? {};
    const locked = lock?.methods.get(route);
    sources.set(endpoint, {
      id,
      alias: typeof alias === 'string' ? { name: alias } : alias,
      locked: locked && isStillMeant(locked, endpoint) ? locked : undefined,
      role: byRole.has(endpoint) ? roles?.get(endpoint) : undefined,
    });
  }
  return sources;
}

/** A lone `getPets` among chosen names was chosen too, so spelling counts only as a habit. */
function withoutOwnNames(endpoints: Endpoint[]): Endpoint[] {
  const idOf = ({ element }: Endpoint): string => element.text('operationId') ?? '';
  const unnamed = endpoints.filter((endpoint) => camelCase(idOf(endpoint)) === '');
  const spelt = endpoints.filter((endpoint) => onlySpellsRoute(idOf(endpoint), endpoint));
  const isHabit = spelt.length * 2 > endpoints.length - unnamed.length;
  return isHabit ? [...unnamed, ...spelt] : unnamed;
}

function isStillMeant({ operationId, tag }: LockedMethod, { element }: Endpoint): boolean {
  return (
    (operationId === undefined || operationId === element.text('operationId')) &&
    (tag === undefined || tag === element.texts('tags')[0])
  );
}
