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

export type Parts = Record<string, string | false | undefined>;

/** One keyed element of a struct literal. */
export interface EntryView {
  key: string;
  code: string;
}

/** One key of a struct tag. */
export interface TagView {
  key: string;
  /** @specText */
  value: string;
}

/** The keyed elements of a struct literal, less those that have no value, each alone and all together. */
export function keyed(parts: Parts): { entries: EntryView[]; code: string } {
  const entries: EntryView[] = [];
  let code = '';
  for (const key in parts) {
    const value = parts[key];
    if (typeof value !== 'string') continue;
    entries.push({ key, code: value });
    code += `${code && ', '}${key}: ${value}`;
  }
  return { entries, code };
}

/** The keys of a struct tag, less those that have no value, and the whole tag. */
export function structTag(parts: Parts): { tags: TagView[]; tag: string } {
  const tags: TagView[] = [];
  let text = '';
  for (const key in parts) {
    const value = parts[key];
    if (typeof value !== 'string') continue;
    tags.push({ key, value });
    text += `${text && ' '}${key}:${quote(value)}`;
  }
  return { tags, tag: `\`${text}\`` };
}
