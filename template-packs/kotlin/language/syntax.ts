import { escapeUnprintable, width } from 'sdkpress/pack';

export const COLUMNS = 120;
const INDENT = '    ';
const SHORT_ESCAPES: Record<number, string> = { 9: '\\t', 10: '\\n', 13: '\\r' };

/** A string literal. `$` would start a template. */
export function quote(text: string): string {
  const escaped = escapeUnprintable(
    text.replace(/["\\$]/g, '\\$&'),
    (code) => SHORT_ESCAPES[code] ?? `\\u${code.toString(16).padStart(4, '0')}`,
  );
  return `"${escaped}"`;
}

export function isLong(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 2 ** 63;
}

/** A literal of the value's own type. */
export function primitive(value: string | number | boolean): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return String(value);
  return isLong(value) ? String(BigInt(value)) : double(value);
}

export function double(value: number): string {
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}

/** Named arguments, less those without a value. */
export function named(values: Record<string, string | false | undefined>): string[] {
  return Object.entries(values).flatMap(([name, value]) => (value ? `${name} = ${value}` : []));
}

/** A call on one line if it fits after so many columns, and else with a line for each argument. */
export function call(callee: string, args: string[], columns = 0): string {
  const line = `${callee}(${args.join(', ')})`;
  if (args.length === 0 || (width(line) + columns <= COLUMNS && !line.includes('\n'))) return line;
  const lines = args.map((own) => `${INDENT}${own.replaceAll('\n', `\n${INDENT}`)},\n`);
  return `${callee}(\n${lines.join('')})`;
}

/** A call as the `call` partial prints it. */
export interface CallView {
  callee: string;
  args: string[];
  /** Whether its arguments need a line each. */
  wraps: boolean;
}

/** A call in parts, and whole. */
export function callParts(
  callee: string,
  args: string[],
  columns: number,
): { call: CallView; code: string } {
  const code = call(callee, args, columns);
  return { call: { callee, args, wraps: code.includes('\n') }, code };
}

export function stringList(texts: string[]): string {
  return `listOf(${texts.map(quote).join(', ')})`;
}

export function chunks<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

/** Templates end each member with a blank line, which the last one does not need. */
export function closeBodies(text: string): string {
  return text.replaceAll('\n\n}\n', '\n}\n');
}
