import { type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, fails, SdkpressError } from '../diagnostics.js';
import { type Difference, diffPlan } from '../write/index.js';
import { HookRunner } from './hook-runner.js';
import { type RunOptions, renderTargets } from './render-targets.js';

export interface CheckOptions extends Selection, RunOptions {}

export interface CheckResult {
  /** Whether every output is what `generate` would leave. */
  ok: boolean;
  targets: { name: string; output: string; differences: Difference[] }[];
  diagnostics: Diagnostic[];
}

/** Compares every selected target's output with what it should be. It changes nothing. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { rendered, diagnostics } = await renderTargets(await selectJobs(options), options);
  const targets: CheckResult['targets'] = [];
  for (const rendering of rendered) {
    const { target } = rendering;
    const hooks = new HookRunner(rendering, options.onProgress);
    const plan = await hooks.plan();
    if (hooks.errors.length > 0) throw new SdkpressError(hooks.errors);
    diagnostics.push(...plan.warnings);
    targets.push({ name: target.name, output: plan.dir, differences: await diffPlan(plan) });
  }
  const outdated = diagnostics.filter(({ code }) => code === 'override-outdated');
  for (const diagnostic of outdated) diagnostic.severity = 'error';
  const isFresh =
    outdated.length === 0 && targets.every((target) => target.differences.length === 0);
  return { ok: isFresh && !(options.strict && fails(diagnostics, true)), targets, diagnostics };
}
