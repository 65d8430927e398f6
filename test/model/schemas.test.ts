import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { json, object, ok, ref } from '../support/specs.js';
import { boolean, integer, list, modelOf, string } from './support.js';

describe('one schema', () => {
  test.each([
    [{ type: 'string', nullable: true }, 'string?'],
    [{ type: 'string', 'x-nullable': true }, 'string?'],
    [{ type: ['null', 'string'], format: 'date' }, 'string:date?'],
    [{ anyOf: [{ type: 'null' }, string] }, 'string?'],
    [{ allOf: [ref('Pet')], nullable: true }, 'Pet?'],
    [{ anyOf: [ref('Pet'), { type: 'object', nullable: true }] }, 'Pet?'],
    [{ ...ref('Pet'), description: 'Mine.' }, 'Pet'],
    [ref('MaybePet'), 'MaybePet?'],
    [{ type: 'null' }, 'null'],
    [true, 'any'],
    [{ anyOf: [{}, { type: 'null' }] }, 'any'],
    [{ not: {} }, 'never'],
    [{ const: 3 }, '3'],
    [{ type: 'string', enum: [1] }, '"1"'],
    [{ type: 'boolean', enum: [true, false] }, 'boolean'],
    [{ type: 'string', enum: [] }, 'string'],
    [{ type: 'object' }, 'map<any>'],
    [{ additionalProperties: integer }, 'map<integer>'],
    [{ type: 'object', patternProperties: { '^a': integer } }, 'map<any>'],
    [{ type: 'object', patternProperties: { '^(.*)$': integer } }, 'map<integer>'],
    [{ patternProperties: { '^a': integer }, additionalProperties: false }, 'map<integer>'],
    [{ items: string }, 'list<string>'],
    [{ type: 'array' }, 'list<any>'],
    [{ prefixItems: [string, integer], items: false }, '[string, integer]'],
    [{ prefixItems: [string], items: boolean }, '[string, ...boolean]'],
    [{ type: 'array', items: [string, integer], maxItems: 2 }, '[string, integer]'],
    [{ type: ['integer', 'number'], format: 'int32' }, 'number:int32'],
    [
      {
        oneOf: [
          { ...string, format: 'date' },
          { ...string, format: 'uuid' },
        ],
      },
      'string',
    ],
    [{ type: 'string', contentEncoding: 'base64' }, 'string:byte'],
    [{ type: 'string', format: 'binary' }, 'string:binary'],
  ])('%j is %s', (schema, expected) => {
    const schemas = {
      Pet: object({ id: integer }),
      MaybePet: object({ id: integer }, { nullable: true }),
    };
    const { sketches } = modelOf({ schemas: { ...schemas, Box: object({ it: schema }) } });
    expect(sketches.Box).toBe(`{ it: ${expected} }`);
  });

  test('an everyday schema reads the same by the quick way and the general one', () => {
    const maybe = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
    const notes = maybe({
      nullable: fc.boolean(),
      readOnly: fc.boolean(),
      deprecated: fc.boolean(),
      description: fc.constantFrom('', 'Text.'),
      default: fc.constantFrom('a', 1, null),
      examples: fc.constantFrom([], [1]),
      format: fc.constantFrom('date', 'binary', 7),
      minimum: fc.integer(),
      maxLength: fc.constantFrom(5, '5'),
      exclusiveMinimum: fc.constantFrom(true, 3),
      'x-note': fc.constant(1),
    });
    const { schema } = fc.letrec((tie) => ({
      schema: fc.tuple(notes, tie('core')).map((parts) => Object.assign({}, ...parts)),
      core: fc.oneof(
        { maxDepth: 3 },
        fc.record({ type: fc.constantFrom('string', 'integer', 'number', 'boolean') }),
        fc.constantFrom(ref('A'), ref('B')),
        fc
          .array(fc.constantFrom('a', 'b', 1, null), { maxLength: 3 })
          .map((values) => ({ ...string, enum: values })),
        tie('schema').map(list),
        fc
          .tuple(
            fc.constantFrom('anyOf', 'oneOf'),
            fc.array(fc.oneof(tie('schema'), fc.constant({ type: 'null' })), { maxLength: 3 }),
          )
          .map(([keyword, options]) => ({ [keyword]: options })),
        fc
          .array(tie('schema'), { minLength: 2, maxLength: 2 })
          .map((both) => ({ allOf: both.map((a) => object({ a })) })),
        fc
          .tuple(
            maybe({ a: tie('schema'), 'b!': tie('schema') }),
            maybe({
              required: fc.constant(['c']),
              additionalProperties: fc.oneof(fc.boolean(), tie('schema')),
            }),
          )
          .map(([fields, rest]) => object(fields, rest)),
      ),
    }));
    // Any keyword that the quick way does not know sends a schema the general way.
    const slowed = (_, value) =>
      (value?.type ?? value?.$ref ?? value?.anyOf ?? value?.oneOf)
        ? { ...value, $comment: '' }
        : value;
    const property = fc.property(schema, schema, (A, B) => {
      const schemas = { A: object({ it: A }), B: B.$ref ? string : B };
      const [quick, general] = [schemas, JSON.parse(JSON.stringify(schemas, slowed))].map((own) =>
        modelOf({ schemas: own }),
      );
      expect([quick.types, quick.diagnostics]).toEqual([general.types, general.diagnostics]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('bounds are the tightest, in the terms of 2020-12', () => {
    const it = {
      allOf: [{ ...integer, minimum: 1, exclusiveMinimum: true, maximum: 9 }, { maximum: 5 }],
    };
    const [property] = modelOf({ schemas: { Box: object({ it }) } }).type('Box').properties;
    expect(property.type.constraints).toEqual({ exclusiveMinimum: 1, maximum: 5 });
  });
});

describe('enums', () => {
  test.each([
    [{ oneOf: [{ const: 1 }, { const: 2 }], type: 'integer' }, 'enum 1 2'],
    [{ anyOf: [string, { enum: ['a', 'b'] }] }, 'enum "a" "b" …'],
    [{ type: 'string', 'x-extensible-enum': ['a'] }, 'enum "a" …'],
    [{ enum: ['a'] }, 'enum "a"'],
    [{ enum: ['a', 'b', 'a', null] }, 'enum "a" "b"'],
    [{ allOf: [{ enum: ['a', 'b', 'c'] }, { enum: ['c', 'b', 'z'] }] }, 'enum "c" "b"'],
    [{ enum: ['a', 1] }, '"a" | 1'],
  ])('%j is %s', (Kind, expected) => {
    expect(modelOf({ schemas: { Kind } }).sketches.Kind).toBe(expected);
  });

  test.each([
    [
      { enum: ['', '+1', '-1', '>=', 'C++', 'a_b'] },
      'Empty Plus1 Minus1 GreaterEqual CPlusPlus AB',
    ],
    [{ enum: [1, 2], 'x-enum-varnames': ['LOW_TIDE', 'high'] }, 'LowTide High'],
    [
      {
        oneOf: [
          { const: 1, title: 'DM' },
          { const: 3, title: 'GROUP_DM' },
        ],
      },
      'Dm GroupDm',
    ],
    [{ enum: ['mW', 'MW', 'kW'] }, 'LowerMUpperW UpperMw KW'],
    [{ enum: ['1.10', '11.0'] }, '1_10 11_0'],
  ])('the members of %j are %s', (Kind, expected) => {
    const { members } = modelOf({ schemas: { Kind } }).type('Kind');
    expect(members.map(({ name }) => name).join(' ')).toBe(expected);
  });
});

describe('allOf', () => {
  const Pet = object({ 'id!': integer, status: { enum: ['new', 'old'] }, friend: ref('Pet') });

  test('merges parents, and an inherited inline type keeps its owner’s name', () => {
    const Cat = { allOf: [ref('Pet'), object({ lives: integer }), { required: ['status'] }] };
    const { sketches, type } = modelOf({ schemas: { Cat, Pet } });
    expect(sketches.Cat).toBe('{ id!: integer, status!: PetStatus, friend: Pet, lives: integer }');
    expect(type('Cat').parents).toEqual(['Pet']);
  });

  test('a child narrows, replaces or only rewords a property', () => {
    const child = (properties) => ({ allOf: [ref('Pet'), object(properties)] });
    const { sketches } = modelOf({
      schemas: {
        Pet,
        Narrow: child({ status: { enum: ['new'] } }),
        Replace: child({ friend: ref('Narrow'), id: string }),
        Reword: child({ status: { description: 'Mood.' } }),
      },
    });
    expect(sketches.Narrow).toContain('status: "new"');
    expect(sketches.Replace).toBe('{ id!: string, status: PetStatus, friend: Narrow }');
    expect(sketches.Reword).toContain('status: PetStatus');
  });

  test('merging recursive types ends', () => {
    const [A, B] = [object({ a: string, next: ref('A') }), object({ b: string, next: ref('B') })];
    const { sketches } = modelOf({ schemas: { A, B, C: { allOf: [ref('A'), ref('B')] } } });
    expect(sketches.CNext).toBe('{ a: string, next: CNext, b: string }');
  });

  test('a ladder that doubles at each step is read once per rung', () => {
    const rungs = Array.from({ length: 60 }, (_, n) => [
      `S${n + 1}`,
      { allOf: [ref(`S${n}`), ref(`S${n}`)] },
    ]);
    const { sketches } = modelOf({
      schemas: { S0: object({ a: string }), ...Object.fromEntries(rungs) },
    });
    expect(sketches.S60).toBe('{ a: string }');
  });
});

describe('recursion', () => {
  test('is marked on the types and references that close a cycle', () => {
    const schemas = {
      A: object({ b: list(ref('B')), leaf: ref('Leaf') }),
      B: object({ a: ref('A') }),
      Leaf: object({ n: integer }),
    };
    const { type } = modelOf({ schemas });
    expect(['A', 'B', 'Leaf'].map((name) => type(name).recursive)).toEqual([true, true, undefined]);
    const [b, leaf] = type('A').properties;
    expect([b.type.items.recursive, leaf.type.recursive]).toEqual([true, undefined]);
  });

  test('a list that holds itself through a deep pointer gets a name', () => {
    const Box = object({ rows: list(ref('Box/properties/rows')) });
    expect(modelOf({ schemas: { Box } }).sketches.BoxRows).toBe('= list<BoxRows>');
  });

  test('$recursiveRef is the schema around it', () => {
    const Tree = object({ kids: list({ $recursiveRef: '#' }) }, { $recursiveAnchor: true });
    expect(modelOf({ schemas: { Tree } }).sketches.Tree).toBe('{ kids: list<Tree> }');
  });

  test('unions that hold each other become flat', () => {
    const schemas = { A: { oneOf: [ref('B'), string] }, B: { oneOf: [ref('A'), integer] } };
    expect(modelOf({ schemas }).sketches.B.split(' | ').sort()).toEqual(['integer', 'string']);
  });
});

describe('request forms', () => {
  const User = object({
    id: { ...integer, readOnly: true },
    password: { ...string, writeOnly: true },
    name: string,
  });

  test('a type that goes both ways has two, and so has what holds it', () => {
    const post = { requestBody: json(ref('Team')), ...ok(ref('Team')) };
    const model = modelOf({
      schemas: { User, Team: object({ users: list(ref('User')) }) },
      paths: { '/t': { post } },
    });
    expect(model.sketches).toEqual({
      Team: '{ users: list<User> }',
      TeamInput: '{ users: list<UserInput> }',
      User: '{ id: integer, name: string }',
      UserInput: '{ password: string, name: string }',
    });
    expect(model.type('UserInput')).toMatchObject({ inputOf: 'User', omitted: ['id'] });
    expect(model.show(model.operations[0].body.contents[0].type)).toBe('TeamInput');
  });

  test('a type that is only sent keeps its name', () => {
    const { sketches } = modelOf({
      schemas: { User },
      paths: { '/u': { post: { requestBody: json(ref('User')) } } },
    });
    expect(sketches).toEqual({ User: '{ password: string, name: string }' });
  });

  test('a file is bytes on the way up and text on the way down', () => {
    const requestBody = { content: { 'multipart/form-data': { schema: ref('Photo') } } };
    const Photo = object({ file: { ...string, format: 'binary' } });
    const { sketches } = modelOf({
      schemas: { Photo },
      paths: { '/p': { post: { requestBody, ...ok(ref('Photo')) } } },
    });
    expect(sketches).toEqual({ Photo: '{ file: string:binary }', PhotoInput: '{ file: binary }' });
  });
});

describe('flaws', () => {
  test.each([
    [{ ...integer, default: '3' }, 'wrong-default'],
    [{ type: 'decimal' }, 'unknown-type'],
    [{ ...string, not: { const: 'a' } }, 'schema-widened'],
    [object({ a: string }, { required: ['b'] }), 'undeclared-property'],
    [object({ a: string }, { if: {}, else: object({ b: string }) }), 'schema-widened'],
  ])('%j gives the warning %s with its place', (it, code) => {
    const { diagnostics } = modelOf({ schemas: { Box: object({ it }) } });
    const pointer = '#/components/schemas/Box/properties/it';
    expect(diagnostics).toMatchObject([{ severity: 'warning', code, pointer }]);
  });

  test('a reference that leads nowhere is an error only where the API uses it', () => {
    const schemas = { Pet: string, Box: object({ it: ref('Pett') }) };
    const using = (name) => modelOf({ schemas, paths: { '/a': { get: ok(ref(name)) } } });
    expect(using('Pet').codes).toEqual(['warning dangling-ref']);
    expect(using('Box').diagnostics).toMatchObject([
      { severity: 'error', fix: 'Did you mean "#/components/schemas/Pet"?' },
    ]);
  });

  test('references that only lead to each other are an error', () => {
    expect(modelOf({ schemas: { A: ref('B'), B: ref('A') } }).codes).toContain('error ref-loop');
  });
});
