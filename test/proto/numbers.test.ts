import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, generate } from '../../src/index.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { buf, descriptors } from '../support/proto.js';
import { object, ok, ref, specOf } from '../support/specs.js';

const TYPES = {
  text: { type: 'string' },
  whole: { type: 'integer' },
  texts: { type: 'array', items: { type: 'string' } },
  other: ref('Other'),
};
const LOCK = 'numbers.lock.json';

/** The same names stand as an object's fields, an operation's parameters and an enum's values. */
function versionOf(fields: Record<string, string>) {
  const typed = Object.entries(fields).map(([name, type]) => [name, TYPES[type]]);
  const parameters = typed.map(([name, schema]) => ({ name, in: 'query', schema }));
  const schemas = {
    Box: object(Object.fromEntries(typed)),
    Other: object({ a: TYPES.text }),
    Kind: { enum: ['always', ...Object.keys(fields)] },
    Either: {
      oneOf: [...new Set(Object.values(fields))]
        .map((type) => TYPES[type])
        .concat([{ type: 'boolean' }, { type: 'object' }]),
    },
  };
  return specOf({
    schemas,
    paths: { '/box': { get: { operationId: 'find', parameters, ...ok(ref('Box')) } } },
  });
}

const run = (input, output, more = {}) =>
  generate({ input, output, pack: 'proto', options: { package: true }, ...more });

/** What each number means, as the compiler sees it. */
async function meanings(folder) {
  const found = new Map<string, string>();
  for (const { messageType = [], enumType = [] } of await descriptors(folder)) {
    for (const { name, field = [] } of messageType) {
      for (const own of field)
        found.set(
          `${name} ${own.number}`,
          [own.jsonName, own.label, own.type, own.typeName].join(),
        );
    }
    for (const { name, value } of enumType)
      for (const own of value) found.set(`${name} ${own.number}`, own.name);
  }
  return found;
}

test('through any edits, a number keeps its meaning, and buf finds nothing broken on the wire', async () => {
  const version = fc
    .tuple(
      fc.shuffledSubarray([...'abcdef'], { minLength: 2 }),
      fc.infiniteStream(fc.constantFrom('text', 'text', 'text', 'whole', 'texts', 'other')),
    )
    .map(([names, types]) => Object.fromEntries(names.map((name) => [name, types.next().value])));
  const [output, earlier] = [tempFolder(), tempFolder()];
  const ever = new Map<string, string>();
  let last = new Map<string, string>();
  for (const [at, fields] of fc.sample(version, { seed: 8, numRuns: 7 }).entries()) {
    await run(versionOf(fields), output);
    const now = await meanings(output);
    const ownerOf = (place) => place.split(' ')[0];
    for (const [place, meaning] of now) {
      expect(meaning, place).toBe(ever.get(place) ?? meaning);
      const before = [...last].find(
        ([own, same]) => ownerOf(own) === ownerOf(place) && same === meaning,
      );
      expect(place).toBe(before?.[0] ?? place);
      ever.set(place, meaning);
    }
    last = now;
    if (at > 0) expect((await buf(output, ['breaking', '--against', earlier])).all).toBe('');
    cpSync(output, earlier, { recursive: true });
  }
  expect(ever.size).toBeGreaterThan(last.size + 10);
});

test('buf does object when the lock is lost, and so does a warning', async () => {
  const [output, earlier] = [tempFolder(), tempFolder()];
  await run(versionOf({ a: 'text', b: 'whole' }), output);
  cpSync(output, earlier, { recursive: true });
  rmSync(join(output, LOCK));
  const { diagnostics } = await run(versionOf({ b: 'whole', a: 'text' }), output);
  expect(diagnostics).toMatchObject([{ code: 'lock-missing' }]);
  expect((await buf(output, ['breaking', '--against', earlier])).exitCode).toBe(100);
});

test('a type that is filtered out or renamed keeps its numbers, and --force leaves them too', async () => {
  const output = tempFolder();
  const config = (shaping) => ({ ...shaping, targets: [{ output, pack: 'proto' }] });
  await generate({ input: versionOf({ a: 'text', b: 'whole' }), config: config({}) });
  const input = versionOf({ b: 'whole', a: 'text' });
  await generate({
    input,
    config: config({ filter: { include: { operations: ['find'] } } }),
    force: true,
  });
  await generate({ input, config: config({ naming: { types: { Box: 'Crate' } } }) });
  const now = await meanings(output);
  expect([now.get('Crate 1')?.[0], now.get('Kind 2')]).toEqual(['a', 'KIND_A']);
});

test('check is content with a lock whose line ends have changed, and not with a stale one', async () => {
  const [output, input] = [tempFolder(), versionOf({ a: 'text' })];
  await generate({ input, output, pack: 'proto' });
  writeFiles(output, { [LOCK]: readFileSync(join(output, LOCK), 'utf8').replaceAll('\n', '\r\n') });
  expect((await check({ input, output, pack: 'proto' })).ok).toBe(true);
  const { targets } = await check({
    input: versionOf({ a: 'text', b: 'text' }),
    output,
    pack: 'proto',
  });
  expect(targets[0].differences.map(({ path }) => path)).toContain(LOCK);
});

test.each([
  ['<<<<<<< ours\n{}', 'not valid JSON'],
  ['{"version": 2}', 'newer sdkpress'],
  ['{"version": 1, "numbers": {"message Box": [[1, "a"], [1, "b"]]}}', 'gives a number twice'],
  ['{"version": 1, "numbers": {"message Box": [["x"]]}}', 'broken entry'],
])('the lock %j stops the run, even with --force', async (text, message) => {
  const output = tempFolder({ [LOCK]: text });
  await expect(run(versionOf({ a: 'text' }), output, { force: true })).rejects.toThrow(message);
  expect(readFileSync(join(output, LOCK), 'utf8')).toBe(text);
});

test('the numbers that Protocol Buffers keeps for itself are skipped', async () => {
  const output = tempFolder({
    [LOCK]: '{"version": 1, "numbers": {"message Box": [[18999, "gone", "removed"]]}}',
  });
  await run(versionOf({ a: 'text' }), output);
  expect((await meanings(output)).get('Box 20000')).toMatch(/^a,/);
});
