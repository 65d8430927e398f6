import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { expect, onTestFinished } from 'vitest';
import { root } from '../support/paths.js';
import { PATIENT } from '../support/project.js';
import { findProgram } from '../support/toolchain.js';

export const python = findProgram('python3');
export const [ENTER, DOWN, CTRL_C] = ['\r', '\x1b[B', '\x03'];

const RELAY = `
import os, pty, sys
sys.exit(os.waitstatus_to_exitcode(pty.spawn(['sh', '-c', 'stty cols 200 rows 50; exec "$@"', 'sh', *sys.argv[1:]])))`;

/** Runs the real command in a pseudo-terminal. */
export function inTerminal(cwd: string, args: string[]) {
  const command = [process.execPath, join(root, 'bin/sdkpress.js'), ...args];
  const env = { TERM: 'xterm', GITHUB_ACTIONS: undefined };
  const child = execa(python, ['-c', RELAY, ...command], { cwd, env, reject: false });
  onTestFinished(() => void child.kill());
  let raw = '';
  let seen = 0;
  child.stdout.on('data', (chunk) => {
    raw += chunk;
  });
  const screen = () => stripVTControlCharacters(raw).replaceAll('\r', '');
  return {
    /** Waits for a text that comes after the last one, and then types. */
    async answer(prompt: string, keys: string) {
      await expect.poll(() => screen().slice(seen), PATIENT).toContain(prompt);
      seen = screen().length;
      child.stdin.write(keys);
    },
    end: async () => ({ exitCode: (await child).exitCode, screen: screen() }),
  };
}
