import { getOwn, isObject, type JsonObject, type JsonValue } from '../json.js';

/** What a part of a spec is. A plural is a map or a list of its singular. */
export type Kind =
  Item | `${Item}[]` | 'document' | 'components' | 'info' | 'text' | 'paths' | 'responses';

type Item =
  | 'pathItem'
  | 'operation'
  | 'callback'
  | 'parameter'
  | 'header'
  | 'requestBody'
  | 'response'
  | 'mediaType'
  | 'encoding'
  | 'schema'
  | 'example'
  | 'link'
  | 'securityScheme'
  | 'server'
  | 'tag';

export const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

function all(keys: string, kind: Kind): Record<string, Kind> {
  return Object.fromEntries(keys.split(' ').map((key) => [key, kind]));
}

/** The sections of `components` that hold what is shared. Path items and media types are inlined. */
const sections: Partial<Record<Kind, string>> = {
  schema: 'schemas',
  response: 'responses',
  parameter: 'parameters',
  requestBody: 'requestBodies',
  header: 'headers',
  example: 'examples',
  link: 'links',
  callback: 'callbacks',
  securityScheme: 'securitySchemes',
};

const swaggerSections: Partial<Record<Kind, string>> = {
  schema: 'definitions',
  response: 'responses',
  parameter: 'parameters',
};

/** The path of the map where a document names its parts of this kind, if it has one. */
export function sectionPath(kind: Kind, isSwagger: boolean): string[] | undefined {
  const section = (isSwagger ? swaggerSections : sections)[kind];
  if (section === undefined) return undefined;
  return isSwagger ? [section] : ['components', section];
}

export const sharedKinds = Object.keys(sections) as Item[];

const described = { description: 'text' } as const;
const encodings = {
  encoding: 'encoding[]',
  prefixEncoding: 'encoding[]',
  itemEncoding: 'encoding',
} as const;
const parameter = {
  ...described,
  ...all('schema items', 'schema'),
  content: 'mediaType[]',
  examples: 'example[]',
} as const;

/** The fields that hold structure, in any version. All others hold data, where `$ref` is a key. */
const fields: Partial<Record<Kind, Record<string, Kind>>> = {
  document: {
    info: 'info',
    servers: 'server[]',
    tags: 'tag[]',
    components: 'components',
    definitions: 'schema[]',
    parameters: 'parameter[]',
    responses: 'response[]',
    securityDefinitions: 'securityScheme[]',
    ...all('paths x-ms-paths', 'paths'),
    ...all('webhooks x-webhooks', 'pathItem[]'),
  },
  components: {
    ...Object.fromEntries(sharedKinds.map((kind) => [sections[kind], `${kind}[]`])),
    pathItems: 'pathItem[]',
    mediaTypes: 'mediaType[]',
  },
  info: described,
  tag: described,
  pathItem: {
    ...all(`${methods.join(' ')} query`, 'operation'),
    additionalOperations: 'operation[]',
    parameters: 'parameter[]',
    servers: 'server[]',
  },
  operation: {
    ...described,
    parameters: 'parameter[]',
    requestBody: 'requestBody',
    responses: 'responses',
    callbacks: 'callback[]',
    servers: 'server[]',
  },
  parameter,
  header: parameter,
  requestBody: { content: 'mediaType[]' },
  response: { content: 'mediaType[]', headers: 'header[]', links: 'link[]', schema: 'schema' },
  mediaType: { ...all('schema itemSchema', 'schema'), examples: 'example[]', ...encodings },
  encoding: { headers: 'header[]', ...encodings },
  link: { server: 'server' },
  schema: {
    ...described,
    ...all('items additionalItems unevaluatedItems contains contentSchema', 'schema'),
    ...all('additionalProperties unevaluatedProperties propertyNames not if then else', 'schema'),
    ...all('properties patternProperties dependentSchemas $defs definitions', 'schema[]'),
    ...all('allOf anyOf oneOf prefixItems', 'schema[]'),
  },
};

/** The maps that may hold extensions beside their entries. */
const extensibleMaps: Partial<Record<Kind, Kind>> = {
  paths: 'pathItem',
  callback: 'pathItem',
  responses: 'response',
};

const entryKinds = new Map<Kind, Kind>();
for (const kind of Object.values(fields).flatMap((table) => Object.values(table))) {
  if (kind.endsWith('[]')) entryKinds.set(kind, kind.slice(0, -2) as Item);
}

export function childKind(kind: Kind, key: string): Kind | undefined {
  const entry = entryKinds.get(kind) ?? (key.startsWith('x-') ? undefined : extensibleMaps[kind]);
  return entry ?? getOwn(fields[kind], key);
}

export function fieldNames(kind: Kind): string[] {
  return Object.keys(fields[kind] ?? {});
}

/** Hears of each structural object. `path` changes as the walk goes on: copy it to keep it. */
export type Visitor = (node: JsonObject, kind: Kind, path: readonly string[]) => void;

/** Visits a part of a spec and all structure within it, each object once, parents first. */
export function walk(
  start: { value: JsonValue; kind: Kind; path: readonly string[] },
  visitor: Visitor,
  visited = new Set<object>(),
): void {
  const path = [...start.path];
  const visit = (node: JsonValue | undefined, kind: Kind): void => {
    if (typeof node !== 'object' || node === null || visited.has(node)) return;
    visited.add(node);
    if (isObject(node)) visitor(node, kind, path);
    const isList = Array.isArray(node);
    for (const key of Object.keys(node)) {
      const child = isList ? node[Number(key)] : node[key];
      if (typeof child !== 'object') continue;
      // A list where one item is expected is the older form of `prefixItems`.
      const inner = isList ? (entryKinds.get(kind) ?? kind) : childKind(kind, key);
      if (inner === undefined) continue;
      path.push(key);
      visit(child, inner);
      path.pop();
    }
  };
  visit(start.value, start.kind);
}
