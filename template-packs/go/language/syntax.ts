import { escapeUnprintable } from 'sdkpress/pack';

const PLAIN = /^[ !#-[\]-_a-~]*$/;

/** A string literal. It has no backquote, so it can also stand in a struct tag or in Markdown. */
export function quote(text: string): string {
  if (PLAIN.test(text)) return `"${text}"`;
  const escaped = escapeUnprintable(text.replace(/["\\]/g, '\\$&'), (code) => {
    if (code === 9 || code === 10) return code === 9 ? '\\t' : '\\n';
    // Go's strings are UTF-8, which has no lone surrogates.
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    return `\\u${(isSurrogate ? 0xfffd : code).toString(16).padStart(4, '0')}`;
  });
  return `"${escaped.replaceAll('`', '\\x60')}"`;
}

export function constant(value: string | number | boolean): string {
  return typeof value === 'string' ? quote(value) : String(value);
}

export function stringList(texts: string[]): string {
  return `{${texts.map(quote).join(', ')}}`;
}

type Parts = Record<string, string | false | undefined>;

function written(parts: Parts, separator: string, write: (key: string, value: string) => string) {
  let text = '';
  for (const key in parts) {
    const value = parts[key];
    if (typeof value === 'string') text += (text && separator) + write(key, value);
  }
  return text;
}

/** The keyed elements of a struct literal, less those that have no value. */
export function keyed(parts: Parts): string {
  return written(parts, ', ', (key, value) => `${key}: ${value}`);
}

export function structTag(parts: Parts): string {
  return `\`${written(parts, ' ', (key, value) => `${key}:${quote(value)}`)}\``;
}
