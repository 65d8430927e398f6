import type { CallToolResult } from '@modelcontextprotocol/server';
import { type Api, type Entry, isRecord, type Json, Refusal } from './api.js';
import { withFiles } from './bytes.js';
import { type Place, seal, unseal } from './page-tokens.js';
import { picked, type Results, toJson } from './results.js';
import { validate } from './schemas.js';

const STREAM_SECONDS = 30;

export interface Caller {
  api: Api;
  client: object;
  results: Results;
}

interface Pages {
  pages(from?: unknown): AsyncIterable<{ items: unknown[]; next: unknown }>;
}

/** Calls an operation through the SDK, with arguments that a model gave. */
export async function invoke(
  caller: Caller,
  entry: Entry,
  given: Json,
  signal: AbortSignal,
): Promise<CallToolResult> {
  const { api, client, results } = caller;
  const { fields, page, ...args } = given;
  const paths = fields === undefined ? undefined : [fields].flat().map(String);
  if (page !== undefined && entry.gives !== 'pages')
    throw new Refusal('This operation has no pages.');
  if (page === undefined) validate(api, entry, args);
  if (entry.gives === 'pages') {
    const place = page === undefined ? { args, skip: 0 } : await unseal(entry.name, page);
    return onePage(caller, entry, start(client, entry, place.args, signal) as Pages, place, paths);
  }
  if (entry.gives === 'stream')
    return collect(caller, (stop) => start(client, entry, args, stop), signal, paths);
  const value = await start(client, entry, args, signal);
  const { stream, contentType } = Object(value);
  return stream instanceof ReadableStream
    ? results.download({ stream, contentType })
    : results.json(picked(value, paths));
}

function start(
  client: object,
  { accessor, flat, takesBytes }: Entry,
  given: Json,
  signal: AbortSignal,
): unknown {
  const { body } = given;
  const args = takesBytes ? { ...given, body: withFiles(body) } : given;
  const holder = accessor.slice(0, -1).reduce((outer, key) => Reflect.get(outer, key), client);
  const method = Reflect.get(holder, accessor[accessor.length - 1] ?? '');
  return method.apply(holder, [...(flat ? flattened(flat, args) : [args]), { signal }]);
}

function flattened(
  { positional, named, spreadsBody }: NonNullable<Entry['flat']>,
  args: Json,
): unknown[] {
  const at = (path: readonly string[]) =>
    path.reduce<unknown>((outer, key) => Object(outer)[key], args);
  const first = positional.map((key) => at(['path', key]));
  if (!named) return first;
  const { body, contentType } = args;
  const own = spreadsBody && isRecord(body) ? body : body === undefined ? {} : { body };
  // The parameters come last, so that no field of a body can stand in for one.
  const parameters = Object.fromEntries(named.map(([name = '', ...path]) => [name, at(path)]));
  return [
    ...first,
    { ...own, ...(contentType === undefined ? {} : { contentType }), ...parameters },
  ];
}

/** As many of a page's items as fit. The token leads to the rest of them, so none is lost. */
async function onePage(
  { results }: Caller,
  { name }: Entry,
  list: Pages,
  place: Place,
  paths?: string[],
): Promise<CallToolResult> {
  for await (const { items: all, next } of list.pages(place.from)) {
    const tokenFor = async (count: number): Promise<string | undefined> => {
      if (place.skip + count < all.length)
        return seal(name, { ...place, skip: place.skip + count });
      return next === undefined ? undefined : seal(name, { args: place.args, from: next, skip: 0 });
    };
    const items = all.slice(place.skip).map((item) => picked(item, paths));
    let room =
      results.limit -
      2 * ((await tokenFor(items.length)) ?? (await tokenFor(0)) ?? '').length -
      100;
    const fitting = items.filter((item, at) => {
      room -= results.mask(toJson(item) ?? '').length + 1;
      return room >= 0 || at === 0;
    });
    return results.json({ nextPage: await tokenFor(fitting.length), items: fitting });
  }
  return results.json({ items: [] });
}

/** A stream's items, until it ends, fills the result or takes too long. */
async function collect(
  { results }: Caller,
  open: (stop: AbortSignal) => unknown,
  signal: AbortSignal,
  paths?: string[],
): Promise<CallToolResult> {
  const controller = new AbortController();
  const stop = () => controller.abort();
  const timer = setTimeout(stop, STREAM_SECONDS * 1000);
  signal.addEventListener('abort', stop);
  const lines: string[] = [];
  let size = 0;
  try {
    for await (const item of (await open(controller.signal)) as AsyncIterable<unknown>) {
      const line = toJson(picked(item, paths)) ?? '';
      lines.push(line);
      size += line.length + 1;
      if (size > results.limit) break;
    }
    return results.text(lines.join('\n'), size <= results.limit);
  } catch (error) {
    if (signal.aborted) throw error;
    const last = controller.signal.aborted
      ? results.text(`The stream was cut after ${STREAM_SECONDS} seconds.`)
      : results.failure(error);
    return {
      ...last,
      content: [...(size > 0 ? results.text(lines.join('\n')).content : []), ...last.content],
    };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  }
}
