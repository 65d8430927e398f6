import { remembering } from '../collections.js';

const ASCII_WORD =
  /[A-Z]{2,}s(?![a-z])|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+(?:[a-z]+|[A-Z](?![A-Za-z]))?/g;
const UNICODE_WORD =
  /\p{Lu}+\d*(?!\p{Ll})|\p{Lu}?\p{Ll}+\d*|\d+\p{Ll}*|[\p{Lo}\p{Lt}][\p{Lo}\p{Lm}\p{Mn}\p{Mc}\d]*/gu;

/** Splits a name at separators and changes of case: `getHTTPStatus` is get, HTTP, Status. */
export function words(text: string): string[] {
  if (!/[^ -&(-~]/.test(text)) return text.match(ASCII_WORD) ?? [];
  if (isAscii(text)) return text.replaceAll("'", '').match(ASCII_WORD) ?? [];
  const unaccented = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|['’]/g, '')
    .normalize('NFC');
  return unaccented.match(UNICODE_WORD) ?? [];
}

/** Keeps the capitals of an acronym (`HTTPError`), but not of a name that is all capitals. */
export const pascalCase = remembering((text) => joinCapitalised(quietWords(text), 0, ''));

export const camelCase = remembering((text) => {
  const list = quietWords(text);
  return joinCapitalised(list, 1, list[0]?.toLowerCase() ?? '');
});

export function snakeCase(text: string): string {
  return words(text).join('_').toLowerCase();
}

export function kebabCase(text: string): string {
  return words(text).join('-').toLowerCase();
}

export function constantCase(text: string): string {
  return words(text).join('_').toUpperCase();
}

/** A name with case and separators taken out, for telling whether two names mean the same. */
export const looseName = remembering((text) => {
  const lower = text.toLowerCase();
  return lower.replace(isAscii(lower) ? /[^a-z\d]+/g : /[^\p{L}\d]+/gu, '');
});

/** Patterns over all of Unicode take a millisecond each to compile, so ASCII text avoids them. */
function isAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

function quietWords(text: string): string[] {
  const list = words(text);
  const hasLowerCase = /[a-z]/.test(text) || (!isAscii(text) && /\p{Ll}/u.test(text));
  return hasLowerCase ? list : list.map((word) => word.toLowerCase());
}

function joinCapitalised(list: string[], from: number, start: string): string {
  let name = start;
  for (let at = from; at < list.length; at++) {
    const word = list[at] ?? '';
    const first = word.charCodeAt(0);
    // Without a mark between numbers, 1.10 and 11.0 would be the same name.
    if (first <= 57 && isDigit(name, name.length - 1)) name += '_';
    name += first <= 90 ? word : word.charAt(0).toUpperCase() + word.slice(1);
  }
  return name;
}

function isDigit(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 48 && code <= 57;
}
