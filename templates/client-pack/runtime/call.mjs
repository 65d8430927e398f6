// What every method does. `sdkpress packs test` lists what a full client still needs.

export class HttpError extends Error {
  constructor(status, body) {
    super(`HTTP status ${status}`);
    Object.assign(this, { status, body });
  }
}

/**
 * @param {{ baseUrl: string, headers: Record<string, string> }} settings
 * @param {{ method: string, target: string, mediaType?: string, replies: Record<string, string | null> }} operation
 * @param {{ path?: object, query?: object, headers?: object, body?: unknown }} args
 */
export async function call(settings, operation, { path = {}, query = {}, headers, body } = {}) {
  const target = operation.target.replace(/\{(.+?)\}/g, (_, name) =>
    encodeURIComponent(path[name]),
  );
  const url = new URL(settings.baseUrl.replace(/\/+$/, '') + target);
  for (const [name, value] of Object.entries(query))
    for (const item of [value ?? []].flat()) url.searchParams.append(name, item);
  const type = body === undefined ? {} : { 'Content-Type': operation.mediaType };
  const response = await fetch(url, {
    method: operation.method,
    headers: { ...type, ...settings.headers, ...headers },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(10_000),
  });
  const text = await response.text();
  if (!response.ok) throw new HttpError(response.status, text);
  const codec = operation.replies[response.status] ?? operation.replies['2XX'];
  if (!codec || text === '') return undefined;
  return codec === 'json' ? JSON.parse(text) : text;
}
