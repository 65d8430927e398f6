import { SdkpressError } from './diagnostics.js';
import type { JsonValue } from './json.js';
import type { ModelSettings } from './model/settings.js';

/** A set of defaults. Without one it is 1, for ever. */
export type Edition = 1 | 2;

export const NEWEST_EDITION: Edition = 2;

/** What an edition changes. Each is an ordinary setting, and nothing else asks for the edition. */
interface Defaults {
  settings: ModelSettings & { strictAdvice?: boolean };
  /** For the packs that have an option of that name, and under an add-on's name its own. */
  options: Record<string, JsonValue>;
  /** By a pack's name, for an option that means something else in other packs. */
  packOptions?: Record<string, Record<string, JsonValue>>;
}

const EDITIONS: Record<Edition, Defaults> = {
  1: { settings: {}, options: {} },
  2: {
    settings: {
      naming: {
        strategy: 'auto',
        shareTypes: true,
        shortNames: true,
        extensions: true,
        lock: true,
        bareActions: true,
      },
      grouping: { relativePatterns: true },
      schemas: { numericText: true, typedKeys: true, generics: true, typelessFiles: true },
      strictAdvice: true,
    },
    options: {
      errorMessages: true,
      strictAuth: true,
      packageNaming: 'brand',
      openTuples: false,
      alwaysParams: true,
      faker: { repeats: false },
      dataframes: { jsonColumns: true },
    },
    packOptions: { kotlin: { namespace: 'sdk.{title}' } },
  },
};

export function defaultsOf(edition: Edition): Defaults {
  if (Object.hasOwn(EDITIONS, edition)) return EDITIONS[edition];
  throw new SdkpressError({
    code: 'unknown-edition',
    message: `This sdkpress has no edition ${edition}.`,
    fix: `Choose from ${Object.keys(EDITIONS).join(' and ')}, or upgrade sdkpress.`,
  });
}
