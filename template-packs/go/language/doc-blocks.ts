import { escapeUnprintable, withoutHtml } from 'sdkpress/pack';

export interface Block {
  kind: 'text' | 'heading' | 'code' | 'list';
  lines: string[];
}

/** What starts an item of a list, to gofmt. */
export const MARKER = /^(?:[-*+•]|(\d+)[.)])\s+(?=\S)/;

/** Markdown's blocks, as far as Go's doc comments have them. A list's lines are its items. */
export function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let isFenced = false;
  const add = (kind: Block['kind'], line: string): void => {
    const last = blocks.at(-1);
    // gofmt would join two lists or two blocks of code that only a blank line separates.
    if (open?.kind !== kind) open = last?.kind === kind && isIndented(last) ? last : undefined;
    if (!open) {
      open = { kind, lines: [] };
      blocks.push(open);
    }
    open.lines.push(line);
  };
  for (const raw of withoutHtml(markdown).split(/\r\n|[\n\r\u0085\u2028\u2029]/)) {
    const line = escapeUnprintable(raw, (code) => (code === 9 ? '    ' : ''))
      .replace(/[^\S ]/g, ' ')
      // gofmt and go vet act on these even after a space.
      .replaceAll('+build', '＋build')
      .replace(/go:(?=build|debug)/g, 'go: ')
      .trimEnd();
    const text = line.trimStart();
    if (/^(```|~~~)[^`]*$/.test(text)) {
      isFenced = !isFenced;
      open = undefined;
    } else if (isFenced || text.startsWith('|')) add('code', line);
    else if (text === '') open = undefined;
    else if (/^#{1,6} /.test(text)) {
      blocks.push({ kind: 'heading', lines: [text.replace(/^#+ +/, '')] });
      open = undefined;
    } else if (MARKER.test(text)) add('list', text);
    else if (open?.kind === 'list') open.lines.push(`${open.lines.pop()} ${text}`);
    else add('text', text);
  }
  return blocks.filter(({ lines }) => lines.some(Boolean));
}

export function isIndented(block: Block | undefined): boolean {
  return block?.kind === 'list' || block?.kind === 'code';
}
