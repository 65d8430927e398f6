import { once } from 'node:events';
import { join } from 'node:path';
import { execa } from 'execa';
import { sdkpress } from '../../support/cli.js';
import { root, workFolder } from '../../support/paths.js';
import { printTable } from '../../support/script.js';
import { importGenerated } from '../../support/typescript.js';
import { interleave } from '../measure.js';

const CALLS_PER_RUN = 2000;
const SERVER = `
  const book = JSON.stringify({ id: 1, title: 'A Field Guide to Moss', genre: 'nature' });
  const server = http.createServer((_, response) => {
    response.setHeader('content-type', 'application/json').end(book);
  });
  server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;

/** One small call through a generated SDK against the same request by bare `fetch`. */
export async function run({ runs }) {
  const folder = workFolder('bench-call');
  await sdkpress(folder, ['generate', join(root, 'docs/example/bookshop.yaml')], { reject: true });
  const { createClient } = await importGenerated(join(folder, 'sdk/index.ts'));

  const server = execa(process.execPath, ['--eval', SERVER], { reject: false });
  try {
    const baseUrl = `http://127.0.0.1:${Number(await once(server.stdout, 'data'))}`;
    const api = createClient({ baseUrl, auth: { bearerAuth: 'token' } });
    const headers = { accept: 'application/json', authorization: 'Bearer token' };
    const get = async (init) => (await fetch(`${baseUrl}/books/1`, init)).json();
    const calls = {
      fetch: () => get({ headers }),
      'fetch with a timeout': () => withTimeout((signal) => get({ headers, signal })),
      SDK: () => api.books.getBook({ path: { bookId: 1 } }),
    };
    const contenders = Object.values(calls).map((call) => () => timeCalls(call));
    await interleave(contenders, 2);
    const results = await interleave(contenders, runs);

    console.log(`On Node ${process.versions.node}.\n`);
    printTable([
      ['One call', 'Wall', 'CPU', 'Wall ratio', 'CPU ratio'],
      ...Object.keys(calls).map((name, at) => [
        name,
        ...['wall', 'cpu'].map((figure) => `${results[at][figure].toFixed(0)} µs`),
        ...['wall', 'cpu'].map(
          (figure) => `${(results[at][figure] / results[0][figure]).toFixed(2)}×`,
        ),
      ]),
    ]);
  } finally {
    server.kill();
  }
}

async function withTimeout(call) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 60_000);
  try {
    return await call(controller.signal);
  } finally {
    clearTimeout(timer);
  }
}

async function timeCalls(call) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  for (let count = 0; count < CALLS_PER_RUN; count++) {
    if ((await call()).id !== 1) throw new Error('The call gave the wrong book.');
  }
  const { user, system } = process.cpuUsage(usage);
  const wall = (performance.now() - start) * 1000;
  return { wall: wall / CALLS_PER_RUN, cpu: (user + system) / CALLS_PER_RUN };
}
