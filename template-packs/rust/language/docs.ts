// rustdoc runs code blocks as tests and resolves brackets as links, and both it and Clippy warn of
// loose Markdown. So a description is read into blocks, and written again in a form that is inert.
import { docLines, remembering } from 'sdkpress/pack';
import type { Context } from './context.js';
import { inlineText } from './inline-docs.js';

const COLUMNS = 92;
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})\s*(\S*)/;
const ITEM = /^(\s*)([-+*]|\d{1,9}[.)])\s+(\S.*)/;
const HEADING = /^ {0,3}(#{1,6})\s+(\S.*)/;
const LANGUAGES = /^(json|yaml|xml|html|http|sh|bash|shell|python|javascript|typescript|sql|csv)$/;
/** A word that would start a block of its own at the start of a line. */
const MARKUP = /^([-+*_=]+$|#+$|[>|:]|~~~|```|\d+[.)]$)/;

type Block =
  | { kind: 'code'; language: string; lines: string[] }
  | { kind: 'text' | 'item' | 'heading' | 'row'; marker: string; text: string };

interface Described {
  summary?: string;
  description?: string;
  deprecated?: boolean;
}

/** `lead` and `note` are our own Markdown, before and after the spec's. */
export function docOf(
  { options }: Context,
  { summary, description, deprecated }: Described,
  { lead, note }: { lead?: string; note?: string | false } = {},
): string[] {
  const isRepeated = summary && description?.startsWith(summary);
  const texts = options.docs ? [isRepeated ? undefined : summary, description] : [];
  const parts = [
    wrap(lead ?? '', ''),
    ...texts.map((text) => (text ? markdownLines(text) : [])),
    wrap(note || '', ''),
    deprecated ? ['**Deprecated.**'] : [],
  ];
  return parts.filter((part) => part.length > 0).flatMap((part, at) => (at ? ['', ...part] : part));
}

const markdownLines = remembering((text): string[] => {
  const blocks = readBlocks(docLines([text], Infinity));
  return blocks.flatMap((block, at) => {
    const isRun = /item|row/.test(block.kind) && blocks[at - 1]?.kind === block.kind;
    return at === 0 || isRun ? write(block) : ['', ...write(block)];
  });
});

function readBlocks(lines: string[]): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let fence: string | undefined;
  for (const line of lines) {
    const [, mark, language = ''] = FENCE.exec(line) ?? [];
    const [, , bullet, item = ''] = ITEM.exec(line) ?? [];
    const [, hashes, heading = ''] = HEADING.exec(line) ?? [];
    const start = (block: Block): Block => {
      blocks.push(block);
      return block;
    };
    if (fence && open?.kind === 'code') {
      if (mark?.startsWith(fence) && !language) [open, fence] = [undefined, undefined];
      else open.lines.push(line);
    } else if (mark) [open, fence] = [start({ kind: 'code', language, lines: [] }), mark];
    else if (line === '') open = undefined;
    else if (bullet) open = start({ kind: 'item', marker: bullet.replace(/^\D/, '-'), text: item });
    else if (hashes || /^\s*\|/.test(line)) {
      start({ kind: hashes ? 'heading' : 'row', marker: hashes ?? '', text: heading || line });
      open = undefined;
    } else if (open && open.kind !== 'code' && !(open.kind === 'item' && /^\s*> /.test(line)))
      open.text += ` ${line.replace(/^\s*(> )+/, '')}`;
    else if (line.startsWith('    ') && blocks.at(-1)?.kind !== 'item') {
      open ??= start({ kind: 'code', language: '', lines: [] });
      if (open.kind === 'code') open.lines.push(line.slice(4));
    } else open = start({ kind: 'text', marker: '', text: line.replace(/^\s*(> )+/, '') });
  }
  return blocks;
}

function write(block: Block): string[] {
  if (block.kind === 'code') {
    const runs = block.lines.join('\n').match(/`+/g) ?? [];
    const fence = '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3));
    const language = LANGUAGES.test(block.language) ? block.language : 'text';
    return [fence + language, ...block.lines, fence];
  }
  // A table is cut into cells before its code spans are found.
  if (block.kind === 'row') return [block.text.trim().split('|').map(cell).join('|')];
  const text = inlineText(block.text);
  if (block.kind === 'heading') return [`${block.marker} ${text}`];
  const [first = ''] = text.split(' ', 1);
  const inert = MARKUP.test(first) ? text.replace(/^\d*/, '$&\\') : text;
  return wrap(inert, block.marker && `${block.marker} `);
}

function cell(text: string): string {
  return text === '' ? '' : ` ${inlineText(text)} `;
}

function wrap(text: string, marker: string): string[] {
  if (text.length + marker.length <= COLUMNS) return text ? [marker + text] : [];
  const [first, ...words] = text.split(' ');
  const lines: string[] = [];
  let line = marker + first;
  for (const word of words) {
    if (line.length + 1 + word.length <= COLUMNS || MARKUP.test(word)) line += ` ${word}`;
    else {
      lines.push(line);
      line = ' '.repeat(marker.length) + word;
    }
  }
  return [...lines, line];
}
