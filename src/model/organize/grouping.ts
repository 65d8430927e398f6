import { append, groupBy, sortedBy } from '../../collections.js';
import { camelCase, looseName, pascalCase } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Findings } from '../findings.js';
import type { Endpoint } from '../http/endpoints.js';
import type { Group, Operation } from '../operation-model.js';
import type { GroupingSettings } from '../settings.js';
import type { SpecElement } from '../spec-element.js';
import { GroupLabels, type Label } from './group-labels.js';
import type { NamingSource } from './naming-plan.js';
import { withoutPrefix } from './paths.js';

export interface Placements {
  /** Parents come before their children. Their lists are still empty. */
  groups: Group[];
  of: Map<Endpoint, Placement>;
}

interface Placement {
  group?: Group;
  /** The path that names are made from, and the same without its group's own prefix. */
  path: string;
  pathInGroup: string;
  /** Whether one of the config's groups has it. */
  isCustom: boolean;
}

interface Member {
  endpoint: Endpoint;
  source: NamingSource;
  labels: Label[];
}

export function placeEndpoints(
  root: SpecElement,
  sources: Map<Endpoint, NamingSource>,
  settings: GroupingSettings,
  findings: Findings,
  lockedGroups = new Map<string, string>(),
): Placements {
  const labeller = new GroupLabels(root, settings);
  const members = Array.from(sources, ([endpoint, source]) => ({
    endpoint,
    source,
    labels: labeller.of(endpoint, source.role),
  }));
  labeller.check(findings);
  foldSmallGroups(members, 0, settings.minSize ?? 0);
  const { fallback = '', strategy, stripPrefixes = [] } = settings;
  if (camelCase(fallback) !== '' && strategy !== 'none') {
    for (const member of members)
      if (member.labels.length === 0) member.labels = [{ text: fallback }];
  }
  for (const member of members) member.labels = pinnedLabels(member);
  avoidLockedMethods(members);

  const placements: Placements = { groups: [], of: new Map() };
  const uniqueNames = new NameScope({ ignoreCase: true, reserved: lockedGroups.values() });
  const uniqueName = (id: string, wanted: string): string =>
    lockedGroups.get(id) ?? uniqueNames.claim(wanted);
  // Level by level, so that a top group has first choice of a name.
  const levels = [{ inside: members, group: undefined as Group | undefined, depth: 0 }];
  for (const { inside, group, depth } of levels) {
    for (const [key, peers] of sortedBy(byLabel(inside, depth), ([labelKey]) => labelKey)) {
      if (key !== '') {
        const child = describe(
          peers.flatMap(({ labels }) => labels[depth] ?? []),
          group,
          uniqueName,
        );
        placements.groups.push(child);
        levels.push({ inside: peers, group: child, depth: depth + 1 });
        continue;
      }
      for (const { endpoint, labels } of peers) {
        const path = withoutPrefix(endpoint.key, stripPrefixes);
        const customPrefixes = labels.flatMap(({ custom }) => custom?.stripPrefix ?? []);
        const [fromWhole, fromShort] = [
          withoutPrefix(endpoint.key, customPrefixes),
          withoutPrefix(path, customPrefixes),
        ];
        const pathInGroup = fromWhole.length < fromShort.length ? fromWhole : fromShort;
        placements.of.set(endpoint, {
          group,
          path,
          pathInGroup,
          isCustom: labels.some(({ custom }) => custom),
        });
      }
    }
  }
  return placements;
}

/** The group that an alias names, or else a custom group, or else the one that it was in before. */
function pinnedLabels({ source: { alias, locked }, labels }: Member): Label[] {
  const isLocked = alias.group === undefined;
  if (isLocked && (!locked || labels.some(({ custom }) => custom))) return labels;
  const texts = (alias.group ?? locked?.group ?? '').split('.').filter((text) => camelCase(text));
  return texts.map((text, at) => {
    const same = looseName(labels[at]?.text ?? '') === looseName(text) ? labels[at] : undefined;
    return { ...same, text, isLocked };
  });
}

/** A new group must not take the name of a method that is in use. */
function avoidLockedMethods(members: Member[]): void {
  const pathOf = (names: string[]): string => names.map(looseName).join('.');
  const methods = new Set(
    members.flatMap(({ source: { locked }, labels }) =>
      locked?.name ? pathOf([...labels.map(({ text }) => text), locked.name]) : [],
    ),
  );
  for (const member of methods.size > 0 ? members : []) {
    const texts = member.labels.map(({ text }) => text);
    member.labels = member.labels.map((label, at) =>
      methods.has(pathOf(texts.slice(0, at + 1))) && member.source.alias.group === undefined
        ? { ...label, text: `${label.text} group` }
        : label,
    );
  }
}

/** Labels that differ only in case or punctuation mean one group. An empty key means none. */
function byLabel(members: Member[], depth: number): Map<string, Member[]> {
  return groupBy(members, ({ labels }) => looseName(camelCase(labels[depth]?.text ?? '')));
}

function foldSmallGroups(members: Member[], depth: number, minSize: number): void {
  if (minSize < 2) return;
  for (const [key, peers] of byLabel(members, depth)) {
    if (key === '') continue;
    if (peers.length >= minSize) foldSmallGroups(peers, depth + 1, minSize);
    else for (const member of peers) member.labels = member.labels.slice(0, depth);
  }
}

function describe(
  labels: Label[],
  parent: Group | undefined,
  uniqueName: (id: string, wanted: string) => string,
): Group {
  const rank = ({ custom, isLocked, tag, text }: Label): string =>
    (custom ? 0 : isLocked ? 1 : tag ? 2 : 3) + text;
  const [{ text = '', custom, isLocked } = {}] = sortedBy(labels, rank);
  const node = labels.find(({ tag }) => tag)?.tag?.node() ?? { pointer: '#/paths' };
  const name = isLocked ? text : camelCase(text);
  const id = parent ? `${parent.id}.${name}` : name;
  return {
    id,
    name,
    uniqueName: uniqueName(id, (parent?.uniqueName ?? '') + pascalCase(text)),
    className: custom?.className,
    parent: parent?.id,
    ...node,
    description: custom?.description ?? node.description,
    groups: [],
    operations: [],
  };
}

/** The groups that hold any of these operations, at any depth. */
export function fillGroups({ groups }: Placements, operations: Operation[]): Group[] {
  const byGroup = groupBy(operations, (operation) => operation.group);
  const children = new Map<string | undefined, string[]>();
  const filled = groups.toReversed().flatMap((group) => {
    const ids = byGroup.get(group.id)?.map(({ id }) => id) ?? [];
    const nested = children.get(group.id)?.sort() ?? [];
    if (ids.length + nested.length === 0) return [];
    append(children, group.parent, group.id);
    return { ...group, groups: nested, operations: ids };
  });
  return sortedBy(filled, (group) => group.id);
}
