import { docLines, escapeUnprintable, width } from 'sdkpress/pack';

export const COLUMNS = 100;

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quote(text: string): string {
  const escaped = /['\\]/.test(text) ? text.replace(/['\\]/g, '\\$&') : text;
  return `'${escapeUnprintable(escaped, escapeCode)}'`;
}

function escapeCode(code: number): string {
  const short = { 9: '\\t', 10: '\\n', 13: '\\r' }[code];
  return short ?? `\\u${code.toString(16).padStart(4, '0')}`;
}

export function primitive(value: string | number | boolean | null): string {
  return typeof value === 'string' ? quote(value) : String(value);
}

/** A key in a type or an object, quoted only where it has to be. */
export function propertyKey(name: string): string {
  return IDENTIFIER.test(name) || /^[1-9]\d{0,8}$/.test(name) ? name : quote(name);
}

/** The lines of a doc comment, in which no text can end the comment or act as a directive. */
export function docComment(
  paragraphs: (string | false | undefined)[],
  tags: string[] = [],
): string[] {
  const prose = docLines(paragraphs, COLUMNS - 8).map((line) =>
    line.includes('@') ? line.replace(/(^|[\s{*/])@(?=\w)/g, '$1\\@') : line,
  );
  const lines = tags.length === 0 ? prose : [...prose, ...(prose.length > 0 ? [''] : []), ...tags];
  return lines.map((line) => (line.includes('*/') ? line.replaceAll('*/', '*\\/') : line));
}

/** Source text that stands in data as it is, such as the name of an import. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Data =
  Code | string | number | boolean | null | Data[] | { [key: string]: Data | undefined };

/** Data as an expression, broken over lines where it would not fit after `used` columns. */
export function expression(data: Data, indent = 0, used = indent): string {
  if (data instanceof Code) return data.text;
  if (typeof data !== 'object' || data === null) return primitive(data);
  const entries: [string, Data][] = Array.isArray(data)
    ? data.map((item) => ['', item])
    : Object.entries(data).flatMap(([key, value]) =>
        value === undefined ? [] : [[`${literalKey(key)}: `, value]],
      );
  const [open, close, pad] = Array.isArray(data) ? ['[', ']', ''] : ['{', '}', ' '];
  if (entries.length === 0) return open + close;
  const inner = indent + 2;
  const items = entries.map(
    ([label, value]) => label + expression(value, inner, inner + label.length),
  );
  const flat = `${open}${pad}${items.join(', ')}${pad}${close}`;
  if (used + width(flat) < COLUMNS && !flat.includes('\n')) return flat;
  const lines = items.map((item) => `${' '.repeat(inner)}${item},\n`);
  return `${open}\n${lines.join('')}${' '.repeat(indent)}${close}`;
}

/** In an object literal, even a quoted `__proto__` would set the prototype. */
export function literalKey(key: string): string {
  return key === '__proto__' ? `['__proto__']` : propertyKey(key);
}

/** A spec's pattern as JavaScript reads it, if it can: by code points where its syntax allows. */
export function regexOf(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {}
  }
  return undefined;
}

/** An object of these entries, or nothing when none has a value. */
export function table(
  entries: [string, Data | undefined][],
): Record<string, Data | undefined> | undefined {
  return entries.some(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined;
}
