import { join } from 'node:path';
import { execa } from 'execa';
import { root } from './paths.js';

const PROGRESS_LINE = /^(Reading the spec|Writing|.+: (rendering|running .+))…$/;

/** A step is logged only when it is slow, so these lines depend on the machine. */
function* withoutProgress(line: unknown) {
  if (!PROGRESS_LINE.test(String(line))) yield line;
}

/** Runs the real command. A failure is a result, not a throw. */
export function sdkpress(cwd: string, args: string[], options = {}) {
  const env = { GITHUB_ACTIONS: undefined };
  return execa(process.execPath, [join(root, 'bin/sdkpress.js'), ...args], {
    cwd,
    env,
    reject: false,
    stderr: withoutProgress,
    ...options,
  });
}
