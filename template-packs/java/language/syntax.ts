import { escapeUnprintable, width } from 'sdkpress/pack';

const COLUMNS = 120;

/** A class file holds at most 65,535 bytes in a constant, and a character takes up to three. */
const LONGEST_CONSTANT = 20_000;
const SHORT_ESCAPES: Record<number, string> = { 9: '\\t', 10: '\\n', 13: '\\r' };

/** One call in a chain, such as `.query("limit", LIMIT)`. */
export interface Step {
  /** The name of the method. */
  method: string;
  args: string[];
}

export function quote(text: string): string {
  if (text.length > LONGEST_CONSTANT)
    return `${quote(text.slice(0, LONGEST_CONSTANT))}.concat(${quote(text.slice(LONGEST_CONSTANT))})`;
  const escaped = escapeUnprintable(
    text.replace(/["\\]/g, '\\$&'),
    (code) => SHORT_ESCAPES[code] ?? `\\u${code.toString(16).padStart(4, '0')}`,
  );
  return `"${escaped}"`;
}

/** A literal of a `String`, `boolean`, `long` or `double`. */
export function literal(value: string | number | boolean): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean' || !Number.isInteger(value)) return String(value);
  return Math.abs(value) < 2 ** 63 ? `${BigInt(value)}L` : value.toExponential();
}

/** The steps whose arguments are given. `true` stands for a step without any. */
export function steps(all: Record<string, string[] | string | boolean | undefined>): Step[] {
  return Object.entries(all).flatMap(([method, args]) =>
    args ? { method, args: args === true ? [] : [args].flat() } : [],
  );
}

/** A chain on one line if it is short, and else with a line for each step. */
export function chain(start: string, calls: Step[]): string {
  const parts = calls.map(({ method, args }) => `.${method}(${args.join(', ')})`);
  const line = start + parts.join('');
  if (parts.length < 2 || (width(line) <= 80 && !line.includes('\n'))) return line;
  return start + parts.map((part) => `\n${part}`.replaceAll('\n', '\n        ')).join('');
}

export function listOfLists(list: string, rows: string[][]): string {
  return `${list}.of(${rows.map((row) => `${list}.of(${row.map(quote).join(', ')})`).join(', ')})`;
}

/** Breaks each long line of code once. */
export function tidy(source: string): string {
  let [text, copied] = ['', 0];
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = source.indexOf('\n', start);
    if (end - start <= COLUMNS) continue;
    text += source.slice(copied, start) + broken(source.slice(start, end));
    copied = end;
  }
  return text + source.slice(copied);
}

/** Before `implements`, or else after its first bracket. Strings and comments stay whole. */
function broken(line: string): string {
  const [, indent] = /^( *)[^ "*/][^"]*$/.exec(line) ?? [];
  const at = / (?=implements )/.exec(line) ?? /(?<=\()(?=[^)])/.exec(line);
  if (indent === undefined || !at) return line;
  return `${line.slice(0, at.index)}\n${indent}        ${line.slice(at.index).trimStart()}`;
}
