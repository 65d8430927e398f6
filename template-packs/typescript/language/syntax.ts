import { docLines, escapeUnprintable, remembering, width } from 'sdkpress/pack';

export const COLUMNS = 100;

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quote(text: string): string {
  if (!/[^ -&(-[\]-~]/.test(text)) return `'${text}'`;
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
export const propertyKey = remembering((name) =>
  IDENTIFIER.test(name) || /^[1-9]\d{0,8}$/.test(name) ? name : quote(name),
);

/** The lines of a doc comment, in which no text can end the comment or act as a directive. */
export function docComment(
  paragraphs: (string | false | undefined)[],
  tags: string[] = [],
): string[] {
  const lines = docLines(paragraphs, COLUMNS - 8);
  if (paragraphs.some((text) => text && /[@*]/.test(text))) {
    for (const [at, line] of lines.entries())
      lines[at] = withoutCommentEnd(line.replace(/(^|[\s{*/])@(?=\w)/g, '$1\\@'));
  }
  if (lines.length > 0 && tags.length > 0) lines.push('');
  for (const tag of tags) lines.push(withoutCommentEnd(tag));
  return lines;
}

function withoutCommentEnd(line: string): string {
  return line.replaceAll('*/', '*\\/');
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
  const inner = indent + 2;
  const isList = Array.isArray(data);
  const items = isList ? data.map((item) => expression(item, inner, inner)) : [];
  for (const key of isList ? [] : Object.keys(data)) {
    const value = (data as Record<string, Data | undefined>)[key];
    if (value === undefined) continue;
    const label = `${literalKey(key)}: `;
    items.push(label + expression(value, inner, inner + label.length));
  }
  if (items.length === 0) return isList ? '[]' : '{}';
  const listed = items.join(', ');
  if (used + width(listed) + (isList ? 2 : 4) < COLUMNS && !listed.includes('\n'))
    return isList ? `[${listed}]` : `{ ${listed} }`;
  const margin = ' '.repeat(indent);
  const lines = `\n${margin}  ${items.join(`,\n${margin}  `)},\n${margin}`;
  return isList ? `[${lines}]` : `{${lines}}`;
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
