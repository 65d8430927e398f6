import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { lacksPython, lintErrors, mypyErrors, python } from '../support/python.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { loopbackServer } from '../support/server.js';
import { hardCaseSpecs, ok, specOf } from '../support/specs.js';
import { writeReferenceModule } from './reference.js';
import { edgeCases, fieldSpec, folderWith, unitFailures } from './support.js';

const pack = 'python-stdlib';
const bookshop = join(root, 'docs/example/bookshop.yaml');

describe.skipIf(lacksPython())('python-stdlib', () => {
  it('passes Ruff and mypy, and imports with nothing installed', async () => {
    const cwd = tempFolder();
    const real = lacksRealSpecs() ? [] : ['petstore', 'firecracker', 'airflow'];
    const inputs = [
      join(root, 'test/wire/openapi.yaml'),
      edgeCases,
      fieldSpec,
      ...hardCaseSpecs.map(({ input }) => input),
      ...(await Promise.all(real.map(realSpec))),
    ];
    const names = inputs.map((_, at) => `sdk${at}`);
    for (const [at, input] of inputs.entries()) {
      const shared = at === 0 ? {} : { runtimePackage: 'sdk0.runtime' };
      const options = { ...shared, reference: true, webhooks: 'standard' };
      await generate({ cwd, output: names[at], input, pack, options });
    }
    expect(await lintErrors(cwd)).toBe('');
    const references = names.map((name) => writeReferenceModule(cwd, name));
    expect(await mypyErrors(cwd, [...names, ...references])).toBe('');
    expect((await python(cwd, ['-S', '-c', `import ${names}; print('loaded')`])).all).toBe(
      'loaded',
    );
  });

  it("switches off mypy's performance-limit only where a method has 50 overloads", async () => {
    const cwd = tempFolder();
    for (const length of [49, 50]) {
      const route = (at: number) => [`/r${at}`, { get: ok({ type: 'string' }) }];
      const paths = Object.fromEntries(Array.from({ length }, (_, at) => route(at)));
      await generate({ cwd, output: `sdk${length}`, input: specOf({ paths }), pack });
    }
    const suppressing = readdirSync(cwd, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.py'))
      .filter((path) => /# (mypy|type):/.test(readFileSync(join(cwd, path), 'utf8')));
    expect(suppressing).toEqual([join('sdk50', 'client.py')]);
    writeFiles(cwd, { 'use.py': 'from sdk50 import Client\n\nClient().get("/r50")\n' });
    const errors = await mypyErrors(cwd, ['sdk49', 'sdk50', 'use.py']);
    expect(errors.match(/^\S+(?=: error: )/gm)).toEqual(['use.py:3']);
  });

  it("types the manual's examples, refuses wrong calls, and sends through each backend", async () => {
    const cwd = folderWith('python-backends', 'backends');
    await generate({ cwd, output: 'sdk', input: bookshop, pack });
    const [first, ...adapters] = codeBlocks(join(root, 'docs/python-stdlib.md'), 'python');
    writeFiles(cwd, {
      'adapters.py': adapters.join('\n'),
      'manual.py': `${first}
import httpx
from sdk import AsyncClient
Client(backend=httpx.Client())
AsyncClient(backend=httpx.AsyncClient())
api.post("/books", body={"title": "Moss", "genre": "nature"}, content_type="application/json")
api.get("/nothing")  # type: ignore[call-overload]
api.post("/books", body={"title": 7})  # type: ignore[typeddict-item]
`,
    });
    expect(await mypyErrors(cwd, ['manual.py'])).toBe('');
    const BASE_URL = await loopbackServer(async (request, response) => {
      const title = `${request.method} ${request.url} ${await text(request)}`;
      response.writeHead(201, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ id: 1, title }));
    });
    expect(await unitFailures(cwd, 'check_backends', { BASE_URL })).toBe('');
  });

  it('refuses an option that needs pydantic', async () => {
    const options = { constraints: true };
    await expect(generate({ cwd: tempFolder(), input: bookshop, pack, options })).rejects.toThrow(
      'does not apply',
    );
  });
});
