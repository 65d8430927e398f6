import { docLines, type JsonValue } from 'sdkpress/pack';
import type { Context } from './context.js';

const COLUMNS = 100;
const FENCE = /^\s*```/;
const ITEM = /^\s*[-*+] /;
const INLINE = /`([^`]+)`|\[([^[\]]+)\]\(([^\s()]+)\)|\*\*([^*`]+)\*\*|[&<>@\\]/g;
const WEB_ADDRESS = /^https?:\/\/[\w!#$&'+,./:;=?~-]+$/;

interface Documented {
  summary?: string;
  description?: string;
  default?: JsonValue;
  docsUrl?: string;
}

/** The lines of a Javadoc comment, for which the spec's Markdown becomes HTML. */
export function docOf({ options }: Context, node: Documented, ...notes: string[]): string[] {
  const { summary, description, default: usual, docsUrl } = node;
  if (!options.docs) return [];
  const paragraphs = [
    summary,
    description !== summary && description,
    usual !== undefined && `The server's default is \`${JSON.stringify(usual)}\`.`,
    docsUrl && `See [the API's documentation](${docsUrl}).`,
    ...notes,
  ];
  if (!paragraphs.some(Boolean)) return [];
  const text = blocksOf(docLines(paragraphs, COLUMNS)).map(html).join('\n\n');
  return text === '' ? [] : text.replace(/(?<=\*)\//g, '&#47;').split('\n');
}

/** A comment's first paragraph. It has none if it starts with a list or code. */
export function leadOf(doc: string[]): string[] {
  return /^<(ul|pre)>/.test(doc[0] ?? '') ? [] : doc.slice(0, [...doc, ''].indexOf(''));
}

/** Paragraphs, lists and fenced code. */
function blocksOf(lines: string[]): string[][] {
  const blocks: string[][] = [[]];
  for (const line of lines) {
    const block = blocks.at(-1) ?? [];
    const [first = ''] = block;
    const isFenced = FENCE.test(first);
    if (isFenced ? FENCE.test(line) : line.trim() === '') blocks.push([]);
    else if (isFenced || !(FENCE.test(line) || (ITEM.test(line) && !ITEM.test(first))))
      block.push(line);
    else blocks.push([line]);
  }
  return blocks.filter((block) => block.some((line) => line.trim() && !FENCE.test(line)));
}

function html(block: string[], at: number): string {
  const [first = '', ...rest] = block;
  if (FENCE.test(first)) return `<pre>\n${escaped(rest.join('\n'))}\n</pre>`;
  if (!ITEM.test(first)) return (at > 0 ? '<p>' : '') + inline(block.join('\n'));
  const items = block.join('\n').split(/(?:^|\n)\s*[-*+] /);
  return `<ul>\n${items.flatMap((item) => (item.trim() ? `  <li>${inline(item)}\n` : [])).join('')}</ul>`;
}

function inline(text: string): string {
  return text.replace(INLINE, (whole, code?: string, label?: string, url = '', bold?: string) => {
    if (whole.length > 1 && !(code ?? label ?? bold)?.trim()) return escaped(whole);
    if (code)
      return /[{}@\\\n]|\*\//.test(code) ? `<code>${escaped(code)}</code>` : `{@code ${code}}`;
    // A relative link leads nowhere from Javadoc.
    if (label)
      return WEB_ADDRESS.test(url)
        ? `<a href="${escaped(url)}">${inline(label)}</a>`
        : inline(label);
    return bold ? `<b>${escaped(bold)}</b>` : escaped(whole);
  });
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** `@` would start a tag, and the compiler reads `\u` even in a comment. */
function escaped(text: string): string {
  return text.replace(/[&<>@\\]/g, (own) => ENTITIES[own] ?? `&#${own.charCodeAt(0)};`);
}
