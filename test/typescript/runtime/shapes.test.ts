import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { shapeCodec } from '../../../template-packs/typescript/runtime/index.js';

const { parse, stringify, toWire } = shapeCodec;
const decode = (value, shape) => parse(JSON.stringify(value), shape);
const DAY = '2031-05-06';
const MIDNIGHT = new Date('2031-05-06T00:00:00Z');

describe('int64', () => {
  test('keeps every digit both ways, and leaves the rest as JSON.parse would', () => {
    const shape = { fields: { ids: { items: 'int64' } } };
    const ids = fc.array(fc.bigInt(-(2n ** 63n), 2n ** 64n));
    const property = fc.property(ids, fc.jsonValue({ stringUnit: 'binary' }), (list, other) => {
      const rest = JSON.stringify([other, '\\"9007199254740993\\', 1e21]);
      const source = `{"rest":${rest},"ids":[${list.join(',')}]}`;
      const value = parse(source, shape);
      expect(value).toEqual({ rest: JSON.parse(rest), ids: list });
      expect(stringify(toWire(value, shape))).toBe(source);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    ['9007199254740993.0', 9007199254740993n],
    ['-9.007199254740993E+15', -9007199254740993n],
    ['1e22', 10n ** 22n],
    ['"9007199254740993"', 9007199254740993n],
    ['-0', 0n],
    ['null', null],
  ])('reads %s', (source, value) => expect(parse(source, 'int64')).toBe(value));

  test('refuses a fraction, naming its place', () => {
    const shape = { fields: { a: { items: 'int64' } } };
    expect(() => parse('{"a":[1,1.5]}', shape)).toThrow('"a.1" is not an integer');
  });

  test('stays a number when the app has given bigints a toJSON', () => {
    Object.assign(BigInt.prototype, { toJSON: () => 'text' });
    onTestFinished(() => void Reflect.deleteProperty(BigInt.prototype, 'toJSON'));
    expect(stringify({ a: [5n] })).toBe('{"a":[5]}');
  });
});

describe('dates', () => {
  test.each([
    ['2031-05-06', '2031-05-06T00:00:00.000Z'],
    ['2031-05-06T07:08:09', '2031-05-06T07:08:09.000Z'],
    ['2031-05-06t07:08:09.123456z', '2031-05-06T07:08:09.123Z'],
    ['2031-05-06 07:08:09.5-0230', '2031-05-06T09:38:09.500Z'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
  ])('reads %s', (source, iso) => expect(decode(source, 'dateTime').toISOString()).toBe(iso));

  test.each(['', 'soon', '2031-02-30', '2031-05-06T25:00:00Z'])('refuses "%s"', (source) => {
    expect(() => decode(source, 'date')).toThrow('not a date');
  });
});

describe('structures', () => {
  const node = {
    fields: {
      on: 'date',
      note: null,
      next: () => node,
      pair: { prefix: [null, 'int64'], items: 'date' },
    },
    values: 'int64',
    omit: ['id'],
  };

  test('convert at every depth, and drop read-only keys from requests alone', () => {
    const wire = { on: DAY, note: DAY, next: { id: 1, next: null, pair: [DAY, 2, DAY] } };
    const value = decode(wire, node);
    const expected = {
      on: MIDNIGHT,
      note: DAY,
      next: { id: 1n, next: null, pair: [DAY, 2n, MIDNIGHT] },
    };
    expect(value).toEqual(expected);
    expect(JSON.parse(stringify(toWire(value, node)))).toEqual({
      ...wire,
      next: { next: null, pair: [DAY, 2, DAY] },
    });
    expect(value).toEqual(expected);
  });

  test("treat Object.prototype's names as any other key", () => {
    const source = '{"__proto__":9007199254740993,"constructor":2}';
    expect(stringify(toWire(parse(source, node), node))).toBe(source);
  });
});

describe('unions', () => {
  const dated = { fields: { at: 'date' } };
  const tagged = (...more) => ({
    discriminator: 'kind',
    variants: [{ tags: ['a', 'b'], shape: dated, required: ['at'] }, ...more],
  });
  const untagged = {
    variants: [
      { required: ['at'], optional: ['note'] },
      { required: ['at'], optional: ['room', 'floor'], constants: { floor: [1] }, shape: dated },
    ],
  };

  test.each([
    ['a tag', tagged(), { kind: 'b' }, true],
    ["another variant's tag", tagged({ tags: ['c'] }), { kind: 'c' }, false],
    ['an unknown tag', tagged(), { kind: 'new' }, false],
    ['a default variant', tagged({ isDefault: true, shape: dated }), { kind: 'new' }, true],
    ['a missing tag', tagged(), {}, true],
    [
      'a nested union',
      { variants: [{ type: 'string' }, { shape: tagged() }] },
      { kind: 'a' },
      true,
    ],
    ['the most known keys', untagged, { room: 1 }, true],
    ['the first of equals', untagged, {}, false],
    ['a constant that differs', untagged, { room: 1, floor: 2 }, false],
  ])('go by %s', (_name, shape, keys, converts) => {
    const wire = { ...keys, at: DAY };
    const value = decode(wire, shape);
    expect(value).toEqual({ ...keys, at: converts ? MIDNIGHT : DAY });
    expect(toWire(value, shape)).toEqual(wire);
  });

  test('tell scalars and lists apart', () => {
    const variants = [
      { type: 'string' },
      { type: 'number' },
      { shape: 'date' },
      { shape: 'dateTime' },
      { shape: 'int64' },
      { type: 'array', item: { type: 'string' } },
      { type: 'array', item: { shape: 'date' }, shape: { items: 'date' } },
    ];
    const noon = '2031-05-06T12:00:00.000Z';
    const wire = ['soon', 1.5, DAY, noon, 7, ['soon'], [DAY], true];
    const value = decode(wire, { items: { variants } });
    expect(value).toEqual(['soon', 1.5, MIDNIGHT, new Date(noon), 7n, ['soon'], [MIDNIGHT], true]);
    expect(stringify(toWire(value, { items: { variants } }))).toBe(JSON.stringify(wire));
  });
});
