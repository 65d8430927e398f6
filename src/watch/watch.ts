import type { GenerateOptions, GenerateResult } from '../run/generate.js';

export interface WatchOptions extends Omit<GenerateOptions, 'onProgress'> {
  /** More files, folders and globs to follow, from `cwd`. */
  paths?: string[];
  /** Seconds between looks at the input. By default 5 for a URL, and no looks at anything else. */
  poll?: number;
  /** Called after each run. One that could not go on has no targets, and errors that say why. */
  onResult?(result: GenerateResult): void;
}

export interface Watcher {
  /** Stops watching, and ends a run that is under way. */
  close(): Promise<void>;
}

/** Generates now, and again after each change. It resolves after the first run, good or bad. */
export async function watch(options: WatchOptions = {}): Promise<Watcher> {
  const { Session } = await import('./session.js');
  const session = new Session(options);
  await session.start();
  return { close: () => session.close() };
}
