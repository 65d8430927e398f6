// `npm run field:projects`: sdkpress in ordinary projects, with their own tools. docs/field.md lists them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { installers } from './installers.js';
import { mcp } from './mcp.js';
import { runtimes } from './runtimes.js';
import { wizards } from './wizards.js';

/** What a check is given: the URL of a server that answers every request with one loaf. */
export type Check = (url: string) => Promise<unknown>;

let requests = 0;
const server = createServer((_, response) => {
  requests++;
  response.writeHead(200, { 'content-type': 'application/json' }).end('[{"name":"rye"}]');
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const [wanted = ''] = process.argv.slice(2);
for (const [name, check] of Object.entries({ ...runtimes, ...wizards, ...installers, ...mcp })) {
  if (!RegExp(wanted, 'i').test(name)) continue;
  const before = requests;
  const result = await check(`http://127.0.0.1:${server.address().port}`).then(
    () =>
      name in installers || name in mcp || requests > before ? 'works' : 'failed: it made no call',
    (error) => `failed: ${error.message.slice(0, 1500)}`,
  );
  if (result !== 'works') process.exitCode = 1;
  console.log(`${name}: ${result}`);
}
server.close().closeAllConnections();
