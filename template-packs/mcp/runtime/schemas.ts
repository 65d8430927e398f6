import { CfWorkerJsonSchemaValidator } from '@modelcontextprotocol/server/validators/cf-worker';
import { type Api, type Entry, isRecord, type Json, Refusal } from './api.js';

/** In characters of JSON. */
const LARGEST_SCHEMA = 6000;
const DEEPEST = 8;
const PREFIX = '#/$defs/';

const FIELDS = {
  type: 'array',
  items: { type: 'string' },
  description:
    'Gives only these fields, such as "id" or "owner.name". In a list, those of each item.',
};
const PAGE = {
  type: 'string',
  description: 'The nextPage of an earlier result. It needs no other argument.',
};

/** An operation's arguments, with those that shape its result. */
export function schemaOf(entry: Entry): Json {
  const { properties, required, ...rest } = JSON.parse(entry.schema);
  if (entry.gives !== 'pages')
    return { ...rest, required, properties: { ...properties, fields: FIELDS } };
  // What is required is left out here, since a later page needs none of it.
  return { ...rest, properties: { ...properties, fields: FIELDS, page: PAGE } };
}

/** A schema with its types written out, as deep as its size allows. The rest are named. Nothing if it cannot fit. */
export function expanded(
  { definitions }: Api,
  schema: Json,
): { schema: Json; isCut: boolean } | undefined {
  const attempt = (depth: number, hasProse: boolean) => {
    let [room, isCut] = [LARGEST_SCHEMA, false];
    const visit = (node: unknown, open: string[]): unknown => {
      if (room < 0) return null;
      if (Array.isArray(node)) return node.map((item) => visit(item, open));
      if (!isRecord(node)) return node;
      const { $ref, ...beside } = node;
      if (typeof $ref === 'string') {
        const name = $ref.slice(PREFIX.length);
        room -= name.length;
        if (open.length < depth && !open.includes(name))
          return visit({ ...JSON.parse(definitions.get(name) ?? '{}'), ...beside }, [
            ...open,
            name,
          ]);
        isCut = true;
        return { description: `A ${name}. See describe_type.` };
      }
      const kept = Object.entries(node).filter(
        ([key, value]) => hasProse || key !== 'description' || typeof value !== 'string',
      );
      room -= kept.length;
      return Object.fromEntries(kept.map(([key, value]) => [key, visit(value, open)]));
    };
    const result = visit(schema, []) as Json;
    const fits = room >= 0 && JSON.stringify(result).length <= LARGEST_SCHEMA;
    return fits ? { schema: result, isCut: isCut || !hasProse } : undefined;
  };
  // A body's own fields matter more than prose.
  let best = attempt(1, true) ?? attempt(1, false) ?? attempt(0, true) ?? attempt(0, false);
  for (let depth = 2; depth <= DEEPEST && best?.isCut; depth++) {
    const deeper = attempt(depth, true);
    if (!deeper) break;
    best = deeper;
  }
  return best;
}

/** Throws unless these arguments fit the whole schema, with nothing cut from it. */
export function validate({ definitions }: Api, entry: Entry, args: Json): void {
  const texts = new Map([['', entry.schema]]);
  for (const text of texts.values()) {
    for (const [, name = ''] of text.matchAll(/"\$ref":"#\/\$defs\/([^"]+)"/g))
      texts.set(name, definitions.get(name) ?? '{}');
  }
  texts.delete('');
  const $defs = Object.fromEntries(Array.from(texts, ([name, text]) => [name, JSON.parse(text)]));
  const check = new CfWorkerJsonSchemaValidator({ shortcircuit: false }).getValidator({
    ...JSON.parse(entry.schema),
    $defs,
  });
  const { valid, errorMessage = '' } = check(args);
  if (!valid)
    throw new Refusal(
      `Nothing was sent, as the arguments are not valid. ${errorMessage.slice(0, 1500)}`,
    );
}
