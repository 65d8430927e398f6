import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { type Recorded, requestLine, requestViews } from './compare-request.js';
import { hangs, play } from './reply.js';
import type { Exchange, WireCase } from './table.js';

const DEFAULT_AGENT = /^[\w.-]+\/[\w.+-]+ \([\w#+ .-]+\)$/;
const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

export interface Visit extends Recorded {
  /** The place in `wire` of the exchange that answered. Absent for a request too many. */
  index?: number;
  leftOpen?: boolean;
}

/** One case's own loopback servers, which play its replies and record its requests. */
export class Stage {
  readonly visits: Visit[] = [];
  private readonly keys: string[] = [];
  private readonly servers: Server[] = [];
  private hanging: Promise<unknown> = Promise.resolve();

  /** Once `open`, with its placeholders filled in. */
  constructor(public testCase: WireCase) {}

  async open(): Promise<this> {
    const text = JSON.stringify(this.testCase);
    const port = await this.listen(false);
    const otherPort = text.includes('$other') ? await this.listen(true) : 0;
    const filled = text
      .replaceAll('$otherPort', `${otherPort}`)
      .replaceAll('$other', `http://127.0.0.1:${otherPort}`)
      .replaceAll('$port', `${port}`)
      .replaceAll('$origin', `http://127.0.0.1:${port}`)
      .replace(/\$base64\((.*?)\)/g, (_, plain) => Buffer.from(plain).toString('base64'));
    this.testCase = JSON.parse(filled);
    return this;
  }

  async close(): Promise<void> {
    await this.hanging;
    for (const server of this.servers) {
      server.close();
      server.closeAllConnections();
    }
  }

  private async listen(isOther: boolean): Promise<number> {
    const server = createServer({ noDelay: true }, (request, response) => {
      const origin = isOther ? `http://127.0.0.1:${request.socket.localPort}` : '';
      // A request that the client broke off counts as not made.
      buffer(request).then(
        (body) => this.answer(record(request, origin, body), response),
        () => response.destroy(),
      );
    });
    this.servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  }

  private async answer(visit: Visit, response: ServerResponse): Promise<void> {
    for (const [name, value] of Object.entries(visit.headers))
      visit.headers[name] = this.placeholderFor(name, value) ?? value;
    visit.index = this.choose(visit);
    this.visits.push(visit);
    const exchange = this.testCase.wire[visit.index ?? -1] ?? {
      request: '',
      reply: { status: 418 },
    };
    // The driver cannot finish, and so close everything by exiting, until the SDK has closed this.
    const played = this.hanging.then(async () => {
      visit.leftOpen = !(await play(exchange, response));
    });
    if (hangs(exchange)) this.hanging = played;
    await played;
  }

  /** What the table writes for a header whose value it cannot know. */
  private placeholderFor(name: string, value: string): string | undefined {
    if (name === 'user-agent' && DEFAULT_AGENT.test(value)) return '$defaultAgent';
    if (name !== 'x-once' || !UUID.test(value)) return undefined;
    if (!this.keys.includes(value)) this.keys.push(value);
    return `$key${this.keys.indexOf(value) + 1}`;
  }

  private choose(visit: Visit): number | undefined {
    const { wire, concurrent } = this.testCase;
    const fits = (exchange: Exchange) => {
      // A timeout or a cancellation may come before the request that would hang is even sent.
      if (!concurrent)
        return !hangs(exchange) || requestLine(exchange.request) === requestLine(visit.request);
      const { seen, wanted } = requestViews(exchange, visit);
      return isDeepStrictEqual(seen, wanted);
    };
    const used = this.visits.map((earlier) => earlier.index ?? -1);
    const isFree = (index: number) =>
      concurrent ? !used.includes(index) : index > Math.max(-1, ...used);
    const index = wire.findIndex((exchange, index) => isFree(index) && fits(exchange));
    return index < 0 ? undefined : index;
  }
}

function record(request: IncomingMessage, origin: string, body: Buffer): Recorded {
  const headers = Object.entries(request.headersDistinct).map(([name, values = []]) => [
    name,
    values.join('\n'),
  ]);
  return {
    request: `${request.method} ${origin}${request.url}`,
    headers: Object.fromEntries(headers),
    body,
    time: performance.now(),
  };
}
