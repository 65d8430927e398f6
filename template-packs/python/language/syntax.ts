import { docLines, escapeUnprintable } from 'sdkpress/pack';

export const COLUMNS = 88;

const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

/** A string literal, in the quotes that need the fewest escapes. */
export function quote(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
  return mark + escapeUnprintable(escaped, escapeCode) + mark;
}

function escapeCode(code: number): string {
  const short = { 9: '\\t', 10: '\\n', 13: '\\r' }[code];
  return short ?? `\\u${code.toString(16).padStart(4, '0')}`;
}

export function primitive(value: string | number | boolean | null): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return String(value).replace('e+', 'e');
  return value === null ? 'None' : value ? 'True' : 'False';
}

export type Paragraph = string | false | undefined;

/** The lines of a docstring at this indent, in which no text can end it or act as a directive. */
export function docstring(paragraphs: Paragraph[], indent: number): string[] {
  const lines = docLines(paragraphs, COLUMNS - indent - 6);
  // Text that was all unprintable leaves empty lines.
  while (lines[0]?.trim() === '') lines.shift();
  while (lines.at(-1)?.trim() === '') lines.pop();
  if (!paragraphs.some((text) => text && /["\\#]/.test(text))) return lines;
  return lines.map((line) =>
    /["\\]|^#/.test(line)
      ? line
          .replaceAll('\\', '\\\\')
          .replace(/^"|"$|"(?="")/g, '\\"')
          // mypy finds its settings by line, even within a string.
          .replace(/^#(?= *mypy:)/, '\\x23')
      : line,
  );
}

/** A call. Arguments without a value are left out. */
export function call(
  name: string,
  positional: (string | undefined)[],
  named?: Record<string, string | undefined>,
): string {
  const parts = positional.filter((value) => value !== undefined);
  for (const key in named) if (named[key] !== undefined) parts.push(`${key}=${named[key]}`);
  return `${name}(${parts.join(', ')})`;
}

export function list(items: string[]): string {
  return `[${items.join(', ')}]`;
}

/** A dictionary with string keys, or nothing when it would be empty. */
export function dictionary(entries: [string, string][]): string | undefined {
  if (entries.length === 0) return undefined;
  return `{${entries.map(([key, value]) => `${quote(key)}: ${value}`).join(', ')}}`;
}

/** The literal for a value, if there is one. */
export function optional(value: string | number | boolean | undefined): string | undefined {
  return value === undefined ? undefined : primitive(value);
}
