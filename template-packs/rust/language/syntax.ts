import { escapeUnprintable, imported } from 'sdkpress/pack';

export type Scalar = string | number | boolean;

/** A field of a struct literal. */
export interface EntryView {
  key: string;
  code: string;
}

/** Fields by name. Those without a value are left out. */
export type Parts = Record<string, string | false | undefined>;

const ESCAPES: Record<number, string> = { 9: '\\t', 10: '\\n', 13: '\\r' };
const LARGEST_I32 = 2 ** 31 - 1;

export function quote(text: string): string {
  const escaped = escapeUnprintable(text.replace(/["\\]/g, '\\$&'), (code) => {
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    return ESCAPES[code] ?? `\\u{${(isSurrogate ? 0xfffd : code).toString(16)}}`;
  });
  // Clippy refuses these two unseen characters in a string.
  return `"${escaped.replaceAll('\u00ad', '\\u{ad}').replaceAll('\u2060', '\\u{2060}')}"`;
}

export function float(value: number): string {
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}

export function fitsI64(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 2 ** 63;
}

/** A literal that has its type wherever it stands. */
export function constant(value: Scalar): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return String(value);
  if (!fitsI64(value)) return float(value);
  return Math.abs(value) > LARGEST_I32 ? `${value}_i64` : String(value);
}

export function slice(items: string[]): string {
  return `&[${items.join(', ')}]`;
}

export function entriesOf(parts: Parts): EntryView[] {
  return Object.entries(parts).flatMap(([key, code]) => (code ? { key, code } : []));
}

/** One of the runtime's items, imported. */
export function runtime(name: string): string {
  return imported(name, 'runtime');
}

/** A literal of one of the runtime's structs on one line, with its other fields from `base`. */
export function literal(type: string, parts: Parts, base?: string): string {
  const fields = entriesOf(parts).map(({ key, code }) => `${key}: ${code}`);
  const rest = base && `${runtime(type)}::${base}`;
  if (rest && fields.length === 0) return rest;
  return `${runtime(type)} { ${[...fields, ...(rest ? [`..${rest}`] : [])].join(', ')} }`;
}
