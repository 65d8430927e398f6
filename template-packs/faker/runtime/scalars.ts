import type { Faker } from '@faker-js/faker';
import { fits } from './fits.js';
import { NoValueError, type NumberRule, type StringRule } from './rule.js';

const TRIES = 30;

/** A fixed span, so that a seed gives the same dates on any day. */
export function fakeDate(faker: Faker): Date {
  return faker.date.between({ from: '2020-01-01T00:00:00Z', to: '2026-01-01T00:00:00Z' });
}

function letters(faker: Faker, length: number): string {
  return faker.string.alpha({ length: Math.max(length, 1), casing: 'lower' });
}

function url(faker: Faker, length?: number): string {
  return length === undefined
    ? `https://example.com/${letters(faker, 8)}`
    : `https://a.co/${letters(faker, length - 13)}`;
}

/** Each takes the length to aim for, once the usual one has not fitted. */
const FORMATS = new Map<string | undefined, (faker: Faker, length?: number) => string>([
  ['date-time', (faker) => `${fakeDate(faker).toISOString().slice(0, 19)}Z`],
  ['date', (faker) => fakeDate(faker).toISOString().slice(0, 10)],
  ['time', (faker) => `${fakeDate(faker).toISOString().slice(11, 19)}Z`],
  ['duration', (faker) => `PT${faker.number.int({ min: 1, max: 59 })}M`],
  [
    'email',
    (faker, length) =>
      length === undefined
        ? faker.internet.exampleEmail().replace(/[^\w.@]|\.(?=[.@])/g, '')
        : `${letters(faker, length - 5)}@a.co`,
  ],
  ['uuid', (faker) => faker.string.uuid()],
  ...['uri', 'url', 'iri', 'uri-reference', 'iri-reference', 'uri-template'].map(
    (format) => [format, url] as const,
  ),
  ['hostname', (faker, length = 18) => `${letters(faker, Math.min(length - 8, 63))}.example`],
  ['ipv4', (faker) => faker.internet.ipv4()],
  ['ipv6', (faker) => faker.internet.ipv6()],
  ['byte', (faker, length = 16) => btoa(letters(faker, Math.floor(length / 4) * 3))],
  ['password', (faker, length = 16) => faker.internet.password({ length })],
  ['json-pointer', (faker, length = 7) => `/${letters(faker, length - 1)}`],
  ['regex', (faker, length = 6) => letters(faker, length)],
  ['decimal', (faker) => faker.finance.amount()],
  ...['int32', 'int64', 'uint32', 'uint64'].map(
    (format) => [format, (faker: Faker) => String(faker.number.int(1_000_000))] as const,
  ),
]);

export function fakeString(rule: StringRule, faker: Faker): string {
  const { format, minLength = 0, maxLength = Number.POSITIVE_INFINITY, matches } = rule;
  const formatted = FORMATS.get(format);
  const anyLength = (): number =>
    faker.number.int({ min: minLength, max: Math.min(maxLength, minLength + 30) });
  for (let tried = 0; formatted && tried < TRIES && minLength <= maxLength; tried++) {
    const text = formatted(faker, tried < 3 ? undefined : anyLength());
    if (fits(text, rule)) return text;
  }
  if (matches?.length) return faker.helpers.arrayElement(matches);
  const words = faker.lorem.words({ min: 1, max: 3 });
  const text = [...words.padEnd(minLength, ` ${words}`)].slice(0, maxLength).join('');
  if (!formatted && fits(text, rule)) return text;
  throw new NoValueError('no text fits its format, pattern and length');
}

export function fakeNumber(rule: NumberRule, faker: Faker): number {
  const limit = /int32$/.test(rule.format ?? '') ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
  const low = Math.max(rule.minimum ?? -limit, rule.exclusiveMinimum ?? -limit, -limit);
  const high = Math.min(rule.maximum ?? limit, rule.exclusiveMaximum ?? limit, limit);
  const span = Math.max(1000, (rule.multipleOf ?? 1) * 10);
  const usual = rule.format === 'unix-time' ? Math.floor(fakeDate(faker).getTime() / 1000) : 0;
  const from = Math.max(low, high > usual ? usual : high - span);
  const to = Math.min(high, from + span);
  for (let tried = 0; tried < TRIES * 5 && from <= to; tried++) {
    const fine = tried < 3 ? 0.01 : (to - from) / 100 || 1;
    const step = rule.multipleOf || (rule.type === 'integer' ? 1 : fine);
    const [min, max] = [Math.ceil(from / step), Math.floor(to / step)];
    const steps = min + Math.floor(faker.number.float() * (max - min + 1));
    const value = Number.isInteger(step) ? steps * step : Number((steps * step).toPrecision(15));
    const found = [value, from].find((own, at) => (at === 0 || tried > 3) && fits(own, rule));
    // Adding zero turns -0 into 0.
    if (found !== undefined) return found + 0;
  }
  throw new NoValueError('no number fits its bounds');
}
