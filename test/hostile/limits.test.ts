import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sdkpress } from '../support/cli.js';
import { HANG_LIMIT_MS } from '../support/limits.js';
import { tempFolder } from '../support/paths.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { everyTarget } from '../support/targets.js';

const targets = await everyTarget();

const projectWith = (spec: string) =>
  tempFolder({ api: spec, 'sdkpress.config.json': JSON.stringify({ input: 'api', targets }) });

/** The code of the first error from generating every pack, or `generated`. */
async function outcome(cwd: string) {
  const caps = { timeout: HANG_LIMIT_MS, env: { NODE_OPTIONS: '--max-old-space-size=512' } };
  const { stdout, stderr, exitCode } = await sdkpress(cwd, ['generate', '--json'], caps);
  if (exitCode === 0) return 'generated';
  const error = JSON.parse(stdout || '{}').diagnostics?.find((own) => own.severity === 'error');
  return error?.code ?? `exit ${exitCode}: ${stderr.slice(0, 600)}`;
}

const string = { type: 'string' };

/** An API that sends and receives `S0`, where each schema is made from a reference to the next. */
function chain(length: number, link: (next: object, at: number) => object, last: object = string) {
  const schemas = Array.from({ length: length + 1 }, (_, at) => [
    `S${at}`,
    at < length ? link(ref(`S${at + 1}`), at) : last,
  ]);
  const post = { requestBody: { required: true, ...json(ref('S0')) }, ...ok(ref('S0')) };
  return JSON.stringify(
    specOf({ schemas: Object.fromEntries(schemas), paths: { '/a': { post } } }),
  );
}

const choice = (at: number) => ({
  oneOf: [object({ [`a${at}!`]: string }), object({ [`b${at}!`]: string })],
});
const aliases = Array.from(
  { length: 30 },
  (_, at) => `x-${at + 1}: &a${at + 1} [*a${at}, *a${at}]`,
);
const leaf = object({ a: string });

test.each([
  ['an alias bomb', 'too-large', `openapi: 3.1.0\nx-0: &a0 x\n${aliases.join('\n')}`],
  ['extreme nesting', 'too-deep', `{"a":${'['.repeat(1e6)}${']'.repeat(1e6)}}`],
  ['a loop of references', 'ref-loop', chain(5, (next) => next, ref('S0'))],
  ['a loop of allOf', 'generated', chain(5, (next) => ({ allOf: [next, leaf] }), ref('S0'))],
  ['allOf that doubles', 'generated', chain(60, (next) => ({ allOf: [next, next] }), leaf)],
  [
    'allOf that multiplies choices',
    'generated',
    chain(40, (next, at) => ({ allOf: [next, choice(at)] }), leaf),
  ],
  [
    'allOf whose properties double',
    'generated',
    chain(40, (next) => ({ allOf: [object({ a: next, b: next }), object({ a: next })] }), leaf),
  ],
  [
    'required properties that double',
    'generated',
    chain(60, (next) => object({ 'a!': next, 'b!': next })),
  ],
  [
    'unions that double',
    'generated',
    chain(60, (next) => ({ oneOf: [next, { type: 'array', items: next }] })),
  ],
  [
    'tuples that multiply',
    'generated',
    chain(60, (next) => ({ type: 'array', items: next, minItems: 99, maxItems: 99 })),
  ],
  [
    'huge bounds',
    'generated',
    chain(1, (next) => object({ 'a!': { type: 'array', items: next, minItems: 1e9 } }), {
      ...string,
      minLength: 1e9,
      pattern: '^a+$',
    }),
  ],
  [
    'a pattern that multiplies',
    'generated',
    chain(0, Object, { ...string, pattern: '^((a{999}){999}){999}$' }),
  ],
  [
    'a pattern that backtracks',
    'generated',
    chain(0, Object, { ...string, pattern: '^(a+)+b$', minLength: 99 }),
  ],
  ['a long chain of references', 'schema-too-complex', chain(20_000, (next) => next)],
  [
    'a long chain of lists',
    'schema-too-complex',
    chain(20_000, (next) => ({ type: 'array', items: next })),
  ],
  [
    'a long chain of allOf',
    'schema-too-complex',
    chain(20_000, (next) => ({ allOf: [next, leaf] })),
  ],
  [
    'a long chain of unions',
    'schema-too-complex',
    chain(5000, (next) => ({ oneOf: [next, string] })),
  ],
  ['a long chain of objects', 'generated', chain(3000, (next) => object({ 'a!': next }))],
])('%s: %s', async (_, wanted, spec) => {
  expect(await outcome(projectWith(spec))).toBe(wanted);
});

test('an oversized spec is refused', async () => {
  const cwd = projectWith('{');
  truncateSync(join(cwd, 'api'), 3e9);
  expect(await outcome(cwd)).toBe('too-large');
});
