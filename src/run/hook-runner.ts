import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import type { Formatted } from '../hooks/format.js';
import type { Hook } from '../hooks/hook.js';
import { applyPlan, type Plan, planOutput } from '../write/index.js';
import { acceptRewrites } from '../write/rewrites.js';
import type { Progress, RenderedTarget } from './render-targets.js';

/** One target's hooks. The first to fail ends them, and is reported instead of thrown. */
export class HookRunner {
  /** The names of those that have succeeded. */
  readonly ran: string[] = [];
  readonly warnings: Diagnostic[] = [];
  errors: Diagnostic[] = [];
  readonly #rendered: RenderedTarget;
  readonly #progress: Progress | undefined;

  constructor(rendered: RenderedTarget, progress?: Progress) {
    this.#rendered = rendered;
    this.#progress = progress;
  }

  /** Runs the target's formatters, up to the first that fails, and plans the writing of the result. */
  async plan(force?: boolean): Promise<Plan> {
    let formatted: Formatted = { files: this.#rendered.files };
    for (const hook of this.#rendered.hooks.filter(({ formats }) => formats)) {
      await this.#attempt(hook, async () => {
        const { format } = await import('../hooks/format.js');
        const { files, manifestIndent = formatted.manifestIndent } = await format(
          hook,
          formatted.files,
        );
        formatted = { files, manifestIndent };
      });
    }
    const { files, manifestIndent } = formatted;
    return planOutput(this.#rendered.target.output, files, { force, manifestIndent });
  }

  /** Runs the other hooks, once the plan has been carried out. */
  async finish(written: Plan): Promise<void> {
    let plan = written;
    let { hooks } = this.#rendered;
    const earlier = hooks.findIndex(({ formats }) => formats);
    // In a fresh clone, an earlier hook may be the one that installs the formatter.
    if (this.errors[0]?.code === 'hook-missing' && earlier > 0) {
      this.errors = [];
      this.ran.length = 0;
      await this.#runCommands(hooks.slice(0, earlier), plan);
      if (this.errors.length === 0) plan = applyPlan(await this.plan());
      hooks = hooks.slice(earlier);
    }
    await this.#runCommands(hooks, plan);
  }

  async #runCommands(hooks: Hook[], plan: Plan): Promise<void> {
    for (const hook of hooks.filter(({ formats }) => !formats)) {
      await this.#attempt(hook, async () => {
        const { runCommands } = await import('../hooks/command.js');
        await runCommands(hook).finally(() => this.#noteRewrites(hook, acceptRewrites(plan)));
      });
    }
  }

  #noteRewrites({ name }: Hook, [first, ...others]: string[]): void {
    if (first === undefined) return;
    const files = others.length > 0 ? `${first} and ${others.length} more` : first;
    this.warnings.push({
      severity: 'warning',
      code: 'hook-rewrote-files',
      message: `The hook "${name}" rewrote generated files (${files}). \`check\` does not run it, and will call them stale.`,
      fix: 'Write it as { format: [program, argument] }, which is given the files to rewrite.',
    });
  }

  async #attempt(hook: Hook, step: () => Promise<void>): Promise<void> {
    if (this.errors.length > 0) return;
    this.#progress?.(`${this.#rendered.target.name}: running ${hook.name}`);
    try {
      await step();
      this.ran.push(hook.name);
    } catch (error) {
      if (!(error instanceof SdkpressError && error.diagnostics[0]?.code.startsWith('hook-'))) {
        throw error;
      }
      this.errors = error.diagnostics;
    }
  }
}
