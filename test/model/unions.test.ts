import { describe, expect, test } from 'vitest';
import { object, ref } from '../support/specs.js';
import { integer, list, modelOf, string } from './support.js';

describe('oneOf with a discriminator', () => {
  const animals = {
    Cat: object({ 'kind!': string, lives: integer }),
    Dog: object({ 'kind!': string }),
  };
  const pet = (discriminator, oneOf = [ref('Cat'), ref('Dog')], more = {}) =>
    modelOf({
      schemas: {
        ...animals,
        ...more,
        Pet: { oneOf, discriminator: { propertyName: 'kind', ...discriminator } },
      },
    });

  test.each([
    [{}, 'Cat(Cat) | Dog(Dog)'],
    [{ mapping: { cat: 'Cat' } }, 'Cat(cat) | Dog(Dog)'],
    [
      { mapping: { cat: ref('Cat').$ref, kitten: 'Cat', dog: 'Dog' } },
      'Cat(cat,kitten) | Dog(dog)',
    ],
  ])('%j gives %s', (discriminator, expected) => {
    expect(pet(discriminator).sketches.Pet).toBe(`by kind: ${expected}`);
  });

  test('a constant outranks the schema’s name', () => {
    const { sketches, type } = pet({}, undefined, { Dog: object({ 'kind!': { const: 'hound' } }) });
    expect(sketches.Pet).toBe('by kind: Cat(Cat) | Dog(hound)');
    expect(type('Pet').variants.map((variant) => variant.selfTagged)).toEqual([undefined, true]);
  });

  test('a nested union has the tags of its members, and null is hoisted', () => {
    const more = { Furry: { oneOf: [ref('Cat'), ref('Dog')] }, Fish: object({ kind: string }) };
    const { sketches, type } = pet({}, [ref('Furry'), ref('Fish'), { type: 'null' }], more);
    expect(sketches.Pet).toBe('by kind: Furry(Cat,Dog) | Fish(Fish)');
    expect(type('Pet').nullable).toBe(true);
  });

  test('tags have the type of their property', () => {
    const numbered = { Cat: object({ kind: integer }), Dog: object({ kind: integer }) };
    const { variants } = pet({ mapping: { 1: 'Cat', 2: 'Dog' } }, undefined, numbered).type('Pet');
    expect(variants.map((variant) => variant.tags)).toEqual([[1], [2]]);
  });

  test('defaultMapping names a variant, and a mapping to nothing is a warning', () => {
    const { type, codes } = pet({ defaultMapping: 'Dog', mapping: { x: 'Gone' } });
    expect(type('Pet').discriminator.defaultVariant).toBe('Dog');
    expect(codes).toEqual(['warning dangling-mapping']);
  });
});

describe('a parent with a discriminator', () => {
  const parent = (more = {}, kind = string) =>
    object({ 'kind!': kind }, { discriminator: { propertyName: 'kind', ...more } });
  const child = (of, properties = { own: string }) => ({ allOf: [ref(of), object(properties)] });

  test('is a union of its descendants and itself', () => {
    const { sketches } = modelOf({
      schemas: { Pet: parent(), Cat: child('Pet'), Lion: child('Cat', { mane: string }) },
    });
    expect(sketches).toEqual({
      Pet: 'by kind: CatBase(Cat) | Lion(Lion) | PetBase(Pet)',
      PetBase: '{ kind!: "Pet" }',
      Cat: 'by kind: Lion(Lion) | CatBase(Cat)',
      CatBase: '{ kind!: "Cat", own: string }',
      Lion: '{ kind!: "Lion", own: string, mane: string }',
    });
  });

  test('a schema that only extends a mapped child has that child’s tag', () => {
    const Pet = parent({ mapping: { cat: 'Cat', dog: 'Dog' } });
    const { sketches } = modelOf({
      schemas: { Pet, Cat: child('Pet'), Dog: child('Pet'), OwnedCat: child('Cat') },
    });
    expect(sketches.Pet).toBe('by kind: Cat(cat) | Dog(dog)');
    expect(sketches.OwnedCat).toBe('{ kind!: "cat", own: string }');
  });

  test('an enum of tags gives each child the value that matches its name', () => {
    const Pet = parent({}, { enum: ['CAT', 'DOG'] });
    const { sketches } = modelOf({ schemas: { Pet, Cat: child('Pet'), Dog: child('Pet') } });
    expect(sketches.Pet).toBe('by kind: Cat(CAT) | Dog(DOG)');
  });

  test('Swagger’s bare name and x-discriminator-value work', () => {
    const Pet = object({ 'kind!': string }, { discriminator: 'kind' });
    const { sketches } = modelOf({
      schemas: { Pet, Cat: { ...child('Pet'), 'x-discriminator-value': 'c' } },
    });
    expect(sketches.Pet).toBe('by kind: Cat(c) | PetBase(Pet)');
  });

  test('a child that adds only its tag is a variant, and a wrapper is not', () => {
    const bare = { allOf: [ref('Pet')] };
    const Cat = { ...bare, 'x-ms-discriminator-value': 'c' };
    const { sketches, codes } = modelOf({
      schemas: { Pet: parent(), Cat, Dog: bare, MaybePet: { ...bare, nullable: true } },
    });
    expect(codes).toEqual([]);
    expect(sketches).toMatchObject({
      Pet: 'by kind: Cat(c) | Dog(Dog) | PetBase(Pet)',
      Cat: '{ kind!: "c" }',
      MaybePet: '= Pet',
    });
  });

  test('with no children it is an ordinary object', () => {
    expect(modelOf({ schemas: { Pet: parent() } }).sketches.Pet).toBe('{ kind!: string }');
  });
});

describe('without a discriminator', () => {
  test('constants that tell the variants apart make one, and name them', () => {
    const Event = {
      oneOf: [
        object({ 'type!': { const: 'a.start' } }),
        object({ 'type!': { const: 'stop' } }),
        string,
      ],
    };
    const { sketches, type } = modelOf({ schemas: { Event } });
    expect(sketches.Event).toBe('by type: EventAStart(a.start) | EventStop(stop) | string');
    expect(type('Event').discriminator.inferred).toBe(true);
  });

  test('variants are named by title, by what only they have, or by kind', () => {
    const oneOf = [
      object({ a: string }, { title: 'By card' }),
      object({ 'iban!': string }),
      list(string),
      integer,
    ];
    const { type, sketches } = modelOf({ schemas: { Pay: { oneOf } } });
    expect(sketches.Pay).toBe('PayByCard | PayWithIban | list<string> | integer');
    expect(type('Pay').variants.map(({ name }) => name)).toEqual([
      'ByCard',
      'WithIban',
      'StringList',
      'Integer',
    ]);
  });

  test('properties beside the choice join each variant', () => {
    const Pay = object({ 'sum!': integer }, { oneOf: [ref('Card'), object({ iban: string })] });
    const { sketches } = modelOf({ schemas: { Pay, Card: object({ number: string }) } });
    expect(sketches.Pay).toBe('PayCard | PayWithIban');
    expect(sketches.PayCard).toBe('{ sum!: integer, number: string }');
  });

  test('two choices multiply', () => {
    const either = (a, b) => ({ oneOf: [object({ [a]: string }), object({ [b]: string })] });
    const { type } = modelOf({
      schemas: { Both: { allOf: [either('a', 'b'), either('c', 'd')] } },
    });
    expect(type('Both').variants).toHaveLength(4);
  });

  test('a choice of which properties are required leaves one object, and says so', () => {
    const Find = object(
      { id: string, name: string },
      { oneOf: [{ required: ['id'] }, { required: ['name'] }] },
    );
    const { sketches, codes } = modelOf({ schemas: { Find } });
    expect([sketches.Find, codes]).toEqual([
      '{ id: string, name: string }',
      ['warning schema-widened'],
    ]);
  });
});
