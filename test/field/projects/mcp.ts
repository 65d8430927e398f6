import assert from 'node:assert/strict';
import { join } from 'node:path';
import { connect, programOf } from '../../mcp/support.js';
import { workFolder } from '../../support/paths.js';
import { realSpec } from '../../support/real-specs.js';
import { startServer } from '../server.js';
import kinto from '../servers/kinto.js';
import type { Check } from './main.js';
import { sh } from './support.js';

const keepsRecords =
  (over: string): Check =>
  async () => {
    const { baseUrl, secret, spec, stop } = await startServer(kinto, workFolder('field/mcp-kinto'));
    try {
      const body = JSON.stringify({ data: { id: 'ada', password: secret } });
      await fetch(`${baseUrl}/accounts`, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json' },
      });
      const program = await programOf(
        'kinto',
        JSON.parse(spec),
        { env: { basicAuth: 'KINTO' } },
        kinto.config,
      );
      const env = { KINTO_USERNAME: 'ada', KINTO_PASSWORD: secret };
      const { call, close } = await connect(
        program,
        ['--base-url', baseUrl, '--allow-writes', '--tools', 'search'],
        { env, over },
      );
      const run = async (tool: string, operation: string, args: object) => {
        const { isError, text } = await call(tool, { operation, arguments: args });
        assert(!isError, text);
        return JSON.parse(text);
      };
      try {
        const path = { bucket_id: 'shop', collection_id: 'books' };
        const titles = async () =>
          (await run('call_read', 'get_records', { path, fields: ['title'] })).items;
        await run('call_write', 'create_bucket', { body: { data: { id: 'shop' } } });
        await run('call_write', 'create_collection', {
          path: { bucket_id: 'shop' },
          body: { data: { id: 'books' } },
        });
        const { data } = await run('call_write', 'create_record', {
          path,
          body: { data: { title: 'Emma' } },
        });
        assert.deepEqual(await titles(), [{ title: 'Emma' }]);
        await run('call_write', 'delete_record', { path: { ...path, id: data.id } });
        assert.deepEqual(await titles(), []);
      } finally {
        await close();
      }
    } finally {
      await stop();
    }
  };

/** As a user has it: a package, built by its own script. */
const starts =
  (name: string): Check =>
  async () => {
    const sdk = join(await programOf(name, await realSpec(name), { package: true }), '../sdk');
    await sh(sdk, 'npm install && npm run build');
    const times = [];
    for (let run = 0; run < 5; run++) {
      const start = performance.now();
      const { client, close } = await connect(join(sdk, 'dist/mcp-main.js'), [
        '--base-url',
        'http://127.0.0.1:1',
        '--allow-writes',
      ]);
      const { length } = JSON.stringify(await client.listTools());
      times.push(`${Math.round(performance.now() - start)} ms for ${length} characters`);
      await close();
    }
    console.log(
      `  The list of tools: ${times.sort((a, b) => Number.parseFloat(a) - Number.parseFloat(b))[2]}`,
    );
  };

export const mcp: Record<string, Check> = {
  'MCP on Kinto, over stdio': keepsRecords('stdio'),
  'MCP on Kinto, over HTTP': keepsRecords('http'),
  'MCP as a package for GitHub': starts('github'),
  'MCP as a package for Stripe': starts('stripe'),
};
