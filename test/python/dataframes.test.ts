import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { buildErrors, lacksPython, lintErrors, mypyErrors } from '../support/python.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { loopbackServer } from '../support/server.js';
import { hardCaseSpecs, object, ok, ref, specOf } from '../support/specs.js';
import { folderWith, unitFailures } from './support.js';

const text = { type: 'string' };
const decimal = { type: 'string', format: 'decimal' };
const items = { type: 'array', items: ref('Item') };
const days = { type: 'array', items: { type: 'string', format: 'date' } };
const spec = specOf({
  paths: {
    '/shop/items': {
      get: {
        operationId: 'listItems',
        parameters: [{ name: 'cursor', in: 'query', schema: text }],
        ...ok(object({ 'data!': items, next_cursor: text })),
      },
    },
    '/shop/caller': { get: { operationId: 'getCaller', ...ok(text) } },
    '/shop/orders': {
      get: { operationId: 'listOrders', ...ok({ type: 'array', items: ref('Order') }) },
    },
    '/shop/report': {
      get: { operationId: 'getReport', ...ok(object({ result: object({ rows: items }), days })) },
    },
  },
  schemas: {
    Order: object({
      tags: { type: 'array', items: text },
      price: decimal,
      lines: { type: 'array', items: object({ sku: text, cost: decimal }) },
      buyer: object({
        name: text,
        since: { type: 'string', format: 'date-time' },
        age: { type: 'integer' },
      }),
      stock: { type: 'object', additionalProperties: { type: 'integer' } },
      note: {},
    }),
    Item: object({
      'id!': { type: 'integer' },
      stockCount: { type: ['integer', 'null'] },
      state: { type: 'string', enum: ['new', 'used'] },
      soldAt: { type: 'string', format: 'date-time' },
      owner: object({ name: text }),
    }),
  },
});
const REPLIES = {
  '/shop/items': `{"next_cursor": "two", "data": [{"id": 1, "stockCount": 9007199254740993, "state": "new",
    "soldAt": "2030-01-01T10:00:00+02:00", "owner": {"name": "Ada"}}, {"id": 2, "stockCount": null}]}`,
  '/shop/items?cursor=two': '{"data": [{"id": 3}]}',
  '/shop/items?cursor=none': '{"data": []}',
  '/shop/orders': `[{"tags": ["a", "b"], "price": "10.50", "lines": [{"sku": "x", "cost": "0.125"}, {"sku": "y"}],
    "buyer": {"name": "Ada", "since": "2030-01-01T10:00:00Z", "age": 3}, "stock": {"oslo": 1}, "note": {"a": 1}},
    {"tags": [], "price": "3", "lines": [], "buyer": {}, "stock": {}, "note": "b"}, {}]`,
  '/shop/report': '{"result": {"rows": [{"id": 9}]}, "days": ["2030-01-02"]}',
};

function serve() {
  return loopbackServer(({ url, headers }, response) =>
    response
      .setHeader('content-type', 'application/json')
      .end(REPLIES[url] ?? JSON.stringify(headers.authorization)),
  );
}

function withFrames(cwd: string, output: string, input: unknown, dataframes = {}, edition = 1) {
  return generate({
    cwd,
    output,
    input,
    pack: 'python',
    with: ['dataframes'],
    edition,
    options: { dataframes, functions: true },
  });
}

describe.skipIf(lacksPython())('the dataframes add-on', () => {
  it('gives frames of real pandas and polars', async () => {
    const cwd = folderWith('python-frames', 'frames');
    await withFrames(cwd, 'sdk', spec, { paths: { getReport: 'result.rows' } });
    const env = { BASE_URL: await serve(), JSON_COLUMNS: '' };
    expect(await unitFailures(cwd, 'check_frames', env)).toBe('');
    expect(await unitFailures(cwd, 'check_parquet', env)).toBe('');
  });

  it('has functions that work in each new loop, and in edition 2 JSON for any value', async () => {
    const cwd = folderWith('python-frame-functions', 'frames');
    const options = { paths: { getReport: 'result.rows' }, librariesFor: { getReport: 'polars' } };
    await withFrames(cwd, 'sdk', spec, options, 2);
    const env = { BASE_URL: await serve(), JSON_COLUMNS: 'yes' };
    expect(await unitFailures(cwd, 'check_functions', env)).toBe('');
    expect(await unitFailures(cwd, 'check_parquet', env)).toBe('');
  });

  it('passes Ruff and mypy on the hard cases and the smaller real specs', async () => {
    const cwd = tempFolder();
    const real = lacksRealSpecs() ? [] : ['petstore', 'firecracker', 'airflow'];
    const inputs = [
      spec,
      ...hardCaseSpecs.map(({ input }) => input),
      ...(await Promise.all(real.map(realSpec))),
    ];
    const names = inputs.map((_, at) => `sdk${at}`);
    for (const [at, input] of inputs.entries()) {
      const options = at === 0 ? { functions: true } : { runtimePackage: 'sdk0.runtime' };
      await generate({
        cwd,
        output: names[at],
        input,
        pack: 'python',
        with: ['dataframes'],
        options,
      });
    }
    expect(await lintErrors(cwd)).toBe('');
    expect(await mypyErrors(cwd, names)).toBe('');
    expect(await buildErrors(cwd, names)).toBe('');
  });

  it.each([
    [{ paths: { getReport: 'rows' } }, '["result.rows","days"]'],
    [{ librariesFor: { getReport: 'excel' } }, 'not pandas or polars'],
    [{ operations: ['nothing'] }, "no operation's id"],
  ])('refuses the options %j', async (options, message) => {
    await expect(withFrames(tempFolder(), 'sdk', spec, options)).rejects.toThrow(message);
  });
});
