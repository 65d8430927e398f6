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

/** Judges one spec in a process of its own. Its folder is kept only if it fails. */
export async function runSpec({ home, ...job }, seconds: number): Promise<Result> {
  const folder = join(home, job.name.replace(/[^\w.-]/g, '_'));
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { 'package.json': '{ "type": "module" }\n' });

  const script = [binOf(join(root, 'node_modules/jiti')), join(root, 'test/corpus/worker.ts')];
  const worker = execa(process.execPath, [...script, JSON.stringify({ ...job, folder })], {
    detached: true,
    reject: false,
    ipc: true,
    // Otherwise jiti puts the whole compiler through its own.
    env: { JITI_NATIVE_MODULES: '["typescript-5"]' },
  });
  running.add(worker.pid);
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    endWorker(worker.pid);
  }, seconds * 1000);
  const { ipcOutput, failed, stderr, shortMessage } = await worker;
  clearTimeout(timer);
  running.delete(worker.pid);

  const { stage = 'start', ...found } = Object.assign({}, ...ipcOutput);
  if (timedOut) found.failure = failureOf(stage, `It took more than ${seconds} seconds.`);
  else if (failed) found.failure = failureOf(stage, stderr || shortMessage);
  if (!found.failure) rmSync(folder, { recursive: true, force: true });
  return { name: job.name, ...found };
}
