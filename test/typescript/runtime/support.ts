import { call, createCore } from '../../../template-packs/typescript/runtime/index.js';

export const baseUrl = 'http://127.0.0.1:1';

/** A body that arrives in exactly these chunks, which a real socket would not promise. */
export function chunked(bytes: Uint8Array, cuts: number[]) {
  const ends = [...cuts, bytes.length].sort((a, b) => a - b);
  return new ReadableStream({
    start(controller) {
      for (const [at, end] of ends.entries()) controller.enqueue(bytes.slice(ends[at - 1], end));
      controller.close();
    },
  });
}

/** Calls a one-off operation through a replaced `fetch`. */
export function callWith(fetch, operation, args = {}, options = {}, clientOptions = {}) {
  const core = createCore({}, { baseUrl, fetch, retries: 0, ...clientOptions });
  const defaults = { name: 'probe', method: 'POST', path: '/probe', responses: {} };
  return call(core, { ...defaults, ...operation }, args, options);
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
