import { COLUMNS } from './syntax.js';
import { fits, hasWideCharacter, wrapStatement } from './wrap.js';

const STRING = /"""|'''|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g;
const LONG_QUOTES = /"""|'''/g;
const DEFINITION = /[^\S\n]*(?:class |def |async def |@)/y;

/**
 * Lays generated code out as ruff would: long statements are broken, and blank lines set right. So
 * a template writes each statement on one line, and need not count columns.
 */
export function tidyPython(text: string): string {
  const edits = new Edits(text);
  const surelyFits = hasWideCharacter(text) ? COLUMNS / 2 : COLUMNS;
  let open: string | undefined;
  // Where the last line that was not blank starts and ends, and the next long string's quotes.
  let [previous, previousEnd, quotes] = [-1, -1, -1];
  let inDefinition = false;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (end === start && open === undefined) continue;
    if (quotes < start) quotes = nextLongQuotes(text, start);
    if (open !== undefined) {
      if (quotes < end && endOf(text.slice(start, end), open, 0) >= 0) open = undefined;
    } else {
      const isTop = !' )]}'.includes(text.charAt(start));
      const startsDefinition = isTop && isDefinition(text, start);
      const found = start - previousEnd - 1;
      if (found > 0) {
        const isKept = previous >= 0 && !opensBlock(text, previous, previousEnd, start);
        const wanted = !isKept ? 0 : isTop && (inDefinition || startsDefinition) ? 2 : 1;
        if (wanted !== found) edits.replace(start - found, start, '\n'.repeat(wanted));
      }
      if (isTop) inDefinition = startsDefinition;
      if (quotes < end) open = unclosedString(text.slice(start, end));
      if (!open && end - start > surelyFits) {
        const line = text.slice(start, end);
        if (!fits('', line) && !/^\s*"""/.test(line)) edits.replace(start, end, wrapped(line));
      }
    }
    previous = start;
    previousEnd = end;
  }
  return previous < 0 ? '' : edits.until(previousEnd);
}

/** A text with some of its parts replaced, in order. Most lines need no change, and are not copied. */
class Edits {
  readonly #text: string;
  readonly #pieces: string[] = [];
  #done = 0;

  constructor(text: string) {
    this.#text = text;
  }

  replace(start: number, end: number, text: string): void {
    this.#pieces.push(this.#text.slice(this.#done, start), text);
    this.#done = end;
  }

  /** The text up to there, and a line break. */
  until(end: number): string {
    this.replace(end, end, '\n');
    return this.#pieces.join('');
  }
}

function wrapped(line: string): string {
  const code = line.trimStart();
  const lines: string[] = [];
  wrapStatement(code, line.slice(0, -code.length), lines);
  return lines.join('\n');
}

function nextLongQuotes(text: string, from: number): number {
  LONG_QUOTES.lastIndex = from;
  return LONG_QUOTES.test(text) ? LONG_QUOTES.lastIndex - 3 : text.length;
}

function isDefinition(text: string, at: number): boolean {
  DEFINITION.lastIndex = at;
  return DEFINITION.test(text);
}

/** Whether a line ends in a colon. A class or a function under an `if` keeps its blank line. */
function opensBlock(text: string, start: number, end: number, next: number): boolean {
  if (text[end - 1] !== ':') return false;
  return !(text.slice(start, end).trimStart().startsWith('if ') && isDefinition(text, next));
}

/** The place after a long string's closing quotes, or -1. */
function endOf(line: string, quotes: string, from: number): number {
  if (!line.includes('\\')) {
    const at = line.indexOf(quotes, from);
    return at < 0 ? at : at + 3;
  }
  for (let at = from; at < line.length; at++) {
    if (line[at] === '\\') at++;
    else if (line.startsWith(quotes, at)) return at + 3;
  }
  return -1;
}

/** The quotes of the long string that a line opens and does not close. */
function unclosedString(line: string): string | undefined {
  STRING.lastIndex = 0;
  for (let found = STRING.exec(line); found; found = STRING.exec(line)) {
    const [token] = found;
    if (token !== '"""' && token !== "'''") continue;
    const end = endOf(line, token, STRING.lastIndex);
    if (end < 0) return token;
    STRING.lastIndex = end;
  }
  return undefined;
}
