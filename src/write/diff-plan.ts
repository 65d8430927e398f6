import { withUnixLineEnds } from './manifest.js';
import type { Change, Plan } from './plan.js';
import { byPath } from './plan-output.js';

const MAX_LINES_PER_FILE = 200;
const MAX_LINE_LENGTH = 500;
const MAX_LINES = 2000;
const MAX_EDITS = 2000;
const TIME_LIMIT_MS = 2000;

/** A file that is not what `generate` would leave there. */
export interface Difference {
  path: string;
  /** `stale` is out of date or no longer generated; `edited` was changed by someone else. */
  state: 'stale' | 'edited' | 'missing';
  /** A unified diff from the file on disk to the new one. Absent once the limits are used up. */
  diff?: string;
}

/** What `check` reports, sorted by path. The output is fresh if there is nothing. */
export async function diffPlan(plan: Plan): Promise<Difference[]> {
  const changes: (Change & Difference)[] = [];
  for (const file of plan.files) {
    if (file.status === 'unchanged') continue;
    changes.push({ ...file, state: file.status === 'created' ? 'missing' : 'stale' });
  }
  for (const file of plan.blocked) {
    changes.push({ ...file, state: file.reason === 'obstructed' ? 'missing' : 'edited' });
  }
  changes.sort(byPath);

  const differences: Difference[] = [];
  const deadline = Date.now() + TIME_LIMIT_MS;
  let linesLeft = MAX_LINES;
  for (const change of changes) {
    const { path, state } = change;
    const timeLeft = deadline - Date.now();
    if (linesLeft > 0 && timeLeft > 0) {
      const lines = shorten(await diffLines(change, timeLeft));
      linesLeft -= lines.length;
      differences.push({ path, state, diff: `${lines.join('\n')}\n` });
    } else {
      differences.push({ path, state });
    }
  }
  return differences;
}

async function diffLines({ path, before, after }: Change, timeout: number): Promise<string[]> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const from = before === undefined ? '/dev/null' : `a/${path}`;
  const to = after === undefined ? '/dev/null' : `b/${path}`;
  const patch = createTwoFilesPatch(
    from,
    to,
    withUnixLineEnds(before ?? ''),
    withUnixLineEnds(String(after ?? '')),
    undefined,
    undefined,
    { context: 3, headerOptions: FILE_HEADERS_ONLY, maxEditLength: MAX_EDITS, timeout },
  );
  return (
    patch?.split('\n').slice(0, -1) ?? [`--- ${from}`, `+++ ${to}`, '(too many changes to show)']
  );
}

function shorten(lines: string[]): string[] {
  const shown = lines
    .slice(0, MAX_LINES_PER_FILE)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line));
  const hidden = lines.length - shown.length;
  return hidden > 0 ? [...shown, `(${hidden} more lines)`] : shown;
}
