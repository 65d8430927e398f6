import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { tempFolder } from '../support/paths.js';
import { ok, ref, specOf } from '../support/specs.js';
import { failureOf } from './failure.js';
import { Judge } from './run-spec.js';

const runner = new Judge();
afterAll(() => runner.close());

function judge(spec: Record<string, unknown>, seconds = 200) {
  const home = tempFolder({ 'spec.json': JSON.stringify(specOf(spec)) });
  const job = { pack: 'typescript', addons: [], options: [], name: 'one', home };
  return runner.run({ ...job, input: join(home, 'spec.json') }, seconds);
}

test('a pass counts methods, and tells a fallback from a value that the spec leaves open', async () => {
  const schemas = { Open: {}, Odd: { type: 'wobble' } };
  const paths = { '/a': { get: ok(ref('Open')), put: ok(ref('Odd')) } };
  const result = await judge({ schemas, paths });
  expect(result.failure).toBeUndefined();
  expect(result).toMatchObject({ operations: 2, methods: 2, untyped: 2 });
  expect(result.fallbacks).toEqual(['#/components/schemas/Odd']);
});

test('a refused spec and a timeout are failures, each with its cause', async () => {
  const spec = { paths: { '/a': { get: ok(ref('Missing')) } } };
  expect((await judge(spec)).failure.detail).toContain('Missing');
  expect((await judge({}, 0)).failure.cause).toMatch(/: It took more than N seconds/);
  expect((await judge({})).failure).toBeUndefined();
});

test('one kind of failure has one cause, whatever its place and names', () => {
  const [a, b, other] = [
    "sdk/types.ts(1,2): error TS2300: Duplicate identifier 'Pet'.",
    "sdk/groups/toys.ts(30,4): error TS2300: Duplicate identifier 'Toy'.",
    "sdk/types.ts(1,2): error TS2304: Cannot find name 'Pet'.",
  ].map((detail) => failureOf('compile', detail).cause);
  expect(a).toBe(b);
  expect(a).not.toBe(other);
});
