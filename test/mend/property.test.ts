import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect } from '../../src/index.js';
import { ref, specOf } from '../support/specs.js';
import { entry, judgeOf, project } from './support.js';

const SECRETS = ['sk-4eC39HqLyjWDarjtT1zdp7dc', 'ada.king@example.com', 'f81d4fae7dec11d0a765'];
const NAMES = ['Lamp', 'Fan', 'Kiln'];

/** Makes a true spec, values that fit it, and a wrong one, from one list of numbers. */
function world(numbers: number[], openapi: string) {
  let at = 0;
  const below = (limit: number) => (numbers[at++ % numbers.length] + at) % limit;
  const one = <T>(items: T[]) => items[below(items.length)];
  const orNull = (own) =>
    openapi === '3.1.0' ? { anyOf: [own, { type: 'null' }] } : { allOf: [own], nullable: true };
  const objectOf = (depth: number, more = {}) => {
    const keys = ['id', 'name', 'parts', 'owner'].filter(() => below(3) > 0);
    const properties = {
      ...Object.fromEntries(keys.map((key) => [key, schemaOf(depth - 1)])),
      ...more,
    };
    const required = [...keys.filter(() => below(2) > 0), ...Object.keys(more)];
    return { type: 'object', properties, ...(required.length > 0 && { required }) };
  };
  const tagged = (kind: string, depth: number) =>
    objectOf(depth, { kind: { type: 'string', enum: [kind] } });
  const leaves = () => [
    { type: one(['string', 'integer', 'number', 'boolean']) },
    { type: 'string', enum: ['low', 'high', 'off'] },
  ];
  const schemaOf = (depth: number) =>
    depth <= 0
      ? one(leaves())
      : one([
          () => one(leaves()),
          () => objectOf(depth),
          () => ({ type: 'array', items: schemaOf(depth - 1) }),
          () => ({ type: 'object', additionalProperties: schemaOf(depth - 1) }),
          () => ({ oneOf: [tagged('a', depth), tagged('b', depth), tagged('c', depth)] }),
          () => ({ anyOf: [{ type: 'string' }, objectOf(depth)] }),
          () => ({ allOf: [objectOf(1), { type: 'object', properties: { extra: schemaOf(0) } }] }),
          () => orNull(schemaOf(depth - 1)),
          () => ({ type: 'array', items: ref(one(NAMES)) }),
        ])();
  const schemas = Object.fromEntries(NAMES.map((name) => [name, objectOf(3)]));

  const sampleOf = (schema, depth = 0) => {
    const inner = (own) => sampleOf(own, depth + 1);
    if (schema.$ref) return inner(schemas[schema.$ref.split('/').at(-1)]);
    if (schema.type === 'null' || (schema.nullable && below(2) > 0)) return null;
    if (schema.oneOf ?? schema.anyOf) return inner(one(schema.oneOf ?? schema.anyOf));
    if (schema.allOf?.length === 1) return inner(schema.allOf[0]);
    if (schema.allOf) return Object.assign({}, ...schema.allOf.map(inner));
    if (schema.enum) return one(schema.enum);
    if (schema.items)
      return Array.from({ length: depth > 5 ? 0 : below(3) }, () => inner(schema.items));
    if (schema.additionalProperties) return { [one(SECRETS)]: inner(schema.additionalProperties) };
    if (schema.properties) {
      const kept = Object.entries(schema.properties).filter(
        ([key]) => schema.required?.includes(key) || below(3) > 0,
      );
      return Object.fromEntries(kept.map(([key, own]) => [key, inner(own)]));
    }
    return { string: one(SECRETS), integer: 987654321, number: 1.5, boolean: true }[schema.type];
  };

  const broken = (schema) => {
    const own = { ...schema };
    if (own.properties)
      own.properties = Object.fromEntries(
        Object.entries(own.properties).map(([key, value]) => [key, broken(value)]),
      );
    for (const key of ['items', 'additionalProperties']) if (own[key]) own[key] = broken(own[key]);
    for (const key of ['oneOf', 'anyOf', 'allOf']) if (own[key]) own[key] = own[key].map(broken);
    if (below(4) > 0) return own;
    const [, ...others] = Object.entries(own.properties ?? {});
    return one([
      () => schemaOf(1),
      () => own.items ?? { type: 'array', items: own },
      () => (own.anyOf ?? own.allOf ?? [own])[0],
      () => (own.oneOf ? { oneOf: own.oneOf.slice(1) } : own),
      () => (own.enum?.length > 1 ? { ...own, enum: own.enum.slice(1) } : own),
      () => (own.properties ? { ...own, properties: Object.fromEntries(others) } : own),
      () => (own.properties ? { ...own, additionalProperties: false } : own),
      () => (own.properties ? { ...own, required: [...Object.keys(own.properties), 'gone'] } : own),
    ])();
  };

  const content = (schema) => ({ content: { 'application/json': { schema } } });
  const pathOf = (name: string) => ({
    post: {
      ...(name === 'Lamp' && { requestBody: content(ref(name)) }),
      responses: { 200: { description: 'OK', ...content(below(6) > 0 ? ref(name) : {}) } },
    },
  });
  const spec = specOf({
    openapi,
    schemas: Object.fromEntries(NAMES.map((name) => [name, broken(schemas[name])])),
    paths: Object.fromEntries(NAMES.map((name) => [`/${name}`, pathOf(name)])),
  });
  const replies = Array.from({ length: 8 }, () => one(NAMES)).map((name) => ({
    path: `/${name}`,
    status: below(6) > 0 ? 200 : 201,
    body: sampleOf(ref(name)),
  }));
  return { spec, replies };
}

/** A schema with its references opened, as deep as any value here goes. */
function opened(document, node, seen = new Set()) {
  if (typeof node !== 'object' || node === null) return node;
  if (!node.$ref)
    return Object.entries(node).map(([key, own]) => [key, opened(document, own, seen)]);
  if (seen.has(node.$ref)) return node.$ref;
  seen.add(node.$ref);
  return opened(document, document.components.schemas[node.$ref.split('/').at(-1)], seen);
}

test('replies mend a spec that was broken at random, in two runs', async () => {
  const numbers = fc.array(fc.nat(9999), { minLength: 97, maxLength: 97 });
  let changes = 0;
  const property = fc.asyncProperty(
    numbers,
    fc.constantFrom('3.0.3', '3.1.0'),
    async (list, openapi) => {
      const { spec, replies } = world(list, openapi);
      const { run, cwd } = project(spec);
      const entries = replies.map(({ path, status, body }) =>
        entry(`POST ${path}`, body, { status }),
      );
      const first = await run(entries.slice(0, 4));
      const last = await run(first.text ? entries.slice(4) : entries);
      changes += last.actions.length;

      const judge = judgeOf(last.document);
      for (const { path, status, body } of replies) {
        const response = ['paths', path, 'post', 'responses', `${status}`];
        expect(judge([...response, 'content', 'application/json', 'schema'], body)).toBe('');
      }
      expect(await run(entries)).toMatchObject({ text: last.text, changes: [] });
      const said = JSON.stringify([first.changes, last.changes, last.enumValues, last.text]);
      for (const secret of [...SECRETS, '987654321']) expect(said).not.toContain(secret);
      const request = (document) => opened(document, document.paths['/Lamp'].post.requestBody);
      expect(request(last.document)).toEqual(request(spec));
      await inspect({
        cwd,
        config: { input: 'spec.json', overlays: last.text ? ['fixes.yaml'] : [] },
      });
    },
  );
  await fc.assert(property, {
    seed: 21,
    numRuns: Number(process.env.RUNS ?? 40),
    endOnFailure: true,
  });
  expect(changes).toBeGreaterThan(200);
});
