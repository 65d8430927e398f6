import { relative } from 'node:path';
import { styleText } from 'node:util';
import { groupBy } from '../collections.js';
import type { Diagnostic } from '../diagnostics.js';
import { isInside } from '../display-path.js';
import { escapeUnprintable } from '../text.js';
import { annotate, defuse } from './annotations.js';

export const COULD_NOT_RUN = 2;

/** A large spec can have hundreds of one kind of warning, which would bury the others. */
const SHOWN_PER_CODE = 3;

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** A result for machines. Its diagnostics are still annotations under GitHub Actions. */
export function printResult(result: { ok: boolean; diagnostics: Diagnostic[] }): void {
  // The same JSON, in which the runner finds no command.
  print(JSON.stringify(result, null, 2).replaceAll('##[', '##\\u005b'));
  annotate(result.diagnostics);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function shortPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}

export function printDiagnostics(diagnostics: Diagnostic[], { all = false } = {}): void {
  const lines: string[] = [];
  for (const [code, list] of groupBy(diagnostics, (diagnostic) => diagnostic.code)) {
    const isCut = !all && list.length > SHOWN_PER_CODE + 1 && list[0]?.severity === 'warning';
    for (const diagnostic of isCut ? list.slice(0, SHOWN_PER_CODE) : list)
      lines.push(describe(diagnostic));
    if (!isCut) continue;
    lines.push(
      paint(
        'dim',
        `… and ${list.length - SHOWN_PER_CODE} more [${code}]. \`sdkpress validate\` lists them all.`,
      ),
    );
  }
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`);
  annotate(diagnostics);
}

function describe({
  severity,
  code,
  message,
  fix,
  file,
  line,
  column,
  pointer,
}: Diagnostic): string {
  const position = [file, line, line && column].filter((part) => part !== undefined).join(':');
  const place = [position, pointer === '#' ? '' : pointer].filter(Boolean).join(' ');
  const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
  return [
    `${label}: ${printable(message)} ${paint('dim', `[${code}]`)}`,
    place && `  at ${printable(place)}`,
    fix && `  fix: ${printable(fix)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A message may quote the spec, whose text must not drive the terminal or a CI runner. */
export function printable(text: string): string {
  return escapeUnprintable(defuse(text), (code) => (code === 10 ? '\n  | ' : '\ufffd'));
}

function paint(style: 'red' | 'yellow' | 'dim', text: string): string {
  return process.stderr.isTTY && process.stderr.hasColors() ? styleText(style, text) : text;
}
