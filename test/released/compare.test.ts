import { expect, test } from 'vitest';
import { findBreaks } from './compare/breaks.js';
import { complaints, readRecord } from './record.js';

type Change = [name: string, released: string, current: string];

const lines = (text: string) => text.split('; ');
const INPUT = 'A is an input';
const FAKED = 'A is implemented by users';

test.for<Change>([
  ['a new member', 'A a: int', 'A a: int; A b: int'],
  ['a new optional field of an input', `${INPUT}; A a: int`, 'A a: int; A b?: int'],
  ['an input that turns optional', `${INPUT}; A a: int`, 'A a?: int'],
  ['a wider input', `${INPUT}; A a: int`, 'A a: int | str'],
  ['one more kind of result', 'A a: "x" | "y"', 'A a: "x" | "y" | "z"'],
  ['an optional last parameter', 'A f: fn(a: int => R)', 'A f: fn(b: int, c?: int => R)'],
  ['a new keyword', 'A f: def(*, a: int => R)', 'A f: def(*, b?: int, a: int => R)'],
  ['a label with a default', 'A f: func(a: Int => R)', 'A f: func(b?: Int, a: Int => R)'],
  ['a requirement with a default', `${FAKED}; A f: fn(=> R)`, `${FAKED}; A f: fn(=> R); A g?: R`],
  ['a renamed structure', 'A a: Array<@B>; @B b: @B', 'A a: Array<@C>; @C b: @C; @C c: int'],
  [
    'variants that swap labels',
    'A a: @B | @C; @B kind: "b"; @C kind: "c"',
    'A a: @U; @U =: @B | @C; @B kind: "c"; @C kind: "b"',
  ],
  ['a change inside the runtime', 'A f: fn(core: internal => R)', 'A f: fn(core: Core => R)'],
])('%s passes', ([, released, current]) => {
  expect(findBreaks(lines(released), lines(current))).toEqual([]);
});

test.for<[...Change, entry?: string]>([
  ['a lost fact', 'A is comparable; A is struct', 'A is struct'],
  ['a changed type', 'A a: Array<int>', 'A a: Array<str>'],
  ['a lost optional field', '@B b?: int; A a: @B', 'A a: @C; @C c?: int'],
  ['a result that turns optional', 'A a: int', 'A a?: int'],
  ['a result that turns nullable', 'A a: "x" | "y"', 'A a: "x" | "y" | null'],
  ['a narrower input', `A a: int | str; ${INPUT}`, 'A a: int'],
  ['an input that turns required', `A a?: int; ${INPUT}`, 'A a: int'],
  ['a new required field of an input', INPUT, 'A b: int', 'A b: int'],
  ['a new required parameter', 'A f: fn(=> R)', 'A f: fn(a: int => R)'],
  ['a parameter that turns required', 'A f: fn(a?: int => R)', 'A f: fn(a: int => R)'],
  ['a parameter that moves', 'A f: def(a: int => R)', 'A f: def(b?: int, a: int => R)'],
  ['a renamed keyword', 'A f: def(*, a?: int => R)', 'A f: def(*, b?: int => R)'],
  ['labels that swap', 'A f: func(a: I, b: I => R)', 'A f: func(b: I, a: I => R)'],
  ['a method that turns async', 'A f: def(=> R)', 'A f: async def(=> R)'],
  ['a lost overload', 'A f: fn(a: str => R); A f: fn(a: int => R)', 'A f: fn(a: int => R)'],
  ['a new requirement', FAKED, `${FAKED}; A g: fn(=> R)`, 'A g: fn(=> R)'],
  ['a requirement that grows', `A f: def(=> R); ${FAKED}`, `A f: def(a?: I => R); ${FAKED}`],
  [
    'a callback that is given less',
    'A f: fn(then: fn(a: int => R) => R)',
    'A f: fn(then: fn(=> R) => R)',
  ],
])('%s is a break', ([, released, current, entry = lines(released)[0]]) => {
  expect(findBreaks(lines(released), lines(current)).map((own) => own.entry)).toEqual([entry]);
});

test('a correction excuses its own entry, if it gives a reason and is needed', () => {
  const surface = 'sdk-proto';
  const [entry, ...rest] = readRecord(surface);
  const correction = { surface, entry, corrects: 'It sent wrong bytes.' };
  expect(complaints(surface, rest, [correction])).toEqual([]);
  expect(complaints(surface, rest, [{ ...correction, corrects: '' }])).toEqual([
    `${entry} <- is gone`,
  ]);
  expect(complaints(surface, [entry, ...rest], [correction])).toEqual([
    `${entry} <- is in corrections.yaml, but is not broken`,
  ]);
});
