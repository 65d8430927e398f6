import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { root, workFolder } from '../support/paths.js';
import {
  findPython,
  mypyErrors,
  python,
  pythonEnvironment,
  pythonProgram,
} from '../support/python.js';
import { lacks } from '../support/toolchain.js';
import { importGenerated } from '../support/typescript.js';

describe.skipIf(lacks('Python 3.11 or later', findPython(11)))('a filled-in server', () => {
  const cwd = workFolder('fastapi-shop');
  let [url, log, stop] = ['', '', async () => {}];

  beforeAll(async () => {
    cpSync(join(root, 'test/fastapi/shop'), cwd, { recursive: true });
    const targets = [
      { pack: 'fastapi', output: 'server' },
      { pack: 'python', output: 'sdk' },
      { pack: 'typescript', output: 'ts' },
    ];
    await generate({ cwd, config: { input: 'openapi.yaml', targets } });
    const args = [
      '-m',
      'uvicorn',
      'server.main:app',
      '--host=127.0.0.1',
      '--port=0',
      '--no-access-log',
    ];
    const server = execa(await pythonProgram(), args, {
      cwd,
      reject: false,
      killSignal: 'SIGKILL',
    });
    stop = async () => {
      server.kill();
      await server;
    };
    url = await new Promise<string>((resolve, reject) => {
      server.stderr.on('data', (chunk) => {
        log += chunk;
        const [, found] = /running on (http:\S+) /.exec(log) ?? [];
        if (found) resolve(found);
      });
      server.then(() => reject(new Error(`uvicorn ended: ${log}`)));
    });
  });
  afterAll(() => stop());

  it('passes mypy', async () => {
    expect(await mypyErrors(cwd, ['server'])).toBe('');
  });

  it('answers the Python SDK, and refuses what breaks the spec', async () => {
    const { all } = await python(cwd, ['-m', 'pytest', '-q', '-W', 'ignore:The opentelemetry'], {
      env: { SERVICE_URL: url },
    });
    expect(all).toMatch(/^\d+ passed in/m);
  });

  it('answers the TypeScript SDK', async () => {
    const { createClient } = await importGenerated(join(cwd, 'ts/index.ts'));
    const api = createClient({ baseUrl: url, auth: { token: 'open-sesame' } });
    const body = { name: 'atlas', kind: 'book', inStock: true, size: { width: 2 } };
    expect(await api.items.createItem({ body })).toMatchObject(body);

    const given = {
      name: 'a/b %2F,é',
      ids: [1, 2],
      tags: ['x,y', 'z'],
      size: { width: 5 },
      seen: 3,
    };
    const { name, ids, tags, size, seen } = given;
    const form = { note: '1 & 2', counts: [7] };
    expect(
      await api.echo.echo({
        path: { name, ids },
        query: { tags, size },
        cookies: { seen },
        headers: { 'X-Flags': [true, false] },
        body: form,
      }),
    ).toEqual({
      ...given,
      x_flags: [true, false],
      body: form,
    });

    const files = [new File([new Uint8Array([0, 255])], 'a.png')];
    expect(await api.media.uploadPhotos({ body: { files, size: { width: 4 } } })).toEqual({
      files: [['a.png', '00ff']],
      width: null,
      size: { width: 4 },
    });
    const reversed = await api.media.reverseBlob({ body: new Blob(['abc']) });
    expect(await reversed.text()).toBe('cba');

    const streamed = [];
    for await (const event of await api.media.watchSizes()) streamed.push(event);
    for await (const line of await api.media.exportSizes()) streamed.push(line);
    expect(streamed).toMatchObject([
      { data: { width: 1 } },
      { data: { width: 2 }, event: 'resized', id: '7' },
      { width: 3 },
      { width: 4 },
    ]);
  });

  it('gives schemathesis no server error, and no response that breaks the spec', async () => {
    const program = await pythonEnvironment(join(root, 'test/fastapi/requirements.txt'), 11);
    const checks = ['status_code', 'content_type', 'response_headers', 'response_schema'].map(
      (name) => `${name}_conformance`,
    );
    const args = [
      ...['-c', 'from schemathesis.cli import schemathesis; schemathesis()', 'run', 'openapi.yaml'],
      `--url=${url}`,
      '--header=Authorization: Bearer open-sesame',
      `--checks=not_a_server_error,${checks.join(',')}`,
      ...['--phases=coverage,fuzzing', '--max-examples=15', '--seed=1', '--no-color'],
    ];
    const { failed, all } = await execa(program, args, { cwd, reject: false, all: true });
    expect(failed ? all + log : '').toBe('');
    expect(all).toContain('Tested: 8');
  });
});
