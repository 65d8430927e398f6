const ASCII_WORD =
  /[A-Z]{2,}s(?![a-z])|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+(?:[a-z]+|[A-Z](?![A-Za-z]))?/g;
const UNICODE_WORD =
  /\p{Lu}+\d*(?!\p{Ll})|\p{Lu}?\p{Ll}+\d*|\d+\p{Ll}*|[\p{Lo}\p{Lt}][\p{Lo}\p{Lm}\p{Mn}\p{Mc}\d]*/gu;

/** Splits a name at separators and changes of case: `getHTTPStatus` is get, HTTP, Status. */
export function words(text: string): string[] {
  if (isAscii(text)) return text.replaceAll("'", '').match(ASCII_WORD) ?? [];
  const unaccented = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|['’]/g, '')
    .normalize('NFC');
  return unaccented.match(UNICODE_WORD) ?? [];
}

/** Keeps the capitals of an acronym (`HTTPError`), but not of a name that is all capitals. */
export function pascalCase(text: string): string {
  return joinCapitalised(quietWords(text));
}

export function camelCase(text: string): string {
  const [first = '', ...rest] = quietWords(text);
  return joinCapitalised(rest, first.toLowerCase());
}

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
export function looseName(text: string): string {
  const lower = text.toLowerCase();
  return lower.replace(isAscii(lower) ? /[^a-z\d]+/g : /[^\p{L}\d]+/gu, '');
}

/** Patterns over all of Unicode take a millisecond each to compile, so ASCII text avoids them. */
function isAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

function quietWords(text: string): string[] {
  const list = words(text);
  const hasLowerCase = /[a-z]/.test(text) || (!isAscii(text) && /\p{Ll}/u.test(text));
  return hasLowerCase ? list : list.map((word) => word.toLowerCase());
}

function joinCapitalised(list: string[], start = ''): string {
  let name = start;
  for (const word of list) {
    // Without a mark between numbers, 1.10 and 11.0 would be the same name.
    if (isDigit(word, 0) && isDigit(name, name.length - 1)) name += '_';
    name += word.charAt(0).toUpperCase() + word.slice(1);
  }
  return name;
}

function isDigit(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 48 && code <= 57;
}
