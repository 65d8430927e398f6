import { text } from 'node:stream/consumers';
import { loopbackServer } from './server.js';

/** A loopback server that gives one JSON reply to everything, and keeps each request as a line. */
export async function recordingServer(reply: unknown, status = 200) {
  const requests: string[] = [];
  const url = await loopbackServer(async (request, response) => {
    requests.push(`${request.method} ${request.url} ${await text(request)}`.trim());
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  return { url, requests };
}
