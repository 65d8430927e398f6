import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { root, writeFiles } from '../support/paths.js';
import { binOf } from '../support/tools.js';
import { failureOf } from './failure.js';
import type { Result } from './results.js';

const running = new Set<number>();

/** A worker leads a process group, so that the compilers that it started end with it. */
function endWorker(pid: number) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

process.on('exit', () => running.forEach(endWorker));

/** A process cannot unload the SDKs that it has imported. */
const SPECS_PER_WORKER = 100;

function startWorker() {
  const script = [binOf(join(root, 'node_modules/jiti')), join(root, 'test/corpus/worker.ts')];
  const worker = execa(process.execPath, script, {
    detached: true,
    reject: false,
    ipc: true,
    buffer: { ipc: false },
    // Otherwise jiti puts the whole compiler through its own.
    env: { JITI_NATIVE_MODULES: '["typescript-5"]' },
  });
  running.add(worker.pid);
  worker.then(() => running.delete(worker.pid));
  return worker;
}

/** Judges specs in a process of its own, which is replaced when it crashes or takes too long. */
export class Judge {
  #worker: ReturnType<typeof startWorker> | undefined;
  #judged = 0;

  /** The spec's folder is kept only if it fails, or if its SDK refuses an example. */
  async run({ home, ...job }, seconds: number): Promise<Result> {
    const folder = join(home, job.name.replace(/[^\w.-]/g, '_'));
    rmSync(folder, { recursive: true, force: true });
    writeFiles(folder, { 'package.json': '{ "type": "module" }\n' });

    this.#worker ??= startWorker();
    const worker = this.#worker;
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      endWorker(worker.pid);
    }, seconds * 1000);
    const { stage = 'start', done, thrown, ...found } = await reportsOf(worker, { ...job, folder });
    clearTimeout(timer);

    if (timedOut) found.failure = failureOf(stage, `It took more than ${seconds} seconds.`);
    else if (thrown) found.failure = failureOf(stage, thrown);
    else if (!done) found.failure = failureOf(stage, (await worker).stderr || 'It crashed.');
    if (timedOut || !done || ++this.#judged % SPECS_PER_WORKER === 0) this.close();
    if (!found.failure && !found.replies?.refused.length)
      rmSync(folder, { recursive: true, force: true });
    return { name: job.name, ...found };
  }

  close() {
    if (this.#worker) endWorker(this.#worker.pid);
    this.#worker = undefined;
  }
}

/** All that a worker says about a job, up to its end or the worker's. */
function reportsOf(worker: ReturnType<typeof startWorker>, job: object) {
  return new Promise<Record<string, never>>((resolve) => {
    const reports = {};
    const finish = () => {
      worker.off('message', listen).off('exit', finish);
      resolve(reports);
    };
    const listen = (message) => Object.assign(reports, message).done && finish();
    worker.on('message', listen).on('exit', finish);
    worker.send(job, () => {});
  });
}
