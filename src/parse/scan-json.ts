import { SdkpressError } from '../diagnostics.js';
import { limits } from './limits.js';
import { type OutlineVisitor, positionFinder } from './outline.js';
import { tooDeep } from './tree.js';

export type Range = [start: number, end: number];

const literal = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const comment = /\/\/[^\n]*|\/\*[\s\S]*?\*\//y;
const escapeOrControl = /\\|[^ -\uffff]/;

/** The offset of the quote that closes the string that opens at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === 0x5c) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return -1;
}

/**
 * Reads JSON for what `JSON.parse` does not tell: positions, and the place of a mistake.
 * Returns the comments and trailing commas that it passed over.
 */
export function scanJson(text: string, file: string, visitor?: OutlineVisitor): Range[] {
  const extras: Range[] = [];
  let at = 0;

  function fail(problem: string): never {
    throw new SdkpressError({
      code: 'invalid-json',
      message: `This is not valid JSON: ${problem}.`,
      fix: at < text.length ? undefined : 'Check that the whole document was saved.',
      file,
      ...positionFinder(text)(at),
    });
  }

  function expected(what: string): never {
    const found = at < text.length ? JSON.stringify(text[at]) : 'the end of the text';
    fail(`expected ${what}, but found ${found}`);
  }

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text)?.[0];
    at += match?.length ?? 0;
    return match;
  }

  function peek(): string {
    for (;;) {
      const next = text.charAt(at);
      const start = at;
      if (next === ' ' || next === '\n' || next === '\t') at++;
      else if (next === '/' && take(comment)) extras.push([start, at]);
      else return next;
    }
  }

  function readString(): string {
    const end = closingQuote(text, at);
    if (end < 0) fail('a string is never closed');
    let value = text.slice(at + 1, end);
    try {
      if (escapeOrControl.test(value)) value = JSON.parse(`"${value}"`);
    } catch {
      fail('a string holds a line break, a control character or an unknown escape');
    }
    at = end + 1;
    return value;
  }

  function readKey(): string {
    const key = peek() === '"' ? readString() : expected('a key in double quotes');
    if (peek() !== ':') expected('":"');
    at++;
    return key;
  }

  function readCollection(close: string, depth: number): undefined {
    if (depth > limits.depth) throw tooDeep(file, positionFinder(text)(at));
    at++;
    for (let index = 0; peek() !== close; index++) {
      const start = at;
      readValue(close === '}' ? readKey() : String(index), start, depth);
      if (peek() === close) break;
      if (peek() !== ',') expected(`"," or "${close}"`);
      const comma = at++;
      if (peek() === close) extras.push([comma, comma + 1]);
    }
    at++;
  }

  function readValue(key: string, start: number, depth: number): void {
    visitor?.enter(key, start);
    const next = peek();
    let scalar: string | undefined;
    if (next === '{' || next === '[') readCollection(next === '{' ? '}' : ']', depth + 1);
    else scalar = next === '"' ? readString() : (take(literal) ?? expected('a value'));
    visitor?.leave(scalar);
  }

  peek();
  readValue('0', at, 0);
  if (peek() !== '') expected('nothing more');
  return extras.sort((a, b) => a[0] - b[0]);
}
