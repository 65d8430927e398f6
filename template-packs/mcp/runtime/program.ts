/// <reference types="node" />
import { parseArgs } from 'node:util';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import type { Api } from './api.js';
import { type McpOptions, offered, serverFor } from './server.js';

const FLAGS = {
  'base-url': { type: 'string' },
  'allow-writes': { type: 'boolean' },
  group: { type: 'string', multiple: true },
  operation: { type: 'string', multiple: true },
  tools: { type: 'string' },
  http: { type: 'string' },
  host: { type: 'string' },
  'allow-host': { type: 'string', multiple: true },
  help: { type: 'boolean' },
} as const;

const HELP = `Serves the API's operations as MCP tools, over stdio.

  --base-url URL     Where the API is
  --allow-writes     Also offer the operations that change something
  --group NAME       Only this group; may be repeated
  --operation NAME   Only this operation; may be repeated
  --tools STYLE      operations, search or auto
  --http PORT        Serve Streamable HTTP at /mcp, on 127.0.0.1
  --host ADDRESS     Listen there instead. This needs a token in MCP_TOKEN
  --allow-host NAME  Another name that Host and Origin may have; may be repeated

Credentials come from these environment variables:`;

/** Flags show in the list of processes, so no credential is one. */
function authOf({ credentials }: Api): Record<string, unknown> {
  const entries = credentials.map(({ scheme, kind, variable }) => {
    const read = (suffix: string) => process.env[variable + suffix] || undefined;
    const [username, clientId] = [read('_USERNAME'), read('_CLIENT_ID')];
    if (kind === 'basic')
      return [scheme, username && { username, password: read('_PASSWORD') ?? '' }];
    const grant =
      kind === 'oauth2' && clientId
        ? { clientId, clientSecret: read('_CLIENT_SECRET') }
        : undefined;
    return [scheme, read('') ?? grant];
  });
  return Object.fromEntries(entries.filter(([, credential]) => credential));
}

async function run(api: Api, createClient: (options: object) => object): Promise<void> {
  const { values: flags } = parseArgs({ options: FLAGS });
  if (flags.help) {
    const names = api.credentials.map(({ kind, variable }) =>
      kind === 'basic' ? `${variable}_USERNAME, ${variable}_PASSWORD` : variable,
    );
    return console.log([HELP, ...names].join('\n  '));
  }
  const tools = (['auto', 'operations', 'search'] as const).find(
    (own) => own === (flags.tools ?? api.tools),
  );
  if (!tools) throw new Error('--tools must be auto, operations or search.');
  // What a server echoes may be a token that the client fetched, or a password in Base64.
  const secrets = new Set<string>();
  const request = ({ headers }: { headers: Headers }) => {
    const sent = headers.get('authorization')?.replace(/^\S+ +/, '');
    if (sent) secrets.add(sent);
  };
  const client = createClient({
    baseUrl: flags['base-url'],
    auth: authOf(api),
    interceptors: [{ request }],
  });
  const options: McpOptions = {
    allowWrites: flags['allow-writes'],
    groups: flags.group,
    operations: flags.operation,
    tools,
    secrets,
  };
  offered(api, options);
  const factory = () => serverFor(api, client, options);
  if (flags.http === undefined) return void serveStdio(factory);
  const { serveHttp } = await import('./http.js');
  await serveHttp(factory, { port: flags.http, host: flags.host, names: flags['allow-host'] });
}

export function runProgram(api: Api, createClient: (options: object) => object): void {
  run(api, createClient).catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  });
}
