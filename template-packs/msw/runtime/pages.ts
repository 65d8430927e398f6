import type { LastPage } from './mock.js';

/** A default body as the last page, so that a loop over all items ends. */
export async function asLastPage(
  body: unknown,
  { ends, position }: LastPage,
  request: Request,
): Promise<unknown> {
  const ended = ends.reduce((own, { at, value }) => replaced(own, at, value), body);
  if (!position) return ended;
  const asked = (await valueIn(request, position)) ?? position.start;
  return String(asked) === String(position.start) ? ended : replaced(ended, position.items, []);
}

async function valueIn(request: Request, place: Required<LastPage>['position']): Promise<unknown> {
  const { name } = place;
  if (place.in === 'header') return request.headers.get(name);
  if (place.in === 'query') return new URL(request.url).searchParams.get(name);
  const text = await request.text();
  try {
    return Object(JSON.parse(text))[name];
  } catch {
    return new URLSearchParams(text).get(name);
  }
}

/** A copy with another value at a place. Where the place's holder is missing, nothing changes. */
function replaced(holder: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (typeof holder !== 'object' || holder === null) return holder;
  return { ...holder, [key]: replaced(Object(holder)[key], rest, value) };
}
