import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { generate } from '../../src/index.js';
import { root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const field = join(root, 'test/wire/field/field.yaml');
const cwd = workFolder('typescript-field');
let [sdk] = [];

beforeAll(async () => {
  await generate({ input: field, output: 'sdk', cwd, options: { functions: true } });
  sdk = await importGenerated(join(cwd, 'sdk/index.ts'));
});

test('types say what each sibling gives, and those that worked are as they were', async () => {
  writeFiles(cwd, {
    'use.ts': `import { createClient, type Download, getReportAsCsv, type Box } from './sdk/index.js';
      const { replies } = createClient();
      export const pdf: Download = await replies.getReportAsPdf();
      export const csv: string = await getReportAsCsv();
      export const parts: string[] = (await replies.getVersionedAsVersion2()).parts;
      export const state: 'OPEN' | 'SHUT' = await replies.getState();
      export const count = (box: Box): number | undefined => box.counts?.['n_a'] ?? box.level;`,
  });
  expect(await typeErrors(cwd)).toBe('');
});

test.each([
  ['union-tag-goes-first', "{ $type: 'desk', legs: 4 }", '{ legs: 4 }', 'Thing'],
  [
    'union-tag-differs-by-union',
    "{ one: { kind: 'aa' }, two: { kind: 'A' } }",
    "{ one: { a: '' } }",
    'H',
  ],
])('%s does not compile without its tag', async (name, tagged, untagged, type) => {
  const folder = tempFolder({
    'use.ts': `import type { ${type} } from './sdk/index.js';
      export const tagged: ${type} = ${tagged};
      export const untagged: ${type} = ${untagged};`,
  });
  const input = join(root, 'test/fixtures/field-cases', `${name}.yaml`);
  await generate({ input, output: 'sdk', cwd: folder });
  expect((await typeErrors(folder)).match(/use\.ts\(\d+/g)).toEqual(['use.ts(3']);
});

test("Node's own limits are timeouts, which are not retried and say how to lift them", async () => {
  let requests = 0;
  const baseUrl = await loopbackServer((request, response) => {
    requests++;
    if (request.url === '/verses') response.writeHead(200, { 'content-type': 'text/event-stream' });
    if (request.url === '/verses') response.flushHeaders();
  });
  // Node has undici's Agent, but exports it only as the class of its default dispatcher.
  await fetch('data:,');
  const Agent = globalThis[Symbol.for('undici.globalDispatcher.1')].constructor;
  const dispatcher = new Agent({ headersTimeout: 1000, bodyTimeout: 1 });
  onTestFinished(() => dispatcher.destroy());
  const api = sdk.createClient({ baseUrl, timeout: 0, fetchOptions: { dispatcher } });
  const timeout = { kind: 'timeout', message: expect.stringContaining('dispatcher') };
  await expect(api.replies.getRow()).rejects.toMatchObject(timeout);
  expect(requests).toBeLessThan(2);
  const listen = async () => {
    for await (const event of await api.streams.recite()) expect.unreachable(event);
  };
  await expect(listen()).rejects.toMatchObject(timeout);
});

test('TRACE, which fetch forbids, is refused at once', async () => {
  const lines = [];
  const logger = { debug: (line) => lines.push(line) };
  const api = sdk.createClient({ baseUrl: await loopbackServer(() => {}), logger });
  await expect(api.requests.traceDoor()).rejects.toMatchObject({ kind: 'invalidRequest' });
  expect(lines).toHaveLength(1);
});

test('a download can be read after it was printed, and an unknown scheme is logged', async () => {
  const lines = [];
  const baseUrl = await loopbackServer((_, response) => response.end('abc'));
  const logger = { debug: (line) => lines.push(line) };
  const api = sdk.createClient({ baseUrl, logger, auth: { kee: 's3cret' } });
  const download = await api.replies.getChart();
  JSON.stringify({ ...download });
  expect(await download.text()).toBe('abc');
  expect(lines[0]).toBe('Ignoring the unknown auth scheme kee');
});

test('a file where only JSON is on offer is refused', async () => {
  const api = sdk.createClient({ baseUrl: await loopbackServer(() => {}) });
  await expect(api.values.saveBox({ body: { marks: { a: new Blob(['a']) } } })).rejects.toThrow(
    'multipart',
  );
});
