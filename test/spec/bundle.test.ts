import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { valueAt } from '../../src/parse/tree.js';
import { loadSpec } from '../../src/spec/load.js';
import type { Spec } from '../../src/spec/spec.js';
import { hardCases } from '../support/paths.js';
import { api, load, lowerLimits, ref, refusal, schemaRef, withSchemas } from './support.js';

const schemasOf = (spec: Spec) => valueAt(spec.document, ['components', 'schemas']);
const using = (...refs: string[]) => withSchemas({ Root: { anyOf: refs.map(ref) } });
const uses = (...names: string[]) => ({ anyOf: names.map(schemaRef) });
const [a, b] = [{ title: 'a' }, { title: 'b' }];

describe('names', () => {
  test('three schemas called Key stay apart', async () => {
    const baseDir = join(hardCases, 'ref-external-files-same-schema-name');
    const spec = await loadSpec('openapi.yaml', { baseDir });
    expect(schemasOf(spec)).toMatchObject({
      Key: { required: ['code'] },
      DoorKey: { required: ['teeth'] },
      PianoKey: { required: ['octave'] },
      Door: { properties: { key: schemaRef('DoorKey') } },
      Piano: { properties: { keys: { items: schemaRef('PianoKey') }, lidKey: schemaRef('Key') } },
    });
    const files = ['openapi.yaml', 'parts/door.yaml', 'parts/piano.yaml'];
    expect(spec.files).toEqual(files.map((file) => join(baseDir, file)));
  });

  test.each([
    [{ 'pet.schema.json': a }, { 'pet.schema.json': 'pet' }],
    [{ 'pet/index.yaml': a }, { 'pet/index.yaml': 'pet' }],
    [{ 'my pet.yaml': a }, { 'my%20pet.yaml': 'my_pet' }],
    [{ 'lib/root.yaml': a }, { 'lib/root.yaml': 'LibRoot' }],
    [{ 'root.yaml': a }, { 'root.yaml': 'root2' }],
    [{ 'a.yaml': { $defs: { items: a } } }, { 'a.yaml#/$defs/items': 'items' }],
    [{ 'a.yaml': { Page: { items: a } } }, { 'a.yaml#/Page/items': 'Page' }],
    [
      { 'v1/pet.yaml': a, 'v2/pet.yaml': b },
      { 'v1/pet.yaml': 'V1Pet', 'v2/pet.yaml': 'V2Pet' },
    ],
    [
      { 'a.yaml': { K: a }, 'b.yaml': { K: b } },
      { 'a.yaml#/K': 'AK', 'b.yaml#/K': 'BK' },
    ],
    [
      { 'p.yaml': a, 'p.json': b },
      { 'p.json': 'p', 'p.yaml': 'p2' },
    ],
    [
      { 'all.yaml': { Pet: ref('Pet.yaml') }, 'Pet.yaml': a },
      { 'all.yaml#/Pet': 'Pet', 'Pet.yaml': 'Pet' },
    ],
    [
      { 'Pet.yaml': { properties: { id: a } } },
      { 'Pet.yaml': 'Pet', 'Pet.yaml#/properties/id': 'Pet/properties/id' },
    ],
  ])('%#: do not depend on order', async (files, names) => {
    for (const pairs of [Object.entries(names), Object.entries(names).reverse()]) {
      const spec = await load({ api: using(...pairs.map(([to]) => to)), ...files });
      expect(schemasOf(spec)).toMatchObject({ Root: uses(...pairs.map(([, name]) => name)) });
      for (const [, name] of pairs) {
        expect(valueAt(schemasOf(spec) ?? {}, name.split('/'))).toBeDefined();
      }
    }
  });

  test('an entry that refers to a file is its home', async () => {
    const spec = await load({
      api: withSchemas({
        Animal: ref('pet.yaml'),
        Maybe: { ...ref('pet.yaml'), nullable: true },
        Pet: { ...ref('./pet.yaml'), description: 'Ours' },
      }),
      'pet.yaml': { items: ref('#'), not: ref('#/$defs/Tag'), $defs: { Tag: a } },
    });
    expect(schemasOf(spec)).toEqual({
      Animal: schemaRef('Pet'),
      Maybe: { ...schemaRef('Pet'), nullable: true },
      Pet: {
        items: schemaRef('Pet'),
        not: schemaRef('Tag'),
        $defs: { Tag: a },
        description: 'Ours',
      },
      Tag: a,
    });
  });
});

test('path items, operations and whole maps are inlined, and the rest is hoisted', async () => {
  const json = (schema: object) => ({ content: { 'application/json': { schema } } });
  const spec = await load({
    api: api({
      info: { description: ref('intro.md') },
      paths: ref('paths/index.yaml'),
      components: { schemas: ref('schemas.yaml') },
    }),
    'intro.md': '# Hello: [there',
    'paths/index.yaml': { '/pets': ref('pets.yaml') },
    'paths/pets.yaml': { post: ref('add.yaml'), parameters: [ref('../shared.yaml#/limit')] },
    'paths/add.yaml': {
      requestBody: ref('../shared.yaml#/NewPet'),
      responses: { 200: ref('../shared.yaml#/Ok') },
    },
    'shared.yaml': {
      limit: { name: 'limit', in: 'query' },
      NewPet: json(ref('api#/components/schemas/Pet')),
      Ok: json(ref('#/components/schemas/Id')),
    },
    'schemas.yaml': { Pet: ref('pet.yaml'), Id: a },
    'pet.yaml': { properties: { id: ref('schemas.yaml#/Id') } },
  });
  expect(spec.document).toEqual(
    api({
      info: { description: '# Hello: [there' },
      paths: {
        '/pets': {
          parameters: [ref('#/components/parameters/limit')],
          post: {
            requestBody: ref('#/components/requestBodies/NewPet'),
            responses: { 200: ref('#/components/responses/Ok') },
          },
        },
      },
      components: {
        schemas: { Pet: { properties: { id: schemaRef('Id') } }, Id: a },
        parameters: { limit: { name: 'limit', in: 'query' } },
        requestBodies: { NewPet: json(schemaRef('Pet')) },
        responses: { Ok: json(schemaRef('Id')) },
      },
    }),
  );
});

test('$id, $anchor, $self and a relative $defs become plain pointers', async () => {
  const refs = ['urn:pet', 'urn:pet#tag', '#top', 'urn:late', 'urn:api#/components/schemas/Top'];
  const spec = await load({
    api: {
      $self: 'urn:api',
      ...withSchemas({
        Root: { anyOf: refs.map(ref) },
        Pet: {
          $id: 'urn:pet',
          items: ref('#'),
          not: schemaRef('Top'),
          $defs: { T: { $anchor: 'tag' } },
        },
        Top: {
          $anchor: 'top',
          items: ref('#/$defs/50%25'),
          $defs: { '50%': a },
          not: ref('early.json'),
        },
      }),
    },
    'early.json': { $id: 'urn:early', items: ref('late.json') },
    'late.json': { $id: 'urn:late' },
  });
  expect(schemasOf(spec)).toMatchObject({
    Root: uses('Pet', 'Pet/$defs/T', 'Top', 'late', 'Top'),
    Pet: { items: schemaRef('Pet'), not: schemaRef('Top') },
    Top: { items: schemaRef('Top/$defs/50%25') },
  });
  expect(spec.brokenRefs.size).toBe(0);
});

test.each(['$defs', 'definitions'])('a lone file may have %s within a schema', async (key) => {
  const spec = await load({
    api: withSchemas({ A: { items: ref(`#/${key}/B`), [key]: { B: b } } }),
  });
  expect(schemasOf(spec)).toMatchObject({ A: { items: schemaRef(`A/${key}/B`) } });
});

test('a $ref in data is data, and a property may have any name', async () => {
  const data = ref('data.yaml');
  const sample = { example: data, examples: [data], default: data, enum: [data], 'x-a': data };
  const properties = (to: object) => ({ example: to, $ref: to, 'x-a': to, ['__proto__']: to });
  const hooks = (item: object) => ({ 'x-webhooks': { hook: item } });
  const spec = await load({
    api: {
      ...withSchemas({ A: { ...sample, properties: properties(ref('B.yaml')) } }),
      ...hooks(ref('hook.yaml')),
    },
    'B.yaml': b,
    'hook.yaml': { post: {} },
  });
  expect(spec.document).toEqual({
    ...withSchemas({ A: { ...sample, properties: properties(schemaRef('B')) }, B: b }),
    ...hooks({ post: {} }),
  });
  expect(spec.brokenRefs.size).toBe(0);
});

test('a discriminator keeps its tags when its variants move', async () => {
  const mapping = { dog: './Dog.yaml', bird: 'Bird', own: 'Cat2' };
  const pet = { oneOf: [schemaRef('Cat')], discriminator: { propertyName: 'kind', mapping } };
  const spec = await load({
    api: withSchemas({ Pet: ref('zoo.yaml#/components/schemas/Pet'), Cat: a, Cat2: a }),
    'zoo.yaml': { components: { schemas: { Pet: pet, Cat: b, Bird: b } } },
    'Dog.yaml': b,
  });
  const { Pet } = Object(schemasOf(spec));
  expect(Pet.discriminator.mapping).toEqual({
    dog: schemaRef('Dog').$ref,
    bird: schemaRef('Bird').$ref,
    own: 'Cat2',
    Cat: schemaRef('ZooCat').$ref,
  });
});

describe('references that lead nowhere', () => {
  test('stay in place, and the external ones are explained', async () => {
    const refs = ['#/nothing', 'gone.yaml', 'bad.yaml', 'sub/a.yaml#/No', '.env'];
    const spec = await load({
      api: using(...refs, 'sub/a.yaml'),
      'bad.yaml': 'a: 1\n b: c: d',
      'sub/a.yaml': { items: ref('gone.yaml'), not: ref('#/Missing') },
      '.env': 'KEY=s3cret',
    });
    expect(schemasOf(spec)).toEqual({
      Root: { anyOf: [...refs.map(ref), schemaRef('a')] },
      a: { items: ref('sub/gone.yaml'), not: ref('sub/a.yaml#/Missing') },
    });
    const messages = [...spec.brokenRefs].map(([text, { message }]) => [text, message]);
    expect(Object.fromEntries(messages)).toEqual({
      'gone.yaml': expect.stringMatching(/"gone.yaml".*does not exist/),
      'bad.yaml': expect.stringMatching(/bad.yaml:2: This is not valid YAML/),
      'sub/a.yaml#/No': expect.stringMatching(/has nothing at #\/No/),
      '.env': expect.stringMatching(/not a part of a spec/),
      'sub/gone.yaml': expect.stringMatching(/sub.gone.yaml does not exist/),
      'sub/a.yaml#/Missing': expect.stringMatching(/has nothing at #\/Missing/),
    });
  });

  test('are an error where operations would go missing', async () => {
    const found = await refusal(load({ api: 'openapi: 3.1.0\npaths: {$ref: gone.yaml}' }));
    expect(found).toMatchObject({ code: 'broken-ref', pointer: '#/paths', line: 2 });
  });

  test('loops end', async () => {
    const spec = await load({
      api: { ...using('a.yaml', 'a.yaml#/x', 'tree.yaml'), paths: { '/a': ref('item.yaml') } },
      'a.yaml': ref('b.yaml'),
      'b.yaml': ref('a.yaml'),
      'item.yaml': ref('item.yaml'),
      'tree.yaml': { properties: ref('fields.yaml') },
      'fields.yaml': { child: { properties: ref('fields.yaml') } },
    });
    expect(spec.brokenRefs.get('a.yaml#/x')?.message).toContain('loop');
    expect(spec.document.paths).toEqual({ '/a': ref('#/paths/~1a') });
  });

  test('files that inline each other exponentially are refused', async () => {
    lowerLimits({ repeatedValues: 1000 });
    const next = (level: number) => ({ properties: ref(`#/${level + 1}`) });
    const levels = Array.from({ length: 40 }, (_, n) => ({ a: next(n), b: next(n) }));
    const files = { api: withSchemas({ A: { properties: ref('l#/0') } }), l: [...levels, {}] };
    expect(await refusal(load(files))).toMatchObject({ code: 'too-large' });
  });
});
