import { docLines, type JsonValue } from 'sdkpress/pack';
import type { Context } from './context.js';
import { type Block, blocksOf, isIndented, MARKER } from './doc-blocks.js';

const COLUMNS = 100;
const SIMPLE = /^[A-Za-z][ -&(-*,-9;-Z^-~]*$/;
/** gofmt takes such a line for a heading, if it stands alone between paragraphs. */
const LIKE_A_HEADING = /^\p{Lu}(?:[^;:!?+*/=[\]{}_^°&§~%#@<">\\]*[\p{L}\p{Nd}])?$/u;

interface Documented {
  summary?: string;
  description?: string;
  default?: JsonValue;
  docsUrl?: string;
  deprecated?: boolean;
}

interface Framing {
  /** What is declared, which a comment at the top level starts with. */
  name?: string;
  /** A first paragraph of the pack's own. */
  lead?: string;
  note?: string | false;
}

/** The lines of a doc comment, in the form that gofmt leaves as it is. */
export function docOf(context: Context, node: Documented, framing: Framing = {}): string[] {
  const { summary, description = '', default: usual, docsUrl, deprecated } = node;
  const { name, lead, note } = framing;
  if (
    lead ||
    note ||
    summary ||
    docsUrl ||
    deprecated ||
    usual !== undefined ||
    (name && description)
  )
    return compose(context, node, framing);
  let lines = context.docs.get(description);
  if (!lines) {
    lines = compose(context, node, framing);
    context.docs.set(description, lines);
  }
  return lines;
}

function compose({ options }: Context, node: Documented, framing: Framing): string[] {
  const { summary, description, default: usual, docsUrl, deprecated } = node;
  const { name, lead, note } = framing;
  const texts = options.docs
    ? [
        lead,
        summary,
        description !== summary && description,
        note,
        usual !== undefined && `The server's default is ${JSON.stringify(usual)}.`,
        docsUrl && `See ${docsUrl}`,
      ]
    : [];
  if (deprecated) texts.push('Deprecated: the API marks this as deprecated.');
  const blocks: Block[] = [];
  for (const text of texts) {
    if (!text) continue;
    if (SIMPLE.test(text)) blocks.push({ kind: 'text', lines: [text] });
    else blocks.push(...blocksOf(text));
  }
  if (name && !lead) nameFirst(blocks, name);
  return linesOf(blocks);
}

function nameFirst(blocks: Block[], name: string): void {
  const [first] = blocks;
  const line = first?.lines[0] ?? '';
  if (!first || line.startsWith(`${name} `)) return;
  if (first.kind === 'text' && !line.startsWith('Deprecated:')) first.lines[0] = `${name}: ${line}`;
  else blocks.unshift({ kind: 'text', lines: [`${name} is part of the API.`] });
}

function linesOf(blocks: Block[]): string[] {
  const lines: string[] = [];
  let afterIndented = false;
  for (const [at, block] of blocks.entries()) {
    // Indented blocks that touch would be read as one.
    const indented: string[] | undefined =
      isIndented(block) && !afterIndented ? indentedLines(block) : undefined;
    const own = indented ?? textLines(block);
    if (own.length === 0) continue;
    afterIndented = indented !== undefined;
    const isBetween = lines.length > 0 && at + 1 < blocks.length;
    if (isBetween && own.length === 1 && LIKE_A_HEADING.test(own[0] ?? '')) own[0] += '.';
    if (lines.length > 0) lines.push('');
    lines.push(...own);
  }
  return lines;
}

function textLines({ kind, lines }: Block): string[] {
  if (kind === 'heading') return [`# ${inline(lines.join(' '))}`.trimEnd()];
  if (kind === 'text') return wrap(inline(lines.join(' ')), COLUMNS);
  return lines.flatMap((text) => wrap(inline(text), COLUMNS));
}

function indentedLines({ kind, lines }: Block): string[] | undefined {
  if (kind === 'code') {
    const code = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
    if (MARKER.test(code[0]?.trimStart() ?? '')) return undefined;
    const depth = Math.min(...code.filter(Boolean).map((line) => line.search(/\S/)));
    return code.map((line) => line && `\t${line.slice(depth)}`);
  }
  const isNumbered = lines.every((item) => /^\d/.test(item));
  return lines.flatMap((item) => {
    const [marker = '', number] = MARKER.exec(item) ?? [];
    const text = inline(number && !isNumbered ? item : item.slice(marker.length));
    // A wrapped line must not look like the next item.
    const wrapped = wrap(text, COLUMNS - 4)
      .join('\n')
      .replace(/\n(?=(?:[-*+•]|\d+[.)])(?:\s|$))/g, ' ')
      .split('\n');
    const start = isNumbered ? ` ${number}. ` : '  - ';
    return wrapped.map((line, at) => (at === 0 ? start : '    ') + line);
  });
}

/** Without what gofmt rewrites: doubled quotes, and definitions of links. */
function inline(text: string): string {
  if (!/[[`']| {2}/.test(text)) return text.trim();
  return text
    .replace(/!?\[([^[\]]+)\]\(([^\s()]+)\)/g, (_, label, url) =>
      label === url ? url : `${label} (${url})`,
    )
    .replace(/\]:(?=\s|$)/g, '] :')
    .replace(/`{2,}/g, '`')
    .replace(/'{2,}/g, '""')
    .replace(/ {2,}/g, ' ')
    .trim();
}

function wrap(text: string, columns: number): string[] {
  if (text.length > columns) return docLines([text], columns);
  return text ? [text] : [];
}
