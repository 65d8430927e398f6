import { withoutHtml } from './html.js';

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
/** Controls, lone surrogates, and the marks that make text display out of order. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const NOT_PLAIN_ASCII = /[^ -~]/;
const NOT_ASCII_LINES = /[^\n -~]/;

/** Replaces each character that should not stand in source code as it is, line breaks included. */
export function escapeUnprintable(text: string, replace: (code: number) => string): string {
  if (!NOT_PLAIN_ASCII.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => replace(character.charCodeAt(0)));
}

/** A value as JSON on one line, with nothing unprintable in it. */
export function jsonText(value: unknown): string {
  return escapeUnprintable(
    JSON.stringify(value ?? null),
    (code) => `\\u${code.toString(16).padStart(4, '0')}`,
  );
}

/** A text on one line, with nothing unprintable in it. */
export function oneLine(text: string): string {
  return escapeUnprintable(text, () => ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * Paragraphs as the lines of a comment: without HTML, printable, and wrapped except in code and tables. The
 * language still has to escape whatever would end its comments.
 */
export function docLines(paragraphs: (string | false | undefined)[], columns: number): string[] {
  const lines: string[] = [];
  for (const paragraph of paragraphs) {
    const text = paragraph ? withoutHtml(paragraph).trim() : '';
    if (text === '') continue;
    if (lines.length > 0) lines.push('');
    if (!NOT_PLAIN_ASCII.test(text)) {
      wrap(text, columns, lines);
      continue;
    }
    let inCode = false;
    const isPrintable = !NOT_ASCII_LINES.test(text);
    for (const raw of text.split(isPrintable ? '\n' : LINE_BREAK)) {
      const line = (isPrintable ? raw : escapeUnprintable(raw, tabAsSpaces)).trimEnd();
      const mayBeMarkup = /^[\s`~|]/.test(line);
      if (mayBeMarkup && /^\s*(```|~~~)/.test(line)) inCode = !inCode;
      if (line === '' && lines.at(-1) === '') continue;
      if (inCode || (mayBeMarkup && /^( {4}|\s*\|)/.test(line))) lines.push(line);
      else wrap(line, columns, lines);
    }
  }
  return lines;
}

function tabAsSpaces(code: number): string {
  return code === 9 ? '  ' : '';
}

function wrap(text: string, columns: number, lines: string[]): void {
  let start = 0;
  while (text.length - start > columns) {
    let cut = text.lastIndexOf(' ', start + columns);
    if (cut <= start) cut = text.indexOf(' ', start + columns);
    if (cut < 0) break;
    lines.push(text.slice(start, cut).trimEnd());
    start = cut + 1;
    while (text[start] === ' ') start++;
  }
  lines.push(start === 0 ? text : text.slice(start));
}

/** Text for one line of Markdown, in which nothing is markup. */
export function markdown(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|#]/g, '\\$&');
}

/** Text as code within a line of Markdown. */
export function codeSpan(text: string): string {
  const line = oneLine(text);
  const longest = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** The nearest version of the form 1.2.3 or 1.2.3-beta.1 to whatever a spec calls its version. */
export function semanticVersion(text: string): string {
  const exact =
    /^v?((?:0|[1-9]\d{0,14})(?:\.(?:0|[1-9]\d{0,14})){2}(?:-(?!0\d)[\w-]+(?:\.(?!0\d)[\w-]+)*)?)$/;
  const [, version] = exact.exec(text.replaceAll('_', '-').trim()) ?? [];
  if (version) return version;
  const numbers = (text.match(/\d{1,15}/g) ?? []).map(Number);
  return [0, 1, 2].map((at) => numbers[at] ?? 0).join('.');
}
