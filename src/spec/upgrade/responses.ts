import { escapePointerToken, getOwn, isObject, type JsonObject, setOwn } from '../../json.js';
import { mapValues, objectOrEmpty } from '../../parse/tree.js';
import { isReference } from '../refs.js';
import { contentOf } from './bodies.js';
import { omit, type Part, type Upgrade, unlessEmpty } from './context.js';
import { upgradeParameter } from './parameters.js';

export function upgradeResponse(
  part: Part,
  produces: string[],
  to: string,
  upgrade: Upgrade,
): JsonObject {
  const { value, from } = part;
  upgrade.move(from, to);
  if (isReference(value)) return value;
  const headers = mapValues(objectOrEmpty(value.headers), (header, name) => {
    const at = `/headers/${escapePointerToken(name)}`;
    if (!isObject(header)) return header;
    return upgradeParameter({ value: header, from: from + at }, to + at, upgrade);
  });
  const examples = objectOrEmpty(value.examples);
  const types = isObject(value.schema)
    ? bodyTypes({ value: value.schema, from }, produces, upgrade)
    : Object.keys(examples).filter((type) => type.includes('/'));
  const content = contentOf(part, types, to, upgrade);
  for (const type of types) {
    const example = getOwn(examples, type) ?? getOwn(examples, type.replace(/\s*;.*/, ''));
    if (example !== undefined) setOwn(objectOrEmpty(content[type]), 'example', example);
  }
  return {
    ...omit(value, 'schema', 'headers', 'examples'),
    ...unlessEmpty('headers', headers),
    ...unlessEmpty('content', content),
  };
}

/** A file is sent as it is. Where JSON is listed beside it, that is for the errors. */
function bodyTypes(schema: Part, produces: string[], upgrade: Upgrade): string[] {
  if (upgrade.resolve(schema)?.value.type !== 'file') return produces;
  const raw = produces.filter((type) => !/[/+]json\b/i.test(type));
  return raw.length > 0 ? raw : ['application/octet-stream'];
}
