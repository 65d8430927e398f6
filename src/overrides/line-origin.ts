import { plain } from '../pack/toolkit/imports.js';
import type { Trace } from '../render/trace.js';

/** Letters and digits alone, which no formatter changes. */
function letters(text: string): string {
  return plain(text).replace(/[^\p{L}\p{N}]+/gu, '');
}

/**
 * The templates that wrote a line of a file, the innermost first. Empty if none did. The file may
 * have been formatted since, so a line is found by its text, at the nearest place that has it.
 */
export function originOf(lines: string[], line: number, [main, ...imports]: Trace[]): Trace[] {
  // A line of punctuation goes with the one before it.
  const at = lines.slice(0, line).findLastIndex((own) => letters(own) !== '');
  const wanted = letters(lines[at] ?? '');
  if (!main || wanted === '') return [];
  const whole = letters(main.text);
  const fromEnd = letters(lines.slice(at).join('')).length;
  // Imports and the header option add to the top, so the distance from the end is the surer one.
  const expected = whole.length - fromEnd;
  const [after, before] = [whole.indexOf(wanted, expected), whole.lastIndexOf(wanted, expected)];
  const [start] = [after, before]
    .filter((own) => own >= 0)
    .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
  const importing = imports.find(({ text }) => letters(text).includes(wanted));
  if (importing && start !== expected) return [importing];
  return start === undefined ? [] : within(main, start, start + wanted.length);
}

function within(trace: Trace, start: number, end: number): Trace[] {
  const whole = letters(trace.text);
  let from = 0;
  for (const child of trace.children) {
    const text = letters(child.text);
    const at = whole.indexOf(text, from);
    if (at < 0) continue;
    // A line that a partial and its caller share is the partial's if that wrote most of it.
    const shared = Math.min(end, at + text.length) - Math.max(start, at);
    if (shared * 2 > end - start)
      return [...within(child, Math.max(start - at, 0), Math.min(end - at, text.length)), trace];
    from = at + text.length;
  }
  return [trace];
}
