import { getOwn, isObject, type JsonObject } from '../../json.js';
import { isReference } from '../refs.js';
import { omit, type Part, pick, type Upgrade } from './context.js';

/** What Swagger writes on a parameter or header, and OpenAPI 3 in its schema. */
const schemaKey =
  /^(type|format|items|default|enum|pattern|multipleOf|uniqueItems|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items)|x-nullable|x-enum.*|x-ms-enum|x-extensible-enum)$/;

const delimitedStyles: Record<string, string> = {
  ssv: 'spaceDelimited',
  pipes: 'pipeDelimited',
  // OpenAPI 3 has no style for tabs. This one is our own.
  tsv: 'tabDelimited',
};

export function schemaOf(parameter: JsonObject): JsonObject {
  // Not valid outside a body, but often written.
  if (isObject(parameter.schema) && parameter.type === undefined) return parameter.schema;
  return withoutCollectionFormat(pick(parameter, (key) => schemaKey.test(key)));
}

function withoutCollectionFormat(schema: JsonObject): JsonObject {
  const result = omit(schema, 'collectionFormat');
  if (isObject(schema.items)) result.items = withoutCollectionFormat(schema.items);
  return result;
}

/** The `style` and `explode` for a list. Other values are sent alike in both versions. */
export function styleOf(parameter: JsonObject): JsonObject {
  if (schemaOf(parameter).type !== 'array') return {};
  const format = String(parameter.collectionFormat);
  const plain = parameter.in === 'query' || parameter.in === 'formData' ? 'form' : 'simple';
  return { style: getOwn(delimitedStyles, format) ?? plain, explode: format === 'multi' };
}

/** Upgrades a response header, or a parameter that is not part of the body. */
export function upgradeParameter({ value, from }: Part, to: string, upgrade: Upgrade): JsonObject {
  upgrade.move(from, to);
  if (isReference(value)) return value;
  const schema = schemaOf(value);
  if (schema !== value.schema) upgrade.backward.set(`${to}/schema`, from);
  const common = pick(value, (key) => !schemaKey.test(key) && key !== 'collectionFormat');
  return { ...common, ...styleOf(value), schema };
}
