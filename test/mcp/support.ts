import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { build } from 'esbuild';
import { execa } from 'execa';
import { generate } from '../../src/index.js';
import { workFolder } from '../support/paths.js';

/** Generates an SDK with the add-on, and gives the path of its program. */
export async function programOf(name: string, input: unknown, options = {}, settings = {}) {
  const cwd = workFolder(`mcp-${name}`);
  await generate({
    cwd,
    config: {
      input,
      edition: 2,
      ...settings,
      targets: [{ output: 'sdk', with: ['mcp'], options }],
    },
  });
  const entryPoints = [join(cwd, 'sdk/mcp-main.ts')];
  await build({
    entryPoints,
    outdir: cwd,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return join(cwd, 'mcp-main.js');
}

export async function listening(program: string, args: string[], env = {}) {
  const child = execa(process.execPath, [program, '--http', '0', ...args], { env, reject: false });
  for await (const line of createInterface(child.stderr)) {
    if (line.startsWith('Listening'))
      return { url: line.split(' ').at(-1), stop: () => void child.kill() };
  }
  throw new Error((await child).stderr);
}

/** The official client, connected to the program. */
export async function connect(program: string, args: string[], { env = {}, over = 'stdio' } = {}) {
  const client = new Client({ name: 'test', version: '1' });
  const http = over === 'http' ? await listening(program, args, env) : undefined;
  await client.connect(
    http
      ? new StreamableHTTPClientTransport(new URL(http.url))
      : new StdioClientTransport({ command: process.execPath, args: [program, ...args], env }),
  );
  return {
    client,
    close: () => client.close().finally(http?.stop),
    async call(name: string, input = {}, options = {}) {
      const { content, isError = false } = await client.callTool(
        { name, arguments: input },
        options,
      );
      return { isError, content, text: content.map(({ text }) => text).join('\n') };
    },
  };
}
