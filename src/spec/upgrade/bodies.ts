import { escapePointerToken, type JsonObject, setOwn } from '../../json.js';
import { objectOrEmpty } from '../../parse/tree.js';
import { type Part, pick, type Upgrade, unlessEmpty } from './context.js';
import { schemaOf, styleOf } from './parameters.js';

/** The `content` that gives a part's schema each of these media types. */
export function contentOf(part: Part, types: string[], to: string, upgrade: Upgrade): JsonObject {
  const { schema } = part.value;
  const content: JsonObject = {};
  for (const type of types) {
    const media = `${to}/content/${escapePointerToken(type)}`;
    upgrade.backward.set(media, part.from);
    upgrade.move(`${part.from}/schema`, `${media}/schema`);
    setOwn(content, type, schema === undefined ? {} : { schema });
  }
  return content;
}

export function upgradeBody(part: Part, types: string[], to: string, upgrade: Upgrade): JsonObject {
  upgrade.move(part.from, to);
  return {
    ...pick(part.value, (key) => /^(description$|required$|x-)/.test(key)),
    content: contentOf(part, types, to, upgrade),
  };
}

/** One request body from all of an operation's `formData` parameters. */
export function upgradeForm(
  fields: Part[],
  consumes: string[],
  to: string,
  upgrade: Upgrade,
): JsonObject {
  const types = formTypes(consumes, fields.some(isFile));
  const properties: JsonObject = {};
  const encoding: JsonObject = {};
  const required: string[] = [];
  for (const field of fields) {
    const { value, from } = field;
    const name = String(value.name);
    const notes = pick(value, (key) => /^(description$|example$|deprecated$|x-)/.test(key));
    setOwn(properties, name, { ...schemaOf(value), ...notes });
    const style = styleOf(value);
    // Files cannot be joined with commas: each is a part of its own.
    if (style.style && !isFile(field)) setOwn(encoding, name, style);
    if (value.required === true) required.push(name);
    for (const type of types) {
      const media = `${to}/content/${escapePointerToken(type)}`;
      upgrade.backward.set(`${media}/schema/properties/${escapePointerToken(name)}`, from);
      upgrade.backward.set(`${media}/encoding/${escapePointerToken(name)}`, from);
    }
  }
  const schema = { type: 'object', ...unlessEmpty('required', required), properties };
  const media = () => ({ schema, ...unlessEmpty('encoding', encoding) });
  return {
    ...(required.length > 0 && { required: true }),
    content: Object.fromEntries(types.map((type) => [type, media()])),
  };
}

function isFile({ value }: Part): boolean {
  const schema = schemaOf(value);
  return [schema, objectOrEmpty(schema.items)].some(
    ({ type, format }) => type === 'file' || format === 'binary',
  );
}

function formTypes(consumes: string[], hasFile: boolean): string[] {
  const able = hasFile ? /^multipart\//i : /^(multipart\/|application\/x-www-form-urlencoded)/i;
  const declared = consumes.filter((type) => able.test(type));
  if (declared.length > 0) return declared;
  return [hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded'];
}
