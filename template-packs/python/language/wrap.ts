import { COLUMNS } from './syntax.js';

/** What stands outside any bracket or string in a piece of code. */
interface Outline {
  /** The places of each opening bracket and its closing one. */
  brackets: [open: number, close: number][];
  commas: number[];
  bars: number[];
  /** The place of the ` = ` and of the first `: `, or -1. */
  equals: number;
  colon: number;
  /** Its commas then part no items. */
  isComprehension?: boolean;
}

const TOKEN = /[()[\]{},#"']| \| | = |: | for /g;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;
const STEP = '    ';

/** Breaks one statement over lines as ruff does. What it does not understand stays as it is. */
export function wrapStatement(code: string, indent: string, lines: string[]): void {
  const outline = outlineOf(code);
  const [, start, names] = /^(from \S+ import )([^(]+)$/.exec(code) ?? [];
  if (!outline) lines.push(indent + code);
  else if (names) {
    const items = names.split(', ').map((name) => `${indent}${STEP}${name},`);
    lines.push(`${indent}${start}(`, ...items, `${indent})`);
  } else if (/^(async )?def /.test(code)) wrapSignature(code, outline, indent, lines);
  else if (outline.equals > 0 || outline.colon > 0) wrapAssignment(code, outline, indent, lines);
  else wrapItem(code, '', indent, lines);
}

function outlineOf(code: string): Outline | undefined {
  const outline: Outline = { brackets: [], commas: [], bars: [], equals: -1, colon: -1 };
  let depth = 0;
  let opened = 0;
  TOKEN.lastIndex = 0;
  while (TOKEN.test(code)) {
    // Its last character tells which token it is, with no match to allocate.
    const at = TOKEN.lastIndex - 1;
    const token = code[at];
    if (token === '(' || token === '[' || token === '{') {
      if (depth++ === 0) opened = at;
    } else if (token === ')' || token === ']' || token === '}') {
      if (--depth < 0) return undefined;
      if (depth === 0) outline.brackets.push([opened, at]);
    } else if (token === '#') return undefined;
    else if (token === '"' || token === "'") {
      STRING.lastIndex = at;
      if (!STRING.test(code)) return undefined;
      TOKEN.lastIndex = STRING.lastIndex;
    } else if (depth > 0) continue;
    else if (token === ',') outline.commas.push(at);
    else if (code[at - 1] === 'r') outline.isComprehension = true;
    else if (code[at - 1] === '|') outline.bars.push(at - 2);
    else if (outline.equals >= 0) continue;
    else if (code[at - 1] === '=') outline.equals = at - 2;
    else if (outline.colon < 0) outline.colon = at - 1;
  }
  return depth === 0 ? outline : undefined;
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export function hasWideCharacter(text: string): boolean {
  return text.search(WIDE) >= 0;
}

/** Ruff gives an East Asian character two columns. */
export function fits(indent: string, code: string): boolean {
  const spare = COLUMNS - indent.length - code.length;
  return spare >= code.length || (spare >= 0 && spare >= (code.match(WIDE)?.length ?? 0));
}

function cut(code: string, places: number[], skip: number): string[] {
  const parts: string[] = [];
  for (let at = 0; at <= places.length; at++) {
    const part = code.slice(at === 0 ? 0 : (places[at - 1] ?? 0) + skip, places[at]).trim();
    if (part !== '') parts.push(part);
  }
  return parts;
}

function wrapSignature(code: string, { brackets }: Outline, indent: string, lines: string[]): void {
  const [open = 0, close = 0] = brackets[0] ?? [];
  const [, returns = '', end = ''] = /^\) -> (.+?)(:(?: \.\.\.)?)$/.exec(code.slice(close)) ?? [];
  const parameters = code.slice(open + 1, close);
  if (parameters !== '') {
    lines.push(indent + code.slice(0, open + 1));
    const isAlone = !parameters.startsWith('self, ') && outlineOf(parameters)?.commas.length === 0;
    if (isAlone) wrapItem(parameters, ',', indent + STEP, lines);
    else wrapList(parameters, false, indent + STEP, lines);
  }
  const head = parameters === '' ? code.slice(0, close + 1) : ')';
  if (returns === '') lines.push(indent + head + code.slice(close + 1));
  else wrapValue(`${head} -> `, returns, end, indent, lines);
}

function wrapAssignment(code: string, outline: Outline, indent: string, lines: string[]): void {
  const { equals, colon } = outline;
  const [left, value] =
    equals > 0 ? [code.slice(0, equals + 3), code.slice(equals + 3)] : [code, ''];
  if (colon < 0 || (value !== '' && fits(indent, `${left}(`))) {
    wrapValue(left, value, '', indent, lines);
    return;
  }
  const annotation = code.slice(colon + 2, equals > 0 ? equals : undefined);
  wrapValue(code.slice(0, colon + 2), annotation, value && ` = ${value}`, indent, lines);
}

/** A value after `=`, `:` or `->`, which may be given brackets of its own. */
function wrapValue(
  head: string,
  value: string,
  end: string,
  indent: string,
  lines: string[],
): void {
  if (fits(indent, head + value + end)) {
    lines.push(indent + head + value + end);
    return;
  }
  const { bars = [], brackets = [] } = outlineOf(value) ?? {};
  const opens = brackets[0] && fits(indent, head + value.slice(0, brackets[0][0] + 1));
  if (bars.length > 0 || (!opens && fits(indent + STEP, value))) {
    lines.push(`${indent}${head}(`);
    wrapItem(value, '', indent + STEP, lines);
    lines.push(`${indent})${end}`);
  } else splitBracket(head + value, end, indent, lines);
}

/** An expression or a parameter, followed by `end`. */
function wrapItem(code: string, end: string, indent: string, lines: string[]): void {
  const outline = fits(indent, code + end) ? undefined : outlineOf(code);
  if (!outline) lines.push(indent + code + end);
  else if (outline.bars.length > 0) {
    const operands = cut(code, outline.bars, 1);
    for (const [at, operand] of operands.entries()) {
      const last = at === operands.length - 1 ? end : '';
      if (fits(indent, operand + last)) lines.push(indent + operand + last);
      else splitBracket(operand, last, indent, lines);
    }
  } else splitBracket(code, end, indent, lines);
}

function splitBracket(code: string, end: string, indent: string, lines: string[]): void {
  // A signature's last line starts with the bracket that closes its parameters.
  const skipped = code.startsWith(')') ? 1 : 0;
  const found = outlineOf(code.slice(skipped))?.brackets.findLast(([from, to]) => to > from + 1);
  if (!found) {
    lines.push(indent + code + end);
    return;
  }
  const [open, close] = [found[0] + skipped, found[1] + skipped];
  const follows = /[^\s=([{]/.test(code[open - 1] ?? ' ');
  lines.push(indent + code.slice(0, open + 1));
  const isIndex = follows && code[open] === '[';
  wrapList(code.slice(open + 1, close), !follows, indent + STEP, lines, isIndex);
  lines.push(indent + code.slice(close) + end);
}

/** What is between two brackets. A collection never keeps its items on one line. */
function wrapList(
  code: string,
  isCollection: boolean,
  indent: string,
  lines: string[],
  isIndex = false,
): void {
  const isShort = fits(indent, code);
  const outline = isShort && !isCollection ? undefined : outlineOf(code);
  const items = cut(code, outline?.commas ?? [], 1);
  if (outline?.isComprehension || (isShort && items.length === 1)) lines.push(indent + code);
  else if (items.length === 1 && (isIndex || !isCollection)) wrapItem(code, '', indent, lines);
  else for (const item of items) wrapItem(item, ',', indent, lines);
}
