import { append, groupBy } from '../../collections.js';
import { camelCase, looseName } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Findings } from '../findings.js';
import type { Endpoint } from '../http/endpoints.js';
import type { LockedMethod } from '../lock/name-lock.js';
import type { Group } from '../operation-model.js';
import type { NamingSettings } from '../settings.js';
import type { Placements } from './grouping.js';
import { askForName } from './name-function.js';
import type { NamingSource } from './naming-plan.js';
import { bareAction, pathName, restName } from './path-names.js';
import { nameInGroup, wholeName } from './resources.js';

export interface NamedEndpoint extends Endpoint {
  id: string;
  name: string;
  uniqueName: string;
  group?: Group;
  /** What the name lock is to keep of it. */
  remembered(): LockedMethod | undefined;
}

/** The names that an operation would like, from the best to the last resort. */
interface Wish {
  endpoint: NamedEndpoint;
  alias?: string;
  /** With an alias that has a group: its name in the whole API. */
  wholeAlias?: string;
  locked?: LockedMethod;
  /** For one that is named by its role: what can tell it from another with the same. */
  qualifiers?: string[];
  /** The name without its group's: `get` for `repos/get`. Used if it is unique in the group. */
  short?: string;
  full?: string;
  /** Few operations need it, so it is worked out on demand. */
  fromPath(): string;
}

/** The id of each operation in the view-model. */
export function identifyEndpoints(
  endpoints: Endpoint[],
  findings: Findings,
): Map<Endpoint, string> {
  const ids = new NameScope();
  return new Map(
    endpoints.map((endpoint) => [
      endpoint,
      findings.about(endpoint.element, () => identify(endpoint, ids, findings)),
    ]),
  );
}

export function nameEndpoints(
  sources: Map<Endpoint, NamingSource>,
  placements: Placements,
  naming: NamingSettings,
  findings: Findings,
): NamedEndpoint[] {
  const wishes = Array.from(sources, ([endpoint, source]) =>
    wishOf(endpoint, source, placements, naming),
  );
  // Of those with one role, the route with the fewest parameters has the plain name.
  const precedence = ({ alias, locked, full, qualifiers, endpoint }: Wish): number =>
    alias ? 0 : locked?.name ? 1 : qualifiers ? 3 + endpoint.key.split('{').length : full ? 2 : 3;
  const ranked = wishes.toSorted((a, b) => precedence(a) - precedence(b));

  const uniqueNames = new NameScope({ ignoreCase: true });
  for (const { endpoint, alias, wholeAlias, locked, full, qualifiers, fromPath } of ranked) {
    const wanted = wholeAlias ?? alias ?? locked?.uniqueName ?? full;
    if (wanted && !uniqueNames.has(wanted)) {
      endpoint.uniqueName = uniqueNames.claim(wanted);
      continue;
    }
    const inGroup = wanted && endpoint.group && camelCase(`${endpoint.group.id} ${wanted}`);
    endpoint.uniqueName = uniqueNames.claim(
      wanted ?? fromPath(),
      ...qualified(wanted, qualifiers),
      inGroup || fromPath(),
      fromPath(),
    );
  }
  const nested = new Map<string | undefined, string[]>();
  for (const { parent, name } of placements.groups) append(nested, parent, name);
  for (const [group, members] of groupBy(ranked, ({ endpoint }) => endpoint.group)) {
    const scope = new NameScope({ ignoreCase: true, reserved: nested.get(group?.id) });
    nameMethods(members, scope, findings);
  }
  return wishes.map((wish) => wish.endpoint);
}

function qualified(name: string | undefined, qualifiers: string[] = []): string[] {
  return qualifiers.map((qualifier) => camelCase(`${name} ${qualifier}`));
}

function wishOf(
  endpoint: Endpoint,
  { id, alias: pinned, locked, role }: NamingSource,
  placements: Placements,
  naming: NamingSettings,
): Wish {
  const { element, pathItems, method, key } = endpoint;
  const { strategy = 'operationId', cleanUp = true } = naming;
  const { group, path = key, pathInGroup = path, isCustom } = placements.of.get(endpoint) ?? {};
  const [operationId, tags] = [element.text('operationId'), element.texts('tags')];
  const fromPath = (): string => pathName(method, path);
  const declared = (cleanUp ? withoutRouteSuffix(endpoint) : operationId) ?? '';
  const derive = strategy === 'rest' ? restName : pathName;
  const usesId = !role && strategy !== 'rest' && strategy !== 'path' && camelCase(declared) !== '';
  let full = strategy === 'rest' ? derive(method, path) : undefined;
  if (usesId) full = camelCase(declared);
  else if (role) full = wholeName(role);
  // A tag is dropped from the start of a name only if the group is named after it.
  const leads = tags.length > 0 && group && cleanUp ? [group.id, group.name] : [];
  let short: string | undefined;
  if (usesId) short = withoutTag(declared, leads);
  else if (role) short = nameInGroup(role, group?.id.split('.') ?? []);
  else if (pathInGroup !== path) short = derive(method, pathInGroup);
  else if (strategy === 'rest' && naming.bareActions && group)
    short = bareAction(method, path, group.name);
  const facts = {
    id,
    operationId,
    method,
    path: key,
    tags,
    group: group?.id,
    name: short ?? full ?? fromPath(),
  };
  const alias = pinned.name ?? askForName(naming, 'operationName', facts);
  const remembered = (): LockedMethod | undefined => {
    // What the config decides goes with the config.
    if (pinned.group !== undefined || isCustom) return undefined;
    const names = alias ? {} : { name: named.name, uniqueName: named.uniqueName };
    const from = locked ?? (role ? {} : { operationId, tag: tags[0] });
    return { group: group?.id, ...names, operationId: from.operationId, tag: from.tag };
  };
  const named = {
    id,
    name: '',
    uniqueName: '',
    group,
    element,
    pathItems,
    key,
    method,
    remembered,
  };
  const resources = group?.id.split('.') ?? [];
  return {
    endpoint: named,
    alias: alias && camelCase(alias),
    wholeAlias:
      alias && (role || pinned.group !== undefined)
        ? wholeName({
            resources,
            verb: alias,
            object: '',
            isCollective: /^list$/.test(alias),
            qualifiers: [],
          })
        : undefined,
    locked: locked?.group === group?.id ? locked : undefined,
    qualifiers: role?.qualifiers,
    short,
    full,
    fromPath,
  };
}

function identify({ element, method, key }: Endpoint, ids: NameScope, findings: Findings): string {
  const declared = element.text('operationId');
  if (declared === undefined) return ids.claim(`${method} ${key}`);
  const id = ids.claim(declared, `${method} ${key}`);
  if (id !== declared) {
    const message = `The operationId "${declared}" is repeated, so this operation's id is "${id}".`;
    const fix = 'Give each operation its own operationId.';
    findings.warn('repeated-operation-id', `${element.pointer}/operationId`, message, fix);
  }
  return id;
}

function nameMethods(wishes: Wish[], scope: NameScope, findings: Findings): void {
  const rivals = groupBy(wishes, ({ alias, short, full }) =>
    (alias ?? short ?? full)?.toLowerCase(),
  );
  for (const { endpoint, alias, locked, qualifiers, full, short, fromPath } of wishes) {
    const isShortFree = rivals.get(short?.toLowerCase())?.length === 1;
    const byRole = qualifiers && [short ?? '', ...qualified(short, qualifiers)];
    const wanted =
      alias ??
      locked?.name ??
      byRole?.find((name) => !scope.has(name)) ??
      (isShortFree ? short : undefined) ??
      full ??
      fromPath();
    endpoint.name = scope.claim(scope.has(wanted) ? fromPath() : wanted);
    if (endpoint.name === wanted) continue;
    findings.of(endpoint.element.pointer).push({
      severity: 'warning',
      code: 'name-collision',
      message: `The method name ${wanted} is taken, so this method is ${endpoint.name}.`,
      fix: `Pin a name in the config: naming: { operations: { ${JSON.stringify(endpoint.id)}: yourName } }`,
      pointer: endpoint.element.pointer,
    });
  }
}

/** FastAPI appends the path and the method: `read_items_items__get` is `read_items`. */
function withoutRouteSuffix({ element, key, method }: Endpoint): string {
  const id = element.text('operationId') ?? '';
  if (!id.endsWith(`_${method.toLowerCase()}`)) return id;
  const suffix = `${key.replace(/\W/g, '_')}_${method.toLowerCase()}`;
  return id.endsWith(suffix) && id !== suffix ? id.slice(0, -suffix.length) : id;
}

/** `repos/get` in `repos` is `get`. */
function withoutTag(id: string, labels: string[]): string | undefined {
  if (labels.length === 0) return undefined;
  const leads = labels.map(looseName);
  for (const separator of id.matchAll(/[/_.:\s-]+/g)) {
    if (!leads.includes(looseName(id.slice(0, separator.index)))) continue;
    const rest = camelCase(id.slice(separator.index));
    return /^[a-z]/.test(rest) || /^\p{L}/u.test(rest) ? rest : undefined;
  }
  return undefined;
}
