import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { SdkpressError } from '../../src/diagnostics.js';
import { limits } from '../../src/parse/limits.js';
import { loadSpec } from '../../src/spec/load.js';
import { tempFolder } from '../support/paths.js';

export const info = { title: 'Pets', version: '1' };
export const head = 'openapi: 3.1.0\ninfo: {title: Pets, version: "1"}\n';

export const api = (rest: object = {}) => ({ openapi: '3.1.0', info, ...rest });
export const withSchemas = (schemas: object) => api({ components: { schemas } });
export const ref = ($ref: string) => ({ $ref });
export const schemaRef = (name: string) => ref(`#/components/schemas/${name}`);

type Files = Record<string, string | object>;

/** Objects are saved as JSON. */
export function folderWith(files: Files) {
  const saved = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content, null, 2),
  ]);
  return tempFolder(Object.fromEntries(saved));
}

/** Loads the first of these files. */
export function load(files: Files, allowRefs?: string[]) {
  return loadSpec(Object.keys(files)[0] ?? '', { baseDir: folderWith(files), allowRefs });
}

export async function refusals(run: Promise<unknown>) {
  const error = await run.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SdkpressError);
  return (error as SdkpressError).diagnostics;
}

export const refusal = async (run: Promise<unknown>) => (await refusals(run))[0];

export function lowerLimits(lower: Partial<typeof limits>) {
  const before = { ...limits };
  Object.assign(limits, lower);
  onTestFinished(() => void Object.assign(limits, before));
}

/** A loopback server. A route is a document to send as text/plain, or a handler. */
export async function serve(routes: Record<string, object | RequestListener>) {
  const requests: { url?: string; headers: IncomingHttpHeaders }[] = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const route = routes[request.url?.split('?')[0] ?? ''];
    if (typeof route === 'function') route(request, response);
    else {
      response.writeHead(route ? 200 : 404, { 'content-type': 'text/plain' });
      response.end(JSON.stringify(route));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

export const redirectTo =
  (location: string): RequestListener =>
  (_, response) =>
    response.writeHead(302, { location }).end();
