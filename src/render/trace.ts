import type { Source } from '../pack/sources.js';

/** One run of a template or a partial. */
export interface Trace {
  source: Source;
  context: unknown;
  text: string;
  children: Trace[];
}

/** Records which templates wrote each file, and what they saw. */
export class Tracer {
  /** By a file's path. Its imports are a trace of their own, after that of its template. */
  readonly files = new Map<string, Trace[]>();
  #open: Trace[] = [];

  startFile(path: string): void {
    this.#open = [];
    this.files.set(path, this.#open);
  }

  record(source: Source, context: unknown, render: () => string): string {
    const trace: Trace = { source, context, text: '', children: [] };
    const siblings = this.#open;
    siblings.push(trace);
    this.#open = trace.children;
    trace.text = render();
    this.#open = siblings;
    return trace.text;
  }
}
