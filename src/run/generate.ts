import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, fails, SdkpressError } from '../diagnostics.js';
import { NEWEST_EDITION } from '../editions.js';
import { applyPlan, assertWritable, type Plan, type PlannedFile } from '../write/index.js';
import { MANIFEST } from '../write/paths.js';
import { HookRunner } from './hook-runner.js';
import { type Rendered, type RunOptions, renderTargets } from './render-targets.js';

export interface GenerateOptions extends Selection, RunOptions {
  /** Works out what would change, and writes nothing. Of the hooks, only formatters run. */
  dryRun?: boolean;
  /** Overwrites edited and unknown files that are in the way. */
  force?: boolean;
}

export interface GenerateResult {
  /** False when `strict` met a warning and nothing was written, or when a hook failed. */
  ok: boolean;
  targets: GeneratedTarget[];
  diagnostics: Diagnostic[];
}

/** The lists of files hold paths within `output`. */
export interface GeneratedTarget extends Record<PlannedFile['status'], string[]> {
  name: string;
  /** An absolute path. */
  output: string;
  /** The hooks that succeeded, in the order in which they ran. */
  hooks: string[];
  /** How many operations the spec's ignore marks left out, if any. */
  ignored?: number;
  /** Something to know that is not a warning. */
  hint?: string;
}

const EDITION_HINT = `A new SDK gets fewer types and better names with --edition ${NEWEST_EDITION}, or "edition: ${NEWEST_EDITION}" in a config.`;

/** Generates every selected target. No file is written unless all of them can be. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  return writeTargets(await renderTargets(await selectJobs(options), options), options);
}

export async function writeTargets(
  { rendered, diagnostics: found }: Rendered,
  { force, strict, dryRun, onProgress }: GenerateOptions,
): Promise<GenerateResult> {
  const planned: { name: string; hint?: string; hooks: HookRunner; plan: Plan }[] = [];
  for (const rendering of rendered) {
    const hooks = new HookRunner(rendering, onProgress);
    const plan = await hooks.plan(force);
    // Without its formatter, a run cannot tell which files are as they should be.
    if (plan.blocked.length > 0 && hooks.errors.length > 0) throw new SdkpressError(hooks.errors);
    assertWritable(plan);
    plan.warnings.push(...otherPackWarning(rendering.target.name, plan));
    const { name, output, hasNewerEdition } = rendering.target;
    const isFirst = hasNewerEdition && !existsSync(join(output, MANIFEST));
    planned.push({ name, hint: isFirst ? EDITION_HINT : undefined, hooks, plan });
  }
  const diagnostics = found.concat(planned.flatMap(({ plan }) => plan.warnings));
  if (strict && fails(diagnostics, true)) return { ok: false, targets: [], diagnostics };

  if (!dryRun) {
    onProgress?.('Writing');
    for (const step of planned) step.plan = applyPlan(step.plan);
    for (const { hooks, plan } of planned) await hooks.finish(plan);
    for (const [at, { target, spec }] of rendered.entries()) {
      const { plan } = planned[at] ?? {};
      if (spec && plan) (await import('../archive/archive.js')).archiveOutput(target, plan, spec);
    }
  }
  const late = planned.flatMap(({ hooks }) => [...hooks.warnings, ...hooks.errors]);
  return {
    ok: !fails(late, strict),
    targets: planned.map(({ name, hint, plan, hooks }, at) => ({
      ...summarise(name, plan, hooks.ran),
      ...(hint && { hint }),
      ...(rendered[at]?.ignored ? { ignored: rendered[at].ignored } : {}),
    })),
    diagnostics: diagnostics.concat(late),
  };
}

/** Sources of a kind that this run writes none of came from another pack. */
function otherPackWarning(name: string, { files }: Plan): Diagnostic[] {
  const kept = new Set(
    files.flatMap(({ path, status }) => (status === 'removed' ? [] : extname(path))),
  );
  const foreign = files.filter(({ path }) => !kept.has(extname(path)));
  if (foreign.length * 2 <= files.filter(({ status }) => status !== 'created').length) return [];
  return [
    {
      severity: 'warning',
      advisory: true,
      code: 'other-pack-removed',
      message: `The output of "${name}" has ${foreign.length} files of another pack, such as ${foreign[0]?.path}, which this run removes.`,
      fix: 'To keep both SDKs, give each an output of its own, and generate the other again.',
    },
  ];
}

function summarise(name: string, { dir, files }: Plan, hooks: string[]): GeneratedTarget {
  const target: GeneratedTarget = {
    name,
    output: dir,
    created: [],
    updated: [],
    unchanged: [],
    removed: [],
    hooks,
  };
  for (const { path, status } of files) target[status].push(path);
  return target;
}
