import { compareText } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics.js';
import { shownPath } from '../../pack/shown-path.js';

export interface Place {
  path: string;
  line?: number;
  column?: number;
}

export type Problem = Omit<Diagnostic, 'severity'> & Partial<Pick<Diagnostic, 'severity'>>;

/**
 * A partial is checked once for each context that it is called with, and may test for a field
 * that only some have. So a doubt about a place is dropped if another visit finds it sound.
 */
export class Findings {
  readonly #found = new Map<string, { diagnostic: Diagnostic; isCertain: boolean }>();
  readonly #sound = new Set<string>();

  add(place: Place, problem: Problem, isCertain = true): void {
    const key = keyOf(place, problem.code);
    if (this.#found.has(key) && (!isCertain || this.#found.get(key)?.isCertain)) return;
    const { path, line, column } = place;
    const file = shownPath(path);
    const diagnostic: Diagnostic = { severity: 'error', ...problem, file, line, column };
    this.#found.set(key, { diagnostic, isCertain });
  }

  clear(place: Place, code: string): void {
    this.#sound.add(keyOf(place, code));
  }

  all(): Diagnostic[] {
    return [...this.#found]
      .filter(([key, { isCertain }]) => isCertain || !this.#sound.has(key))
      .map(([, { diagnostic }]) => diagnostic)
      .sort(
        (a, b) =>
          compareText(a.file ?? '', b.file ?? '') ||
          (a.line ?? 0) - (b.line ?? 0) ||
          (a.column ?? 0) - (b.column ?? 0),
      );
  }
}

function keyOf({ path, line, column }: Place, code: string): string {
  return `${path}:${line}:${column}:${code}`;
}
