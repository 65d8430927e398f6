import { load } from 'js-yaml';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../support/paths.js';
import { startPrism } from '../support/prism.js';
import { read } from '../support/project.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { connect, programOf } from './support.js';

/** The least that a schema asks for, as a model would read it. */
function valueFor({ type, enum: values, properties = {}, required = [], items }) {
  if (values) return values[0];
  if (type === 'array') return [valueFor(items)];
  if (type !== 'object') return { string: 'a', boolean: true }[type] ?? 1;
  if ('base64' in properties) return { base64: btoa('a') };
  const keys = new Set([...required, ...['body', 'query'].filter((key) => key in properties)]);
  return Object.fromEntries([...keys].map((key) => [key, valueFor(properties[key])]));
}

describe.skipIf(lacksRealSpecs())('with real specs', () => {
  test.each(['stdio', 'http'])(
    'the official client calls all of Petstore over %s',
    async (over) => {
      const input = await realSpec('petstore');
      const [prism, program] = await Promise.all([
        startPrism(input),
        programOf(`petstore-${over}`, input, { env: 'PETS' }),
      ]);
      const env = { PETS_API_KEY: 'a-key', PETS_PETSTORE_AUTH: 'a-token' };
      const { client, call, close } = await connect(
        program,
        ['--base-url', prism.url, '--allow-writes'],
        { env, over },
      );
      onTestFinished(close);
      const { tools } = await client.listTools();
      for (const { name, inputSchema } of tools) {
        const { isError, text } = await call(name, valueFor(inputSchema));
        expect(isError, `${name}: ${text}`).toBe(false);
      }
      const { requests, violations } = await prism.report();
      expect([requests.length, violations]).toEqual([19, []]);
    },
  );

  test('GitHub and Stripe have few tools, which find the operation for a task', async () => {
    const missed = [];
    for (const [name, tasks] of Object.entries(load(read(root, 'test/mcp/tasks.yaml')))) {
      const program = await programOf(name, await realSpec(name));
      const { client, call, close } = await connect(program, [
        '--base-url',
        'http://127.0.0.1:1',
        '--allow-writes',
      ]);
      onTestFinished(close);
      expect(JSON.stringify(await client.listTools()).length).toBeLessThan(8000);
      for (const [query, route] of Object.entries(tasks)) {
        const found = JSON.parse((await call('search_operations', { query })).text).slice(0, 5);
        if (!found.some(({ does }) => does.startsWith(`${route}.`)))
          missed.push(`${query}: ${found.map((own) => own.operation)}`);
        expect(
          (await call('describe_operation', { operation: found[0].operation })).text.length,
        ).toBeLessThan(8000);
      }
    }
    expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(4);
  });
});
