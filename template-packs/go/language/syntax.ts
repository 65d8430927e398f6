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

/** One element of a composite literal. Without `code` it is left out. */
export interface Element {
  key?: string;
  code: string | undefined;
}

/** A composite literal: on one line if that is at most `width` long, and else on a line for each element. */
export function composite(type: string, all: Element[], width: number): string {
  const elements = all.filter(({ code }) => code !== undefined);
  const texts = elements.map(({ key, code }) => (key ? `${key}: ${code}` : code));
  const line = `${type}{${texts.join(', ')}}`;
  if (elements.length === 0 || (line.length <= width && !line.includes('\n'))) return line;
  // Values line up within each run of elements that take one line.
  const runs: Element[][] = [[]];
  for (const element of elements) {
    if (element.code?.includes('\n')) runs.push([element], []);
    else runs.at(-1)?.push(element);
  }
  const lines = runs.flatMap((run) => {
    const widest = Math.max(...run.map(({ key = '' }) => key.length));
    return run.map(({ key, code }) => `${key ? `${key}:`.padEnd(widest + 2) : ''}${code},`);
  });
  return `${type}{\n${lines.join('\n').replace(/^/gm, '\t')}\n}`;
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
