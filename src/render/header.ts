import { escapeUnprintable } from '../text.js';
import type { OutputFile } from '../write/output-file.js';

const MARKS: [RegExp, string][] = [
  [/\.([cm]?[jt]sx?|go|kts?|swift|java|rs|proto|cs|dart|scala|[ch](pp)?)$/, '//'],
  [/\.(pyi?|rb|sh|exs?)$/, '#'],
];

/** Lines that work only at the very top of a file. */
const FIRST_LINE = /^(#!|\/\/ ?swift-tools-version).*\n/;

/** The files, with `header` as a comment at the top of each source file that is not shared. */
export function withHeader(files: OutputFile[], header = ''): OutputFile[] {
  if (header.trim() === '') return files;
  return files.map((file) => {
    const [, mark] = MARKS.find(([pattern]) => pattern.test(file.path)) ?? [];
    if (!mark || file.ownership === 'merged') return file;
    return { ...file, content: commented(file.content.toString(), mark, header) };
  });
}

function commented(content: string, mark: string, header: string): string {
  const lines = header
    .trim()
    .split(/\r\n?|[\n\u0085\u2028\u2029]/)
    // Java reads `\u` even in a comment, and in C a last backslash would continue one.
    .map((line) => escapeUnprintable(line, () => ' ').replace(/\\(?=u|\s*$)/g, '/'))
    .map((line) => `${mark} ${line}`.trimEnd());
  const [first = ''] = FIRST_LINE.exec(content) ?? [];
  const rest = content.slice(first.length);
  return `${first}${lines.join('\n')}\n${rest === '' ? '' : '\n'}${rest.replace(/^\n/, '')}`;
}
