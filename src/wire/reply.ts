import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { impliedType } from './compare-request.js';
import type { Exchange, Reply } from './table.js';
import { stringifyExact } from './wire-json.js';

/** How long a reply hangs before the server gives up on the client closing it. */
const HANG_LIMIT_MS = 10_000;

export function hangs({ reply }: Exchange): boolean {
  return reply === 'hang' || (typeof reply === 'object' && reply.end === 'hang');
}

/** The bytes to write, with a number for each pause. */
function chunksOf(reply: Reply): (Buffer | number)[] {
  const text = 'json' in reply ? stringifyExact(reply.json) : reply.text;
  const whole = reply.bytes === undefined ? text : { $bytes: reply.bytes };
  return (reply.chunks ?? (whole === undefined ? [] : [whole])).flatMap((chunk) => {
    if (typeof chunk === 'number') return [chunk];
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : Buffer.from(chunk.$bytes, 'hex');
    const size = reply.split;
    if (!size) return [bytes];
    const starts = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => n * size);
    return starts.flatMap((start) => [bytes.subarray(start, start + size), 2]);
  });
}

async function write(reply: Reply, response: ServerResponse): Promise<void> {
  if (reply.delay) await sleep(reply.delay);
  if (reply.earlyHints) response.writeEarlyHints({ link: '</a.css>; rel=preload' });
  const chunks = chunksOf(reply);
  const type = impliedType(reply);
  if (type) response.setHeader('Content-Type', type);
  for (const [name, value] of Object.entries(reply.headers ?? {})) {
    response.setHeader(
      name,
      value === '$inTwoSeconds' ? new Date(Date.now() + 2000).toUTCString() : value,
    );
  }
  // A reused connection would let a transport retry by itself, unseen by the SDK. But
  // after `Connection: close`, Node's fetch takes a drop for the body's end.
  const connection = reply.end ? 'keep-alive' : 'close';
  response.writeHead(reply.status ?? (chunks.length > 0 ? 200 : 204), { Connection: connection });
  for (const chunk of chunks) {
    if (typeof chunk === 'number') await sleep(chunk);
    else response.write(chunk);
  }
}

/** Plays a reply. It resolves to false if that hung and the client never closed it. */
export async function play({ reply = {} }: Exchange, response: ServerResponse): Promise<boolean> {
  const closed = new Promise<boolean>((resolve) => {
    if (response.destroyed) resolve(true);
    response.on('close', () => resolve(true));
  });
  if (typeof reply === 'object') await write(reply, response);
  const end = typeof reply === 'object' ? reply.end : reply;
  if (end === undefined) {
    response.end();
    return true;
  }
  // Before a drop, what was written gets time to leave.
  const wait = sleep(end === 'hang' ? HANG_LIMIT_MS : 20, end === 'drop', { ref: false });
  const settled = await Promise.race([closed, wait]);
  response.destroy();
  return settled;
}
