import type { JsonObject } from '../json.js';
import { walk } from '../spec/grammar.js';
import { VENDOR_KEYS } from '../spec/vendor-keys.js';
import type { LeftSetting } from './setting.js';

/** Those that `migrate` turns into settings. */
const MIGRATED = /^x-(fern-(audiences|bearer|header|idempotency-headers)|speakeasy-globals)$/;

/** The vendors' extensions in a spec that have no effect here. */
export function unreadExtensions(document: JsonObject, file: string): LeftSetting[] {
  const counts = new Map<string, number>();
  walk({ value: document, kind: 'document', path: [] }, (node, kind, path) => {
    const isField = kind === 'parameter' || path.at(-2) === 'properties';
    for (const [key, value] of Object.entries(node)) {
      if (!/^x-(stainless|fern|speakeasy)-/.test(key) || MIGRATED.test(key)) continue;
      const renamesField =
        isField &&
        (key === 'x-speakeasy-name-override' ||
          (key === 'x-stainless-naming' && typeof value === 'object'));
      const isForSome = key === 'x-stainless-skip' && Array.isArray(value);
      if (VENDOR_KEYS.has(key) && !renamesField && !isForSome) continue;
      const label = renamesField
        ? `${key} on a field`
        : isForSome
          ? `${key} for some languages`
          : key;
      counts.set(label, (counts.get(label) ?? 0) + 1);
    }
  });
  return Array.from(counts, ([label, count]) => ({
    setting: `${label} (${count === 1 ? 'once' : `${count} times`})`,
    file,
    advice: 'It has no effect on the SDKs. A template of your own can read it from `extensions`.',
  }));
}
