const MARKER = /^(<{7}|\|{7}|>{7})( |$)/m;

/** The first line that has a conflict marker, ours or git's. */
export function markerLine(text: string): number | undefined {
  const match = MARKER.exec(text);
  return match ? text.slice(0, match.index).split('\n').length : undefined;
}

/** Both sets of changes to `base`. Where they meet, all three versions stand between markers. */
export async function mergeText(yours: string, base: string, pack: string): Promise<string> {
  const { mergeDiff3 } = await import('node-diff3');
  // An editor that adds or drops the last line break has not touched the last line.
  const lines = (text: string): string[] =>
    text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const label = { a: 'yours', o: 'base', b: 'pack' };
  const { result, conflict } = mergeDiff3(lines(yours), lines(base), lines(pack), { label });
  const decides = yours.endsWith('\n') === base.endsWith('\n') ? pack : yours;
  const endsLine = result.length > 0 && (conflict || decides.endsWith('\n'));
  return result.join('\n') + (endsLine ? '\n' : '');
}

/** The share of the lines of `base` that `text` has too. */
export function retained(base: string, text: string): number {
  const linesOf = (content: string): string[] =>
    content.split('\n').flatMap((line) => line.trim() || []);
  const [wanted, present] = [linesOf(base), new Set(linesOf(text))];
  return wanted.filter((line) => present.has(line)).length / Math.max(wanted.length, 1);
}
