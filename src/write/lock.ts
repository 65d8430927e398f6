import { hash } from 'node:crypto';
import { lstatSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { SdkpressError } from '../diagnostics.js';
import { errorCode } from './output-folder.js';
import { RUN_PREFIX } from './paths.js';

const RENEW_MS = 1000;
/** A lock this long unrenewed is stale, even if its process id is in use again or out of sight. */
const STALE_MS = 15_000;
const PATIENCE_MS = 60_000;

function machine(): string {
  return hash('sha256', hostname()).slice(0, 8);
}

export function runFiles(dir: string): string[] {
  return readdirSync(dir).filter((name) => name.startsWith(RUN_PREFIX));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Whether the run that a lock or a scratch file belongs to is still at work. */
function isLive(dir: string, name: string): boolean {
  const lock = lstatSync(join(dir, name.replace(/\.tmp$/, '')), { throwIfNoEntry: false });
  if (!lock || Math.abs(Date.now() - lock.mtimeMs) > STALE_MS) return false;
  const [host, pid] = name.slice(RUN_PREFIX.length).split('-');
  return host !== machine() || isRunning(Number(pid));
}

/**
 * The right to write to an output. Each run puts down a lock under its own name, and goes ahead
 * only if it then sees no other. So nobody takes over a stale lock, which two could do at once.
 */
export class Lock {
  /** A path of this run's own, which the next run clears if this one is killed. */
  readonly scratch: string;
  private readonly name = `${RUN_PREFIX}${machine()}-${process.pid}-${threadId}`;
  private readonly file: string;
  private renewed = 0;

  constructor(private readonly dir: string) {
    this.file = join(dir, this.name);
    this.scratch = `${this.file}.tmp`;
  }

  acquire(): void {
    const deadline = Date.now() + PATIENCE_MS;
    this.release();
    while (!this.tryAcquire()) {
      this.release();
      if (Date.now() > deadline) throw this.busy();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 + Math.random() * 40);
    }
  }

  /** Call before each change. It throws if this run stalled so long that another moved in. */
  renew(): void {
    if (Date.now() - this.renewed < RENEW_MS) return;
    const now = new Date();
    try {
      utimesSync(this.file, now, now);
    } catch (error) {
      throw errorCode(error) === 'ENOENT' ? this.busy() : error;
    }
    this.renewed = now.getTime();
  }

  release(): void {
    rmSync(this.scratch, { force: true });
    rmSync(this.file, { force: true });
  }

  private tryAcquire(): boolean {
    writeFileSync(this.file, '', { flag: 'wx' });
    const others = runFiles(this.dir).filter((name) => name !== this.name);
    if (others.some((name) => isLive(this.dir, name))) return false;
    for (const name of others) {
      // A lock that is already gone is skipped: its run may create it again at any moment.
      const path = join(this.dir, name);
      if (lstatSync(path, { throwIfNoEntry: false }) && !isLive(this.dir, name)) {
        rmSync(path, { force: true });
      }
    }
    return true;
  }

  private busy(): SdkpressError {
    return new SdkpressError({
      code: 'output-busy',
      message: `Another run of sdkpress is writing to ${this.dir}.`,
      fix: 'Run again when it has finished.',
    });
  }
}
