import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { LOOPBACK } from './server.js';

/** A proxy on loopback for one server there. `stop` gives what passed through it, as a HAR. */
export async function startRecorder(baseUrl: string) {
  const { port, pathname } = new URL(baseUrl);
  const entries: object[] = [];
  const proxy = createServer((incoming, outgoing) => {
    const { method, url: path } = incoming;
    const headers = { ...incoming.headers, 'accept-encoding': 'identity' };
    const onward = request({ host: LOOPBACK, port, method, path, headers }, async (reply) => {
      const body = await buffer(reply);
      const [mimeType, text] = [reply.headers['content-type'], body.toString('base64')];
      const content = { mimeType, size: body.length, encoding: 'base64', text };
      entries.push({
        request: { method, url: `http://${headers.host}${path}` },
        response: { status: reply.statusCode, content },
      });
      outgoing.writeHead(reply.statusCode, reply.headers).end(body);
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  }).listen(0, LOOPBACK);
  await once(proxy, 'listening');
  const origin = `http://${LOOPBACK}:${(proxy.address() as AddressInfo).port}`;
  return {
    baseUrl: origin + pathname.replace(/\/$/, ''),
    stop() {
      proxy.close().closeAllConnections();
      return JSON.stringify({ log: { version: '1.2', entries } });
    },
  };
}
