import { openapiSchemaToJsonSchema } from '@openapi-contrib/openapi-schema-to-json-schema';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { rawNode } from '../support/raw-operations.js';

const DATA_KEYWORDS = [
  'example',
  'examples',
  'default',
  'enum',
  'const',
  'discriminator',
  '$schema',
  '$id',
];
const NAMED_SCHEMAS = ['properties', 'patternProperties', 'dependentSchemas', '$defs'];

/** What a pointer of the view-model leads to. */
export function schemaAt(document, pointer: string) {
  return rawNode(
    document,
    document.swagger ? pointer.replace('/components/schemas/', '/definitions/') : pointer,
  );
}

/** Ajv on a document's own schemas. Returns what is wrong with a value at a pointer; empty is a pass. */
export function specOracle(document) {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    logger: false,
    inlineRefs: false,
    code: { optimize: false, regExp: Object.assign(regExp, { code: 'new RegExp' }) },
  });
  addFormats(ajv);
  const ids = new Map<string, string>();
  const pending: string[] = [];
  const idOf = (pointer: string) => {
    if (!ids.has(pointer)) pending.push(pointer);
    ids.set(pointer, ids.get(pointer) ?? `urn:schema:${ids.size}`);
    return ids.get(pointer);
  };
  const nodeAt = (pointer: string) => schemaAt(document, pointer);
  const pointerOf = ($ref: string) => decodeURIComponent($ref.slice(1));
  const isOneWay = (schema) =>
    schema?.readOnly ||
    schema?.writeOnly ||
    (schema?.$ref && isOneWay(nodeAt(pointerOf(schema.$ref))));

  /** The declared schema that is being converted, or that holds the one that is. */
  let component = '';

  /** Each reference becomes a schema's id. A field that goes only one way is not required. */
  const linked = (node, isNamed = false) => {
    if (Array.isArray(node)) return node.map((own) => linked(own));
    if (typeof node !== 'object' || node === null) return node;
    const entries = Object.entries(node).map(([key, value]) => {
      if (isNamed) return [key, linked(value)];
      if (key === 'enum' && value.length === 0) return ['not', {}];
      if (key === '$recursiveRef') return ['$ref', idOf(component)];
      if (key === '$recursiveAnchor') return ['title', ''];
      if (key === '$ref') return [key, idOf(pointerOf(value))];
      if (key === 'required' && Array.isArray(value))
        return [key, value.filter((name) => !isOneWay(node.properties?.[name]))];
      return [
        key,
        DATA_KEYWORDS.includes(key) ? value : linked(value, NAMED_SCHEMAS.includes(key)),
      ];
    });
    return Object.fromEntries(entries);
  };

  /** Ajv refuses a `nullable` that the converter has left, and draft 4's exclusive bounds. */
  const forAjv = (schema) =>
    JSON.parse(JSON.stringify(schema), function (key, value) {
      if (key === '$schema' || (key === 'nullable' && typeof value === 'boolean')) return undefined;
      if (typeof value !== 'boolean' || !/^exclusiveM/.test(key)) return value;
      return value ? this[key.replace('exclusiveM', 'm')] : undefined;
    });

  return (pointer: string, value: unknown) => {
    const id = idOf(pointer);
    for (let own = pending.pop(); own; own = pending.pop()) {
      const node = nodeAt(own);
      component = own.split('/').slice(0, 4).join('/');
      if (node === undefined) throw new Error(`The document has nothing at ${own}.`);
      const schema = /^(2|3\.0)/.test(document.swagger ?? document.openapi)
        ? openapiSchemaToJsonSchema(linked(node), { strictMode: false })
        : linked(node);
      ajv.addSchema(forAjv(schema), ids.get(own));
    }
    const validate = ajv.getSchema(id);
    return validate(value) ? '' : ajv.errorsText(validate.errors.slice(-2));
  };
}

function regExp(pattern: string, flags: string) {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}
