import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { buildErrors, lacksPython, lintErrors, mypyErrors } from '../support/python.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { loopbackServer } from '../support/server.js';
import { hardCaseSpecs, object, ok, ref, specOf } from '../support/specs.js';
import { folderWith, unitFailures } from './support.js';

const text = { type: 'string' };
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
    '/shop/report': {
      get: { operationId: 'getReport', ...ok(object({ result: object({ rows: items }), days })) },
    },
  },
  schemas: {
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
  '/shop/report': '{"result": {"rows": [{"id": 9}]}, "days": ["2030-01-02"]}',
};

function withFrames(cwd: string, output: string, input: unknown, dataframes = {}) {
  return generate({
    cwd,
    output,
    input,
    pack: 'python',
    with: ['dataframes'],
    options: { dataframes },
  });
}

describe.skipIf(lacksPython())('the dataframes add-on', () => {
  it('gives frames of real pandas and polars', async () => {
    const cwd = folderWith('python-frames', 'frames');
    await withFrames(cwd, 'sdk', spec, { paths: { getReport: 'result.rows' } });
    const BASE_URL = await loopbackServer((request, response) =>
      response.setHeader('content-type', 'application/json').end(REPLIES[request.url]),
    );
    expect(await unitFailures(cwd, 'check_frames', { BASE_URL })).toBe('');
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
      const options = at === 0 ? {} : { runtimePackage: 'sdk0.runtime' };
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
    [{ operations: ['nothing'] }, "no operation's id"],
  ])('refuses the options %j', async (options, message) => {
    await expect(withFrames(tempFolder(), 'sdk', spec, options)).rejects.toThrow(message);
  });
});
