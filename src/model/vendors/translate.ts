import { isObject, type JsonObject, type JsonValue, pointerTokens } from '../../json.js';
import { copyTree, objectOrEmpty, valueAt } from '../../parse/tree.js';
import { walk } from '../../spec/grammar.js';
import { isIgnored } from './ignored.js';
import { nameEnumValues, nameInlineType, textOf } from './names.js';
import { vendorPagination } from './pagination.js';
import { describeStream } from './streams.js';

/** A copy of a spec in which other generators' extensions are said in ours, or in plain OpenAPI. */
export function translateVendors(original: JsonObject): JsonObject {
  const document = objectOrEmpty(copyTree(original));
  const hooks: string[][] = [];
  const follow = (node: JsonValue | undefined): JsonValue | undefined =>
    isObject(node) && typeof node.$ref === 'string' && node.$ref.startsWith('#/')
      ? valueAt(document, pointerTokens(node.$ref))
      : node;
  walk({ value: document, kind: 'document', path: [] }, (node, kind, path) => {
    if (kind === 'schema') {
      nameInlineType(node, path);
      nameEnumValues(node);
      dropProperties(node);
    } else if (kind === 'server') {
      const name = textOf(node['x-fern-server-name'] ?? node['x-speakeasy-server-id']);
      if (name) node.name ??= name;
    } else if (kind === 'operation' || kind === 'pathItem') {
      if (Array.isArray(node.parameters))
        node.parameters = node.parameters.filter((own) => !isDroppable(follow(own)));
      if (kind === 'pathItem') return;
      const pagination = vendorPagination(node, document);
      if (pagination !== undefined) node['x-pagination'] ??= pagination;
      describeStream(node, follow);
      if (node['x-fern-webhook'] === true && path.length === 3 && path[0] === 'paths')
        hooks.push([...path]);
    }
  });
  for (const [, key = '', method = ''] of hooks) moveToWebhooks(document, key, method);
  return document;
}

/** No call would succeed without what is required, so that stays. */
function isDroppable(parameter: JsonValue | undefined): boolean {
  const { required, in: place } = objectOrEmpty(parameter);
  return isIgnored(parameter) && required !== true && place !== 'path';
}

function dropProperties({ properties, required }: JsonObject): void {
  if (!isObject(properties)) return;
  for (const [name, property] of Object.entries(properties)) {
    const isRequired = Array.isArray(required) && required.includes(name);
    if (isIgnored(property) && !isRequired) delete properties[name];
  }
}

function moveToWebhooks(document: JsonObject, key: string, method: string): void {
  const item = objectOrEmpty(valueAt(document, ['paths', key]));
  const operation = objectOrEmpty(item[method]);
  const name = textOf(operation.operationId) ?? key;
  document.webhooks = { [name]: { [method]: operation }, ...objectOrEmpty(document.webhooks) };
  delete item[method];
}
