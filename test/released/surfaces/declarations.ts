import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { splitOutside } from '../compare/lines.js';

// Kotlin and Swift declare things alike, and their compilers take too long to ask.

export interface Declaration {
  modifiers: string[];
  keyword: string;
  /** What follows the keyword, up to the body, on one line. */
  header: string;
  /** What is between its braces. */
  body?: string;
}

const STRING_OR_COMMENT =
  /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\])'|\/\/.*|\/\*[\s\S]*?\*\//g;

/** The text of each source file, with no comments and with empty strings. */
export function readSources(folder: string, ending: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .sort()
    .map((path) => {
      const text = readFileSync(join(folder, path), 'utf8');
      return { path, text: text.replace(STRING_OR_COMMENT, (own) => (own[0] === '/' ? '' : '""')) };
    });
}

export function withoutAnnotations(text: string) {
  return text.replace(/@(?!escaping|Sendable)[\w:]+(\((?:[^()]|\([^()]*\))*\))?\s*/g, '');
}

function oneLine(text: string) {
  return text.replace(/\s+/g, ' ').replace(/\( /g, '(').replace(/,? \)/g, ')').trim();
}

/** The declarations of a file or a body. `keywords` is a pattern for the words that start one. */
export function declarationsIn(text: string, keywords: string): Declaration[] {
  const start = new RegExp(`^\\s*((?:[a-z]+(?:\\(set\\))? )*?)(${keywords})\\b`);
  const chunks: string[] = [];
  let depth = 0;
  for (const line of withoutAnnotations(text).split('\n')) {
    const isValue = chunks.at(-1)?.endsWith('=');
    if (depth === 0 && !isValue && start.test(line)) chunks.push(line);
    else if (chunks.length > 0) chunks[chunks.length - 1] += `\n${line}`;
    depth += line.split(/[({]/).length - line.split(/[)}]/).length;
  }
  return chunks.map((chunk) => {
    const [matched, modifiers, keyword] = start.exec(chunk);
    const rest = chunk.slice(matched.length);
    const brace = bodyStart(rest);
    return {
      modifiers: modifiers.split(' ').filter(Boolean),
      keyword,
      header: oneLine(rest.slice(0, brace)),
      body: brace === undefined ? undefined : rest.slice(brace + 1, rest.lastIndexOf('}')),
    };
  });
}

function bodyStart(text: string) {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[(){]/g)) {
    if (bracket === '{' && depth === 0) return index;
    if (bracket !== '{') depth += bracket === '(' ? 1 : -1;
  }
  return undefined;
}

/** A header's text before its first parentheses, the items within them, and what follows. */
export function splitAtParentheses(header: string) {
  const open = header.indexOf('(');
  if (open < 0) return { before: header, items: [], after: '' };
  let close = open;
  for (let depth = 1; depth > 0; ) {
    close++;
    if (close >= header.length) throw new Error(`Cannot read the declaration: ${header}`);
    depth += { '(': 1, ')': -1 }[header[close]] ?? 0;
  }
  const items = splitOutside(header.slice(open + 1, close), ',');
  return { before: header.slice(0, open).trim(), items, after: header.slice(close + 1).trim() };
}

/** The parts of `name: Type = value`. */
export function typedName(text: string) {
  const [declared, value] = splitOutside(text, ' = ');
  const [name, ...type] = splitOutside(declared, ': ');
  return { name: name.replaceAll('`', ''), type: type.join(': '), hasValue: value !== undefined };
}

/** `A?` as a union, so that an argument may come to allow null. */
export function asUnion(type: string) {
  return /^[\w.]+(<.*>)?\?$|^\[.*\]\?$/.test(type) ? `${type.slice(0, -1)} | null` : type;
}

export function signature(style: string, parameters: string[], result: string) {
  const listed = parameters.map(typedName).map(({ name, type, hasValue }) => {
    const optional = hasValue || name.includes('vararg ') || type.endsWith('...');
    // Swift's callers write the first of two names, and Kotlin has modifiers before the only one.
    const label = name.split(' ').at(style === 'func' ? 0 : -1);
    return `${label}${optional ? '?' : ''}: ${asUnion(type)}`;
  });
  return `${style}(${`${listed.join(', ')} => ${asUnion(result)}`.trim()})`;
}
