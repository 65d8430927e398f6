import { createRequire } from 'node:module';
import type Pluralize from 'pluralize';
import { remembering } from '../collections.js';

let library: typeof Pluralize | undefined;

/** It is loaded on first use, since most runs never need it. */
export function pluralize(): typeof Pluralize {
  library ??= createRequire(import.meta.url)('pluralize') as typeof Pluralize;
  return library;
}

/** A name with its last word in the singular. `data` and `media` stay, as they do in APIs. */
export const singular = remembering((name) =>
  name.replace(/[A-Z]?[a-z]+s$/, (word) => pluralize().singular(word)),
);

export function isPlural(name: string): boolean {
  return singular(name) !== name || /(people|children)$/i.test(name);
}
