import type { Finding } from '../../diagnostics.js';
import { isObject, type JsonObject, type JsonValue, setOwn } from '../../json.js';
import { toPointer } from '../../parse/outline.js';
import { copyTree, objectOrEmpty } from '../../parse/tree.js';
import { type Kind, walk } from '../grammar.js';
import { isReference } from '../refs.js';
import { isSwagger } from '../version.js';
import { missingField } from './findings.js';
import { checkVariant, hasVariants, type Version } from './variants.js';

/**
 * swagger-parser has no schema for 3.2, and the draft that it has for 3.1 rejects valid documents.
 * So every 3.x is checked as 3.0: this is a copy without what the later versions added.
 */
export interface Prepared {
  document: JsonObject;
  version: Version;
  copy: JsonObject;
  /** From pointers in the copy to those in the document, for what was moved to be checked. */
  moves: Map<string, string>;
  findings: Finding[];
}

type Fields = Partial<Record<Kind, string[]>>;

const addedIn31: Fields = {
  document: ['jsonSchemaDialect', 'webhooks'],
  info: ['summary'],
  components: ['pathItems'],
};

const addedIn32: Fields = {
  document: ['$self'],
  components: ['mediaTypes'],
  server: ['name'],
  tag: ['summary', 'parent', 'kind'],
  pathItem: ['query', 'additionalOperations'],
  response: ['summary'],
  mediaType: ['$ref', 'description', 'itemSchema', 'prefixEncoding', 'itemEncoding'],
  encoding: ['encoding', 'prefixEncoding', 'itemEncoding'],
  example: ['dataValue', 'serializedValue'],
};

/** The schema keywords whose form is the same in 3.0 and in JSON Schema 2020-12. */
const sharedKeyword =
  /^(title|description|format|pattern|properties|additionalProperties|items|(all|any|one)Of|not|required|multipleOf|(min|max)(imum|Length|Items|Properties)|uniqueItems|readOnly|writeOnly|deprecated)$/;
const typeName = /^(string|number|integer|boolean|array|object|null)$/;

export function prepare(document: JsonObject): Prepared {
  const minor = Number(String(document.openapi).charAt(2));
  const version = isSwagger(document) ? 2 : (([3.0, 3.1, 3.2] as const)[minor] ?? 3.2);
  const copy = objectOrEmpty(copyTree(document));
  const prepared: Prepared = { document, version, copy, moves: new Map(), findings: [] };
  const parts: [JsonObject, Kind, string][] = [];
  walk({ value: copy, kind: 'document', path: [] }, (node, kind, path) => {
    // Schemas are most of a document, and only a response's needs its pointer.
    parts.push([node, kind, kind === 'schema' ? '' : toPointer(path)]);
  });
  if (version !== 2) copy.openapi = '3.0.3';
  if (copy.paths === undefined) {
    if (version < 3.1) prepared.findings.push(missingField('#', 'paths'));
    copy.paths = {};
  }
  for (const [node, kind, pointer] of parts) {
    if (hasVariants(kind) && !isReference(node)) {
      prepared.findings.push(...checkVariant(node, kind, version, pointer));
    }
    if (version === 2) lowerSwagger(node, kind, pointer, prepared);
    if (version >= 3.1) lower31(node, kind, pointer, prepared);
    if (version === 3.2) lower32(node, kind, pointer, prepared);
  }
  return prepared;
}

/** Moves a value to where the validator will check it, as the entry of a map in the root. */
function relocate(value: JsonValue, from: string, map: string, { copy, moves }: Prepared): void {
  const key = `/sdkpress-moved-${moves.size}`;
  const isOperation = map === 'operations';
  const field = isOperation ? 'paths' : map;
  copy[field] ??= {};
  setOwn(objectOrEmpty(copy[field]), key, isOperation ? { post: value } : value);
  moves.set(toPointer(isOperation ? [field, key, 'post'] : [field, key]), from);
}

function relocateAll(values: JsonValue | undefined, from: string, map: string, state: Prepared) {
  for (const [key, value] of Object.entries(objectOrEmpty(values))) {
    relocate(value, from + toPointer([key]).slice(1), map, state);
  }
}

function keepOnly(node: JsonObject, keep: (key: string) => boolean): void {
  for (const key of Object.keys(node)) if (!keep(key)) delete node[key];
}

function lowerSwagger(node: JsonObject, kind: Kind, pointer: string, prepared: Prepared): void {
  // What stands beside a reference is ignored, as it is in 3.0.
  if (isReference(node) && kind !== 'pathItem') keepOnly(node, (key) => key === '$ref');
  // In place, each fault of a response's schema would also be reported as not being a file.
  if (kind === 'response' && isObject(node.schema) && node.schema.type !== 'file') {
    relocate(node.schema, `${pointer}/schema`, 'definitions', prepared);
    delete node.schema;
  }
}

function lower31(node: JsonObject, kind: Kind, pointer: string, prepared: Prepared): void {
  if (kind === 'document') relocateAll(node.webhooks, '#/webhooks', 'paths', prepared);
  if (kind === 'components') relocateAll(node.pathItems, `${pointer}/pathItems`, 'paths', prepared);
  if (kind === 'info') delete objectOrEmpty(node.license).identifier;
  if (kind === 'operation') node.responses ??= { default: { description: '' } };
  for (const key of addedIn31[kind] ?? []) delete node[key];
  if (kind !== 'schema') return;
  const wrongType = [node.type].flat().find((type) => type !== undefined && !isTypeName(type));
  keepOnly(node, (key) => sharedKeyword.test(key));
  if (wrongType !== undefined) node.type = wrongType;
  if (Array.isArray(node.required) && node.required.length === 0) delete node.required;
}

function isTypeName(type: JsonValue): boolean {
  return typeof type === 'string' && typeName.test(type);
}

function lower32(node: JsonObject, kind: Kind, pointer: string, prepared: Prepared): void {
  if (kind === 'pathItem') {
    if (node.query !== undefined) relocate(node.query, `${pointer}/query`, 'operations', prepared);
    const others = `${pointer}/additionalOperations`;
    relocateAll(node.additionalOperations, others, 'operations', prepared);
  }
  if (kind === 'response') node.description ??= '';
  if (kind === 'securityScheme') delete objectOrEmpty(node.flows).deviceAuthorization;
  if ((kind === 'parameter' || kind === 'header') && node.content !== undefined) {
    delete node.example;
    delete node.examples;
  }
  for (const key of addedIn32[kind] ?? []) delete node[key];
}
