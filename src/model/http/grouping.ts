import { groupBy, sortedBy } from '../../collections.js';
import { camelCase, looseName, pascalCase } from '../../names/casing.js';
import type { Group } from '../operation-model.js';
import type { Site } from '../site.js';
import { type Endpoint, splitPath } from './endpoints.js';

const PATH_PREFIX = /^(api|apis|rest|v?\d[\w.-]*)$/i;

/** The group of each endpoint that has one: its first tag, or else its first telling path segment. */
export function groupEndpoints(root: Site, endpoints: Endpoint[]): Map<Endpoint, Group> {
  const tags = new Map(
    root
      .at('tags')
      .items()
      .map((tag) => [tag.text('name'), tag]),
  );
  const groups = new Map<Endpoint, Group>();
  // Labels that differ only in case or punctuation mean one group.
  for (const [key, members] of groupBy(endpoints, (endpoint) =>
    looseName(camelCase(labelOf(endpoint))),
  )) {
    if (key === '') continue;
    const labels = sortedBy(members.map(labelOf), (label) => (tags.has(label) ? 0 : 1) + label);
    const [label = ''] = labels;
    const name = camelCase(label);
    const node = tags.get(label)?.node() ?? { pointer: '#/paths' };
    const group = { id: name, name, uniqueName: pascalCase(label), ...node };
    const full: Group = { ...group, groups: [], operations: [] };
    for (const member of members) groups.set(member, full);
  }
  return groups;
}

function labelOf({ site, key }: Endpoint): string {
  const [tag = ''] = site.texts('tags');
  if (camelCase(tag) !== '') return tag;
  const segments = splitPath(key).path.split('/');
  const literals = segments.map((segment) => segment.replace(/[{:].*|\.(json|xml)$/, ''));
  return literals.find((segment) => camelCase(segment) !== '' && !PATH_PREFIX.test(segment)) ?? '';
}
