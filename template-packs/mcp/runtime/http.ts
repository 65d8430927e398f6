import { createHash, randomUUID, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostHeaderValidation, originValidation, toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler, type McpServer } from '@modelcontextprotocol/server';

const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];

interface Address {
  port: string;
  host?: string | undefined;
  /** What `Host` and `Origin` may be, besides loopback and the host itself. */
  names?: string[] | undefined;
}

export async function serveHttp(
  factory: () => McpServer,
  { port, host = '127.0.0.1', names = [] }: Address,
): Promise<void> {
  if (!/^\d+$/.test(port)) throw new Error('--http takes a port.');
  const name = host.includes(':') ? `[${host}]` : host;
  const { MCP_TOKEN: token } = process.env;
  if (!token && !LOOPBACK.includes(name))
    throw new Error(
      `Anyone who reaches ${host} could use your credentials. Set MCP_TOKEN to a secret that clients must send.`,
    );
  const digest = (text: string) => createHash('sha256').update(text).digest();
  const allowed = [...LOOPBACK, name, ...names];
  const checks = [hostHeaderValidation(allowed), originValidation(allowed)];
  const handler = createMcpHandler(factory);
  const pending = new Map<string, ServerResponse>();
  const server = createServer((request, response) => {
    if (!checks.every((check) => check(request, response))) return;
    if (
      token &&
      !timingSafeEqual(digest(request.headers.authorization ?? ''), digest(`Bearer ${token}`))
    )
      response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
    else if (request.url?.split('?')[0] !== '/mcp') response.writeHead(404).end();
    else {
      const handle = toNodeHandler({
        async fetch(incoming, options) {
          await followCancellation(incoming, response, pending);
          return handler.fetch(incoming, options);
        },
      });
      void handle(request as Parameters<typeof handle>[0], response);
    }
  });
  await once(server.listen(Number(port), host), 'listening');
  console.error(`Listening at http://${name}:${(server.address() as AddressInfo).port}/mcp`);
}

/**
 * A client of the 2025 protocol cancels in a request of its own, which reaches another instance of
 * the server. So each gets a session id, to tell its calls from those of other clients.
 */
async function followCancellation(
  request: Request,
  response: ServerResponse,
  pending: Map<string, ServerResponse>,
): Promise<void> {
  const { id, method, params } = Object(
    await request
      .clone()
      .json()
      .catch(() => undefined),
  );
  if (method === 'initialize') response.setHeader('Mcp-Session-Id', randomUUID());
  const session = request.headers.get('mcp-session-id');
  if (!session) return;
  if (method === 'notifications/cancelled')
    pending.get(`${session} ${params?.requestId}`)?.destroy();
  if (method !== 'tools/call') return;
  pending.set(`${session} ${id}`, response);
  response.on('close', () => pending.delete(`${session} ${id}`));
}
