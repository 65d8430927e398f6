import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it, onTestFinished } from 'vitest';
import { generate } from '../../src/index.js';
import { lacksPython, mypyErrors, pythonProgram } from '../support/python.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { folderWith, unitFailures } from './support.js';

/** The URL of an app under uvicorn on loopback, until the current test ends. */
async function serve(cwd: string, module: string) {
  const args = ['-m', 'uvicorn', `${module}:app`, '--host=127.0.0.1', '--port=0'];
  const server = execa(await pythonProgram(), args, { cwd, reject: false, killSignal: 'SIGKILL' });
  onTestFinished(async () => {
    server.kill();
    await server;
  });
  return new Promise<string>((resolve, reject) => {
    let said = '';
    server.stderr.on('data', (chunk) => {
      said += chunk;
      const [, url] = /running on (http:\S+) /.exec(said) ?? [];
      if (url) resolve(url);
    });
    server.then(() => reject(new Error(`uvicorn ended: ${said}`)));
  });
}

/** Generates both SDKs, runs the service's Python checks, and gives the TypeScript one. */
async function generateBoth(cwd: string, name: string, input: unknown, url: string) {
  const targets = [
    { pack: 'python', output: `${name}_sdk` },
    { pack: 'typescript', output: 'ts' },
  ];
  await generate({ cwd, config: { input, targets } });
  expect(await unitFailures(cwd, `test_${name}`, { SERVICE_URL: url })).toBe('');
  expect(await mypyErrors(cwd, [`${name}_sdk`])).toBe('');
  expect(await typeErrors(join(cwd, 'ts'))).toBe('');
  return (await importGenerated(join(cwd, 'ts/index.ts'))).createClient({ baseUrl: url });
}

describe.skipIf(lacksPython())('SDKs for a real service', () => {
  it('call FastAPI, from its live openapi.json', async () => {
    const folder = folderWith('python-fastapi', 'services');
    const url = await serve(folder, 'shop');
    const api = await generateBoth(folder, 'shop', `${url}/openapi.json`, url);

    const order = { count: 1, payment: { kind: 'card', last4: '42' }, note: null };
    expect(await api.orders.placeOrder({ body: order })).toEqual({
      order: { ...order, due: null },
      given: ['count', 'note', 'payment'],
    });
    await expect(api.orders.placeOrder({ body: { ...order, count: 0 } })).rejects.toMatchObject({
      status: 422,
      data: { detail: [{ loc: ['body', 'count'] }] },
    });
    const files = [new File([new Uint8Array([0, 255])], 'a.bin')];
    expect(await api.files.storeFiles({ body: { label: 'é', files } })).toEqual({
      label: 'é',
      files: { 'a.bin': '00ff' },
    });
    const numbers = [];
    for await (const { data } of await api.ticks.watchTicks()) {
      if (numbers.push(data.number) === 3) break;
    }
    expect(numbers).toEqual([0, 1, 2]);
  });

  it("call a FastAPI app in process, with the app's own models", async () => {
    const cwd = folderWith('python-kennel', 'services');
    const input = { command: [await pythonProgram(), '-m', 'kennel.main'] };
    const typeMappings = { schemas: { Owner: 'kennel.models.Owner' } };
    const targets = [
      { name: 'one', pack: 'python', output: 'one_sdk', options: { typeMappings } },
      { name: 'all', pack: 'python', output: 'all_sdk', options: { appModels: ['kennel'] } },
    ];
    const { diagnostics } = await generate({ cwd, config: { edition: 2, input, targets } });
    expect(diagnostics.filter(({ code }) => /mapping|app-model/.test(code))).toEqual([]);
    expect(await unitFailures(cwd, 'test_kennel')).toBe('');
    expect(await mypyErrors(cwd, ['test_kennel.py'])).toBe('');
  });

  it('call Django REST Framework, from the command that prints its schema', async () => {
    const folder = folderWith('python-django', 'services');
    const command = [await pythonProgram(), 'library.py', 'spectacular'];
    const api = await generateBoth(folder, 'library', { command }, await serve(folder, 'library'));

    const ids = [];
    for await (const { id } of api.members.listPaginated()) ids.push(id);
    expect(ids).toEqual([0, 1, 2, 3, 4]);
    const created = await api.members.create({ body: { name: 'Al', pin: '1' } });
    expect(created).toEqual({ id: 5, name: 'Al', active: true });
    expect(await api.members.suspendCreate({ path: { id: '2' } })).toMatchObject({ active: false });
  });
});
