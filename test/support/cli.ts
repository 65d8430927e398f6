import { join } from 'node:path';
import { execa } from 'execa';
import { root } from './paths.js';

/** Runs the real command. A failure is a result, not a throw. */
export function sdkpress(cwd: string, args: string[], options = {}) {
  const env = { GITHUB_ACTIONS: undefined };
  return execa(process.execPath, [join(root, 'bin/sdkpress.js'), ...args], {
    cwd,
    env,
    reject: false,
    ...options,
  });
}
