import type { Diagnostic } from '../diagnostics.js';
import { type Difference, diffPlan, planOutput } from '../write/index.js';
import { renderTargets } from './render-targets.js';
import type { Selection } from './select.js';

export interface CheckOptions extends Selection {
  /** Makes any warning a failure. */
  strict?: boolean;
}

export interface CheckResult {
  /** Whether every output is what `generate` would leave. */
  ok: boolean;
  targets: { name: string; output: string; differences: Difference[] }[];
  diagnostics: Diagnostic[];
}

/** Compares every selected target's output with what it should be. It changes nothing. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { rendered, diagnostics } = await renderTargets(options);
  const targets: CheckResult['targets'] = [];
  for (const { target, files } of rendered) {
    const plan = planOutput(target.output, files);
    diagnostics.push(...plan.warnings);
    targets.push({ name: target.name, output: plan.dir, differences: await diffPlan(plan) });
  }
  const isFresh = targets.every(({ differences }) => differences.length === 0);
  return { ok: isFresh && !(options.strict && diagnostics.length > 0), targets, diagnostics };
}
