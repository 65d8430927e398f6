import { SdkpressError } from '../diagnostics.js';
import type { JsonObject } from '../json.js';
import { objectOrEmpty } from '../parse/tree.js';

/** On the first action of each run: the operations whose replies that run was the first to see. */
const KEY = 'x-sdkpress-seen';
const VERSION = 1;

export function withSeen([first, ...others]: JsonObject[], operations: string[]): JsonObject[] {
  const seen = operations.length > 0 && { [KEY]: { version: VERSION, operations } };
  return first ? [{ ...first, ...seen }, ...others] : [];
}

export function seenIn(overlay: unknown, file: string): string[] {
  const { actions } = Object(overlay);
  return (Array.isArray(actions) ? actions : []).flatMap((action) => {
    const { version = VERSION, operations } = objectOrEmpty(objectOrEmpty(action)[KEY]);
    if (version === VERSION) return Array.isArray(operations) ? operations.map(String) : [];
    const message = `${file} was mended by a later sdkpress.`;
    throw new SdkpressError({ code: 'newer-format', message, fix: 'Upgrade sdkpress.', file });
  });
}
