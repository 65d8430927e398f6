import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate, inspect } from '../../src/index.js';
import { root, tempFolder, workFolder } from '../support/paths.js';
import { lacksPython, lintErrors, mypyErrors, python } from '../support/python.js';
import { hasRealSpecs, realSpec } from '../support/real-specs.js';
import { hardCaseSpecs, object, ok, specOf } from '../support/specs.js';

const shop = join(root, 'test/fastapi/shop/openapi.yaml');
const text = ok({ type: 'string' });
const get = (operationId: string, rest = {}) => ({
  get: { operationId, tags: ['things'], ...text, ...rest },
});
const QUIET = ['-W', 'ignore:The opentelemetry'];

function generateServer(cwd: string, output: string, input: unknown, options = {}) {
  return generate({ cwd, output, input, options, pack: 'fastapi' });
}

it('warns of operations that no server can tell apart', async () => {
  const input = specOf({
    paths: { '/a#one': get('one'), '/a#two': get('two'), '/a?b': get('three') },
  });
  const { diagnostics } = await generateServer(workFolder('fastapi-shared'), 'out', input);
  expect(diagnostics.filter(({ code }) => code === 'ambiguous-route')).toMatchObject([
    { message: expect.stringContaining('"one" and "two" apart') },
  ]);
});

it.skipIf(lacksPython())(
  'bundles all but the models and the handlers into one module',
  async () => {
    const cwd = tempFolder({
      'call.py': `from starlette.testclient import TestClient
from server.main import app
print(TestClient(app).get("/a").status_code, TestClient(app).get("/b").status_code)`,
    });
    const input = specOf({ paths: { '/a': get('one') } });
    await generateServer(cwd, 'shop', shop, { layout: 'bundled' });
    const { targets } = await generateServer(cwd, 'server', input, { layout: 'bundled' });
    expect(targets[0].created.filter((path) => /^(?!runtime).*\.py$/.test(path)).sort()).toEqual([
      '__init__.py',
      'application.py',
      'handlers/__init__.py',
      'handlers/things.py',
      'main.py',
      'models.py',
      'verifiers.py',
    ]);
    expect((await python(cwd, ['-W', 'ignore', 'call.py'])).all).toBe('501 404');
    const both = ['shop', 'server'];
    expect((await lintErrors(cwd, both)) + (await mypyErrors(cwd, ['shop']))).toBe('');
  },
);

it.each([{ client: true }, { runtimePackage: 'other.runtime' }])('refuses %o', async (options) => {
  await expect(generateServer(workFolder('fastapi-refused'), 'out', shop, options)).rejects.toThrow(
    'is for clients',
  );
});

it('is the same with the options that are for clients alone', async () => {
  const forClients = { clientParameters: ['id', 'lost'], webhooks: 'github', codeSamples: true };
  const cwd = tempFolder();
  await generateServer(cwd, 'out', shop, { package: true });
  const options = { package: true, ...forClients };
  const { targets, diagnostics } = await generateServer(cwd, 'out', shop, options);
  expect(targets[0]).toMatchObject({ created: [], updated: [] });
  expect(targets[0].unchanged).not.toContain('api.md');
  expect(diagnostics.map(({ code }) => code)).not.toContain('unknown-client-parameter');
});

it('publishes nothing that only the operations left out by a filter use', async () => {
  const ref = (path: string) => ({ $ref: `#/${path}` });
  const schema = (name: string) => ref(`components/schemas/${name}`);
  const parameters = [{ name: 'limit', in: 'query', schema: schema('Limit') }];
  const input = specOf({
    tags: [{ name: 'things' }, { name: 'secret' }],
    paths: {
      '/a': {
        ...get('one', {
          ...ok(schema('Open')),
          parameters: [ref('paths/~1secret/get/parameters/0')],
        }),
        delete: { operationId: 'secretOne', tags: ['secret'], ...text },
      },
      '/secret': get('secretTwo', { tags: ['secret'], ...ok(schema('Secret')), parameters }),
    },
    components: {
      schemas: {
        Open: object({ next: schema('Open') }),
        Limit: { type: 'integer' },
        Secret: object({ open: schema('Open') }),
      },
    },
  });
  const [cwd, targets] = [tempFolder(), [{ pack: 'fastapi', output: 'out' }]];
  await generate({ cwd, config: { input, filter: { exclude: { tags: ['secret'] } }, targets } });
  const published = join(cwd, 'out/published-spec.json');
  expect(readFileSync(published, 'utf8')).not.toMatch(/secret/i);
  const { model, diagnostics } = await inspect({ input: published });
  expect(diagnostics).toEqual([]);
  expect(model.operations).toMatchObject([{ id: 'one', parameters: [{ name: 'limit' }] }]);
});

it('is the same with `responses: lenient`', async () => {
  const cwd = tempFolder();
  const input = join(root, 'test/wire/field/lenient.yaml');
  const texts = [];
  for (const responses of ['strict', 'lenient'] as const) {
    const targets = [{ pack: 'fastapi', output: responses, options: { layout: 'modular' } }];
    await generate({ cwd, config: { input, responses, targets } });
    texts.push(readFileSync(join(cwd, responses, 'models.py'), 'utf8'));
  }
  expect(texts[1]).toBe(texts[0]);
});

describe.skipIf(lacksPython())('a generated server', () => {
  // One folder, so that mypy reads FastAPI once.
  const cwd = workFolder('fastapi-specs');

  it('routes every operation, and passes Ruff and mypy', async () => {
    const id = {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
    };
    const paths = {
      '/a': get('list'),
      '/a?acl': get('request'),
      '/a?acl&v=2': get('override'),
      '/a/{id}': get('models', id),
      '/a/{id}.json': get('bytes', id),
      '/a/mine': get('str', { tags: ['zoo'], ...ok({ type: 'array', items: {} }) }),
    };
    const real = hasRealSpecs ? ['petstore', 'airflow', 'firecracker'] : [];
    const specs = [
      ...hardCaseSpecs,
      ...(await Promise.all(real.map(async (name) => ({ name, input: await realSpec(name) })))),
      { name: 'wire', input: join(root, 'test/wire/openapi.yaml') },
      { name: 'edges', input: join(root, 'test/python/edge-cases.yaml') },
      {
        name: 'overlaps',
        input: specOf({ paths, schemas: { StrictInt: object({ a: { type: 'integer' } }) } }),
      },
      { name: 'empty', input: specOf({}) },
      { name: 'modular', input: shop, options: { layout: 'modular', enums: 'literal' } },
    ].map((spec) => ({ options: {}, ...spec, output: spec.name.replaceAll('-', '_') }));
    const counts = [];
    for (const { output, input, options } of specs) {
      await generateServer(cwd, output, input, options);
      const { model } = await inspect({ cwd, input, output });
      counts.push(`${output}: ${model.operations.length}`);
    }
    const outputs = specs.map(({ output }) => output);
    const [routed, lint, types] = await Promise.all([
      python(cwd, [...QUIET, join(root, 'test/fastapi/routed.py'), ...outputs]),
      lintErrors(cwd),
      mypyErrors(cwd, outputs),
    ]);
    expect({ routed: routed.all, lint, types }).toEqual({
      routed: counts.join('\n'),
      lint: '',
      types: '',
    });
  });

  it("keeps the user's code, and has mypy point at what changed", async () => {
    const query = (type: string) => ({
      parameters: [{ name: 'q', in: 'query', schema: { type } }],
    });
    await generateServer(
      cwd,
      'api',
      specOf({ paths: { '/a': get('kept', query('string')), '/b': get('dropped') } }),
    );
    const file = join(cwd, 'api/handlers/things.py');
    const mine = `${readFileSync(file, 'utf8')}# Mine\n`;
    writeFileSync(file, mine);
    await generateServer(
      cwd,
      'api',
      specOf({ paths: { '/a': get('kept', query('integer')), '/c': get('added') } }),
    );
    expect(readFileSync(file, 'utf8')).toBe(mine);
    const errors = await mypyErrors(cwd, ['api']);
    expect(errors).toMatch(/things.py.* abstract attributes "added"/);
    expect(errors).toMatch(/things.py.*"dropped" is marked as an override/);
    expect(errors).toMatch(/things.py.*"kept" (is )?incompatible/);
    expect((await python(cwd, [...QUIET, join(root, 'test/fastapi/routed.py'), 'api'])).all).toBe(
      'api: 2',
    );
  });

  it('has mypy check a threaded handler against its protocol', async () => {
    const q = { parameters: [{ name: 'q', in: 'query', schema: { type: 'string' } }] };
    const paths = { '/a': get('right', q), '/b': get('wrong', q), '/c': get('unchanged') };
    await generateServer(cwd, 'blocking', specOf({ paths }));
    const file = join(cwd, 'blocking/handlers/things.py');
    const mine = readFileSync(file, 'utf8')
      .replace('from ..replies', 'from ..runtime.server import threaded\n$&')
      .replace(/async (def (right|wrong))/g, '@threaded\n    $1')
      .replace('wrong(self, *, q: str', 'wrong(self, *, q: int');
    writeFileSync(file, mine);
    const errors = await mypyErrors(cwd, ['blocking']);
    expect(errors.match(/: error: .*/g)).toEqual([expect.stringMatching(/"wrong" .*incompatible/)]);
  });

  it('serves the spec, as far as the filter keeps it, and a page for it', async () => {
    const cwd = tempFolder();
    const id = { name: 'id', in: 'path', required: true, schema: { type: 'string' } };
    const paths = { '/{id}': get('one', { parameters: [id] }), '/own/docs': get('two') };
    const spec = { ...specOf({ paths }), info: { title: 'A <b>', version: '1' }, 'x-mine': 'kept' };
    writeFileSync(join(cwd, 'spec.json'), JSON.stringify(spec));
    const targets = [
      { pack: 'fastapi', output: 'as_json' },
      {
        pack: 'fastapi',
        output: 'filtered',
        specOutput: 'openapi.yaml',
        filter: { exclude: { operations: ['two'] } },
      },
      { pack: 'fastapi', output: 'bare', options: { serveSpec: false } },
    ];
    await generate({ cwd, config: { input: 'spec.json', targets } });
    const env = { PYTHONPATH: join(root, 'test/fastapi'), PYTHONDONTWRITEBYTECODE: '1' };
    const { all } = await python(cwd, ['-W', 'ignore', '-m', 'unittest', 'documented'], { env });
    expect(all).toMatch(/^Ran 8 tests.*\n\nOK$/m);
  });

  const token = { token: { type: 'http', scheme: 'bearer' } };
  it.each([
    [[{ lost: [] }], token, 'True'],
    [[{ lost: [] }, { token: [] }], token, 'True'],
    [[{ lost: [] }], {}, 'True'],
    [[{ lost: [] }, {}], token, 'False'],
  ])('with %j and the schemes %j, is protected: %s', async (security, securitySchemes, wanted) => {
    const cwd = tempFolder();
    const input = specOf({
      paths: { '/a': get('one') },
      security,
      components: { securitySchemes },
    });
    await generateServer(cwd, 'closed', input);
    const script =
      'from closed.routers import ROUTERS; print(ROUTERS[0].operations[0].is_protected)';
    expect((await python(cwd, [...QUIET, '-c', script])).all).toBe(wanted);
  });

  it('takes basic credentials and API keys, alone or together as the spec says', async () => {
    const key = (place: string, name: string) => ({ type: 'apiKey', in: place, name });
    const securitySchemes = {
      basic: { type: 'http', scheme: 'basic' },
      header: key('header', 'X-Key'),
      query: key('query', 'key'),
      cookie: key('cookie', 'session'),
    };
    const security = [{ basic: [] }, { header: [] }, { query: [], cookie: [] }];
    const input = specOf({
      paths: { '/a': get('one') },
      security,
      components: { securitySchemes },
    });
    const cwd = tempFolder();
    await generateServer(cwd, 'keys', input);
    const script = ['-W', 'ignore', join(root, 'test/fastapi/credentials.py')];
    // No handler is filled in, so a request that is let in gets 501.
    expect((await python(cwd, script, { env: { PYTHONPATH: cwd } })).all).toBe(
      '[501, 501, 401, 501, 401]\n[401, 401, 401, 401, 401]',
    );
  });

  it('as a package, passes its own tests and Ruff settings', async () => {
    const folder = workFolder('fastapi-package');
    await generateServer(folder, '.', shop, { package: true });
    expect((await python(folder, ['-m', 'pytest', '-q', ...QUIET])).all).toMatch(/^3 passed in/m);
    expect(await lintErrors(folder)).toBe('');
  });
});
