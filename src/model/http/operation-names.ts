import { groupBy } from '../../collections.js';
import { getOwn } from '../../json.js';
import { camelCase, looseName } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Findings } from '../findings.js';
import type { Group } from '../operation-model.js';
import type { Endpoint } from './endpoints.js';

export interface NamedEndpoint extends Endpoint {
  id: string;
  name: string;
  uniqueName: string;
  group?: Group;
}

interface Wish {
  endpoint: NamedEndpoint;
  alias?: string;
  /** The `operationId` less FastAPI's suffix, and that less a leading tag. */
  full?: string;
  short?: string;
  fromPath: string;
}

export function nameEndpoints(
  endpoints: Endpoint[],
  groups: Map<Endpoint, Group>,
  aliases: Record<string, string>,
  findings: Findings,
): NamedEndpoint[] {
  const ids = new NameScope();
  const wishes = endpoints.map((endpoint): Wish => {
    const id = identify(endpoint, ids, findings);
    const declared = withoutRouteSuffix(endpoint);
    const alias = getOwn(aliases, id);
    return {
      endpoint: { ...endpoint, id, name: '', uniqueName: '', group: groups.get(endpoint) },
      alias: alias && camelCase(alias),
      full: camelCase(declared) || undefined,
      short: withoutTag(declared, endpoint.site.texts('tags')),
      fromPath: nameFromPath(endpoint),
    };
  });
  const precedence = ({ alias, full }: Wish): number => (alias ? 0 : full ? 1 : 2);
  const ranked = wishes.toSorted((a, b) => precedence(a) - precedence(b));

  const uniqueNames = new NameScope({ ignoreCase: true });
  for (const { endpoint, alias, full, fromPath } of ranked) {
    const wanted = alias ?? full;
    const inGroup = wanted && endpoint.group && camelCase(`${endpoint.group.name} ${wanted}`);
    endpoint.uniqueName = uniqueNames.claim(wanted ?? fromPath, inGroup || fromPath, fromPath);
  }
  const groupNames = [...groups.values()].map((group) => group.name);
  for (const [group, members] of groupBy(ranked, ({ endpoint }) => endpoint.group)) {
    nameMethods(
      members,
      new NameScope({ ignoreCase: true, reserved: group ? [] : groupNames }),
      findings,
    );
  }
  return wishes.map((wish) => wish.endpoint);
}

function identify({ site, method, key }: Endpoint, ids: NameScope, findings: Findings): string {
  const declared = site.text('operationId');
  if (declared === undefined) return ids.claim(`${method} ${key}`);
  const id = ids.claim(declared, `${method} ${key}`);
  if (id !== declared) {
    const message = `The operationId "${declared}" is repeated, so this operation's id is "${id}".`;
    const fix = 'Give each operation its own operationId.';
    findings.warn('repeated-operation-id', `${site.pointer}/operationId`, message, fix);
  }
  return id;
}

function nameMethods(wishes: Wish[], scope: NameScope, findings: Findings): void {
  const rivals = groupBy(wishes, ({ alias, short, full }) =>
    (alias ?? short ?? full)?.toLowerCase(),
  );
  for (const { endpoint, alias, full, short, fromPath } of wishes) {
    const isShortFree = rivals.get(short?.toLowerCase())?.length === 1;
    const wanted = alias ?? (isShortFree ? short : undefined) ?? full ?? fromPath;
    endpoint.name = scope.claim(wanted, fromPath);
    if (endpoint.name === wanted) continue;
    findings.warn(
      'name-collision',
      endpoint.site.pointer,
      `The method name ${wanted} is taken, so this method is ${endpoint.name}.`,
      `Pin a name in the config: naming: { operations: { ${JSON.stringify(endpoint.id)}: yourName } }`,
    );
  }
}

/** FastAPI appends the path and the method: `read_items_items__get` is `read_items`. */
function withoutRouteSuffix({ site, key, method }: Endpoint): string {
  const id = site.text('operationId') ?? '';
  const suffix = `${key.replace(/\W/g, '_')}_${method.toLowerCase()}`;
  return id.endsWith(suffix) && id !== suffix ? id.slice(0, -suffix.length) : id;
}

/** `repos/get` in `repos` is `get`. */
function withoutTag(id: string, [tag]: string[]): string | undefined {
  if (tag === undefined) return undefined;
  for (const separator of id.matchAll(/[/_.:\s-]+/g)) {
    if (looseName(id.slice(0, separator.index)) !== looseName(tag)) continue;
    const rest = camelCase(id.slice(separator.index));
    return /^\p{L}/u.test(rest) ? rest : undefined;
  }
  return undefined;
}

/** `GET /users/{id}/orders` is `getUsersByIdOrders`. */
function nameFromPath({ method, key }: Endpoint): string {
  const path = key.replace(/\{([^{}]*)\}/g, ' by $1 ');
  return camelCase(`${method.toLowerCase()} ${camelCase(path) === '' ? 'root' : path}`);
}
