import { escapeUnprintable } from 'sdkpress/pack';
import { KEYWORDS } from './reserved.js';

export const COLUMNS = 100;
/** Leaves room for what stands before a value in an example. */
const SAMPLE_COLUMNS = 76;

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

export type Primitive = string | number | boolean;

/** A string literal. Doubling each backslash also disarms `\(`. */
export function quote(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text)) return `"${text}"`;
  const isSurrogate = (code: number): boolean => code >= 0xd800 && code < 0xe000;
  const encode = (code: number): string =>
    `\\u{${(isSurrogate(code) ? 0xfffd : code).toString(16)}}`;
  return `"${escapeUnprintable(text.replace(/["\\]/g, '\\$&'), encode)}"`;
}

export function primitive(value: Primitive): string {
  if (typeof value === 'string') return quote(value);
  const isHuge = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isHuge ? value.toExponential() : String(value);
}

export function list(items: string[]): string {
  return `[${items.join(', ')}]`;
}

/** Items between brackets: on one line if that is short, and else on a line each. */
export function enclosed(open: string, items: string[], close: string): string {
  const line = `${open}${items.join(', ')}${close}`;
  if (items.length === 0 || (line.length <= SAMPLE_COLUMNS && !line.includes('\n'))) return line;
  return `${open}\n    ${items.join(',\n').replaceAll('\n', '\n    ')}\n${close}`;
}

/** A name as it is declared, or stands alone in an expression. */
export function ticked(name: string): string {
  return KEYWORDS.has(name) ? `\`${name}\`` : name;
}

/** Arguments with their labels, less those that have no value. */
export function labelled(values: Record<string, string | undefined>): string[] {
  const given: string[] = [];
  for (const label in values) if (values[label]) given.push(`${label}: ${values[label]}`);
  return given;
}

/** Items with commas between them, on as few lines as fit at this indent. */
export function fillLines(items: string[], indent: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const item of items) {
    if (line && indent + line.length + item.length + 3 > COLUMNS) {
      lines.push(`${line},`);
      line = item;
    } else line = line ? `${line}, ${item}` : item;
  }
  return line ? [...lines, line] : lines;
}
