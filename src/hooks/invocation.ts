import { appendFileSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { onExit } from 'signal-exit';
import { SdkpressError } from '../diagnostics.js';
import type { Hook } from './hook.js';
import { findProgram, searchPath } from './programs.js';
import { chooseTool } from './tools.js';
import { isOutsideWorkspace } from './workspaces.js';

const OUTPUT_KEPT = 8000;
/** How long to wait for the last output, which a process left in the background may hold up. */
const DRAIN_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HAS_GROUPS = process.platform !== 'win32';

/** One run of a hook: its tool is chosen, its programs are found and its time is running. */
export class Invocation {
  readonly cwd: string;
  /** Each starts with its program's full path. */
  readonly commands: string[][];
  readonly #hook: Hook;
  readonly #label: string;
  readonly #path: string[];
  readonly #deadline: number;

  constructor(hook: Hook, unseen?: Set<string>) {
    this.#hook = hook;
    this.#path = searchPath(hook.folders);
    this.#deadline = Date.now() + hook.timeoutSeconds * 1000;
    const chosen = chooseTool(hook.tools, hook.folders, unseen);
    const toolName = chosen && chosen.tool.name !== hook.name ? ` (${chosen.tool.name})` : '';
    this.#label = `The hook "${hook.name}"${toolName}`;
    if (!chosen) {
      const names = hook.tools.map(({ name }) => name).join(', ');
      throw this.failure('missing', `cannot run: the project uses none of ${names}.`);
    }
    this.cwd = hook.cwd ?? chosen.cwd;
    if (this.cwd !== hook.folders.output && !existsSync(this.cwd)) {
      throw this.failure('missing', `cannot run: its folder ${this.cwd} does not exist.`);
    }
    const { outsideWorkspace } = chosen.tool;
    const alone = outsideWorkspace && isOutsideWorkspace(this.cwd) ? outsideWorkspace : {};
    if (alone.creates) appendFileSync(join(this.cwd, alone.creates), '');
    this.commands = (alone.commands ?? chosen.tool.commands).map(([program = '', ...args]) => {
      const found = findProgram(program, this.cwd, this.#path);
      if (found) return [found, ...args];
      const problem = `cannot run: "${program}" is neither in the project nor on the PATH.`;
      throw this.failure('missing', problem, chosen.tool.missing ?? 'Install it.');
    });
  }

  /** `tidy` is given what the command printed, before that is shown. */
  async run(
    [program = '', ...args]: string[],
    cwd = this.cwd,
    tidy = (text: string): string => text,
  ): Promise<void> {
    // In a process group of its own, whatever it starts can be ended with it.
    const child = execa(program, args, {
      cwd,
      env: { PATH: this.#path.join(delimiter) },
      stdin: 'ignore',
      buffer: false,
      reject: false,
      detached: HAS_GROUPS,
    });
    let printed = '';
    let isLate = false;
    const streams = [child.stdout, child.stderr];
    for (const stream of streams) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        printed = (printed + text).slice(-OUTPUT_KEPT);
      });
    }
    const end = (): void => endGroup(child);
    const forget = onExit(end);
    let timer = setTimeout(
      () => {
        isLate = true;
        end();
      },
      Math.min(Math.max(this.#deadline - Date.now(), 0), LONGEST_TIMER_MS),
    );
    child.once('exit', () => {
      clearTimeout(timer);
      timer = setTimeout(() => streams.map((stream) => stream?.destroy()), DRAIN_MS);
    });
    const { exitCode, signal, code } = await child;
    clearTimeout(timer);
    forget();
    if (exitCode === 0) return;

    const said = `\n${tidy(stripVTControlCharacters(printed)).replaceAll('\r', '')}`.trimEnd();
    if (isLate) {
      const problem = `was stopped, still running after ${this.#hook.timeoutSeconds} s.${said}`;
      throw this.failure('timeout', problem, 'Allow more time with hookTimeout or --hook-timeout.');
    }
    if (signal) throw this.failure('failed', `was ended by ${signal}.${said}`);
    if (exitCode === undefined) throw this.failure('failed', `could not start (${code}).`);
    throw this.failure('failed', `exited with ${exitCode}.${said}`);
  }

  failure(kind: 'missing' | 'failed' | 'timeout', problem: string, fix?: string): SdkpressError {
    return new SdkpressError({ code: `hook-${kind}`, message: `${this.#label} ${problem}`, fix });
  }
}

function endGroup(child: { pid?: number; kill(signal: 'SIGKILL'): unknown }): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // It has ended by itself in the meantime.
  }
}
