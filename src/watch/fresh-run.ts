import { fork } from 'node:child_process';
import { join } from 'node:path';
import { SdkpressError } from '../diagnostics.js';
import { packageRoot } from '../pack/find.js';
import type { Outcome, Request } from './run-once.js';

/**
 * One run in a process of its own. Node never lets go of a module, so only that makes sure that no
 * config or language module is stale, and that no run leaves memory behind.
 */
export function freshRun(request: Request, signal?: AbortSignal): Promise<Outcome> {
  const copy = copyOf(request);
  const child = fork(join(packageRoot, 'dist/watch-run.js'), {
    execArgv: [],
    serialization: 'advanced',
    // What a config prints must not land among results that a machine reads.
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  const stop = (): void => void child.kill();
  signal?.addEventListener('abort', stop);
  return new Promise((done) => {
    let outcome: Outcome | undefined;
    const end = (cause: string): void => {
      signal?.removeEventListener('abort', stop);
      done(outcome ?? crashed(cause));
    };
    child.once('message', (message: Outcome) => {
      outcome = message;
    });
    child.on('error', (error) => end(error.message));
    child.once('close', (code, ending) => end(ending ?? `exit code ${code}`));
    child.send(copy);
  });
}

function copyOf(request: Request): Request {
  try {
    return structuredClone(request);
  } catch {
    throw new SdkpressError({
      code: 'unwatchable-config',
      message: 'The options hold a function, which cannot be handed to the process of a run.',
      fix: 'Put the config in sdkpress.config.ts.',
    });
  }
}

function crashed(cause: string): Outcome {
  const message = `The run ended before it had finished (${cause}).`;
  const { diagnostics } = new SdkpressError({ code: 'run-crashed', message });
  return {
    result: { ok: false, targets: [], diagnostics },
    inputs: { files: [], globs: [], outputs: [] },
    isComplete: false,
  };
}
