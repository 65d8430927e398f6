import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { SdkpressError } from '../diagnostics.js';
import type { GenerateResult } from '../run/generate.js';
import { follow } from './follow.js';
import { freshRun } from './fresh-run.js';
import { type Inputs, noteConfig } from './inputs.js';
import type { Outcome, Request } from './run-once.js';
import type { WatchOptions } from './watch.js';

/** One save is often several events. */
const SETTLE_MS = 60;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** If the first run fails with one of these, no change to a file can fix it, so watching ends. */
const HOPELESS = ['no-input', 'unwatchable-input'];

/** The loop of watch mode. Runs take turns, and changes during one lead to one more. */
export class Session {
  readonly #options: Request['options'];
  readonly #onResult: WatchOptions['onResult'];
  readonly #extra: Inputs['globs'];
  readonly #stop = new AbortController();
  #inputs: Inputs = { files: [], globs: [], outputs: [] };
  #fingerprint: string | undefined;
  #unfollow: (() => Promise<void>) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> | undefined;
  #isDirty = false;

  constructor({ onResult, paths = [], ...options }: WatchOptions) {
    const cwd = resolve(options.cwd ?? '.');
    this.#options = { ...options, cwd };
    this.#onResult = onResult;
    this.#extra = paths.map((pattern) => ({ folder: cwd, pattern }));
  }

  async start(): Promise<void> {
    // The config is watched from the start, in case it crashes the first run.
    noteConfig(this.#inputs, this.#options, this.#options.cwd);
    try {
      await this.#turn();
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#stop.abort();
    clearTimeout(this.#timer);
    await Promise.allSettled([this.#running]);
    await this.#unfollow?.();
  }

  #changed(): void {
    this.#isDirty = true;
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const { poll } = this.#inputs;
    const delay = this.#isDirty ? SETTLE_MS : poll && Math.min(poll * 1000, LONGEST_TIMER_MS);
    if (!delay || this.#running || this.#stop.signal.aborted) return;
    this.#timer = setTimeout(() => this.#turn(), delay);
  }

  #turn(): Promise<void> {
    this.#running = this.#run().finally(() => {
      this.#running = undefined;
      this.#schedule();
    });
    return this.#running;
  }

  async #run(): Promise<void> {
    const since = Date.now();
    const unless = this.#isDirty ? undefined : this.#fingerprint;
    this.#isDirty = false;
    const outcome = await freshRun({ options: this.#options, unless }, this.#stop.signal);
    if (this.#stop.signal.aborted) return;
    const { result, fingerprint } = outcome;
    const hopeless = result?.diagnostics.find(({ code }) => HOPELESS.includes(code));
    if (hopeless && !this.#unfollow) throw new SdkpressError(hopeless);
    this.#fingerprint = fingerprint;
    await this.#refollow(outcome, since);
    if (result) this.#report(result);
  }

  async #refollow({ inputs, isComplete }: Outcome, since: number): Promise<void> {
    const lists = [inputs, ...(isComplete ? [] : [this.#inputs])];
    const next: Inputs = {
      files: distinct(lists.flatMap(({ files }) => files)),
      globs: distinct([...this.#extra, ...lists.flatMap(({ globs }) => globs)]),
      outputs: distinct(lists.flatMap(({ outputs }) => outputs)),
      poll: inputs.poll ?? lists[1]?.poll,
    };
    if (this.#unfollow && isDeepStrictEqual(next, this.#inputs)) return;
    this.#inputs = next;
    const unfollowOld = this.#unfollow;
    this.#unfollow = await follow(next, {
      since,
      cwd: this.#options.cwd,
      onChange: () => this.#changed(),
      onError: ({ message }) => this.#report(watchFailure(message)),
    });
    await unfollowOld?.();
  }

  #report(result: GenerateResult): void {
    if (!this.#stop.signal.aborted) this.#onResult?.(result);
  }
}

/** In a fixed order, so that two lists of the same things are equal. */
function distinct<T>(items: T[]): T[] {
  return [...new Set(items.map((item) => JSON.stringify(item)))]
    .sort()
    .map((text) => JSON.parse(text));
}

function watchFailure(cause: string): GenerateResult {
  const message = `Some files cannot be watched: ${cause}`;
  const { diagnostics } = new SdkpressError({ code: 'watch-failed', message });
  return { ok: false, targets: [], diagnostics };
}
