import type { Diagnostic } from '../../diagnostics.js';
import { escapePointerToken, isObject, type JsonObject, pointerTokens } from '../../json.js';
import { toPointer } from '../../parse/outline.js';
import { copyTree, mapValues, objectOrEmpty, valueAt } from '../../parse/tree.js';
import { type Kind, walk } from '../grammar.js';
import { isReference, nearestEntry, refPath, toRef } from '../refs.js';
import { upgradeBody } from './bodies.js';
import { omit, type Part, pick, Upgrade, unlessEmpty } from './context.js';
import { upgradeParameter } from './parameters.js';
import { isInBody, upgradePathItem } from './paths.js';
import { upgradeResponse } from './responses.js';
import { upgradeSecurityScheme } from './security.js';
import { serversOf } from './servers.js';

export interface Upgraded {
  document: JsonObject;
  /** From pointers in the new document to those in the old. */
  moves: Map<string, string>;
  warnings: Diagnostic[];
}

const replaced = [
  ...['swagger', 'host', 'basePath', 'schemes', 'consumes', 'produces', 'paths', 'x-ms-paths'],
  ...['definitions', 'parameters', 'responses', 'securityDefinitions'],
];

/** The same API in the layout of OpenAPI 3.0. The original is left as it is. */
export function upgradeSwagger(original: JsonObject): Upgraded {
  const swagger = objectOrEmpty(copyTree(original));
  const upgrade = new Upgrade(swagger);
  // Before the paths, so that a reference to something shared finds it here and not in a copy.
  const components = upgradeComponents(upgrade);
  const document = {
    openapi: '3.0.3',
    ...omit(swagger, ...replaced),
    ...unlessEmpty('servers', serversOf(swagger)),
    paths: { ...upgradePaths('x-ms-paths', upgrade), ...upgradePaths('paths', upgrade) },
    ...unlessEmpty('components', components),
  };
  upgrade.backward.set('#/servers', swagger.host === undefined ? '#/basePath' : '#/host');
  rewrite(document, upgrade);
  return { document, moves: upgrade.backward, warnings: upgrade.warnings };
}

function upgradePaths(field: string, upgrade: Upgrade): JsonObject {
  return mapValues(objectOrEmpty(upgrade.swagger[field]), (value, path) => {
    if (path.startsWith('x-') || !isObject(value)) return value;
    const part = { value, from: toPointer([field, path]) };
    return upgradePathItem(part, toPointer(['paths', path]), upgrade);
  });
}

function upgradeComponents(upgrade: Upgrade): JsonObject {
  const { swagger } = upgrade;
  // Swagger has no `components`, but half-converted documents do, and refer to them.
  const components = { ...objectOrEmpty(swagger.components) };
  const add = (
    field: string,
    section: string,
    convert: (part: Part, to: string, upgrade: Upgrade) => JsonObject,
    belongs: (value: JsonObject) => boolean = () => true,
  ) => {
    const all = objectOrEmpty(swagger[field]);
    const entries = pick(all, (name) => {
      const value = objectOrEmpty(all[name]);
      return belongs(upgrade.resolve({ value, from: '' })?.value ?? value);
    });
    const converted = mapValues(entries, (value, name) => {
      const from = `#/${field}/${escapePointerToken(name)}`;
      const to = `#/components/${section}/${escapePointerToken(name)}`;
      upgrade.move(from, to);
      return isObject(value) && !isReference(value) ? convert({ value, from }, to, upgrade) : value;
    });
    const merged = { ...objectOrEmpty(components[section]), ...converted };
    Object.assign(components, unlessEmpty(section, merged));
  };
  const [consumes, produces] = [upgrade.mediaTypes('consumes'), upgrade.mediaTypes('produces')];
  const body = (part: Part, to: string) => upgradeBody(part, consumes, to, upgrade);
  add('definitions', 'schemas', (part) => part.value);
  add('parameters', 'parameters', upgradeParameter, (value) => !isInBody(value));
  add('parameters', 'requestBodies', body, (value) => value.in === 'body');
  add('responses', 'responses', (part, to) => upgradeResponse(part, produces, to, upgrade));
  add('securityDefinitions', 'securitySchemes', upgradeSecurityScheme);
  return components;
}

/** Points references at where their targets went, and replaces the type `file`. */
function rewrite(document: JsonObject, upgrade: Upgrade): void {
  const visited = new Set<object>();
  const known = new Map<string, string>();
  const moved = (ref: string) => {
    const result = known.get(ref) ?? movedRef(ref, upgrade);
    known.set(ref, result);
    return result;
  };
  const visit = (node: JsonObject, kind: Kind) => {
    if (isReference(node)) {
      node.$ref = moved(node.$ref);
      // A target under an extension is reached in no other way.
      const value = node.$ref.includes('/x-') && valueAt(document, refPath(node.$ref));
      if (value) walk({ value, kind, path: [] }, visit, visited);
    }
    if (kind !== 'schema') return;
    if (node.type === 'file') Object.assign(node, { type: 'string', format: 'binary' });
    if (isObject(node.discriminator) && isObject(node.discriminator.mapping)) {
      node.discriminator.mapping = mapValues(node.discriminator.mapping, (ref) =>
        typeof ref === 'string' ? moved(ref) : ref,
      );
    }
  };
  walk({ value: document, kind: 'document', path: [] }, visit, visited);
}

function movedRef(ref: string, { forward }: Upgrade): string {
  const entry = ref.startsWith('#/') && nearestEntry(forward, toPointer(refPath(ref)));
  return entry ? toRef(pointerTokens(entry.join(''))) : ref;
}
