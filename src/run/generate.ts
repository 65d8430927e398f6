import type { Diagnostic } from '../diagnostics.js';
import {
  applyPlan,
  assertWritable,
  type Plan,
  type PlannedFile,
  planOutput,
} from '../write/index.js';
import { renderTargets } from './render-targets.js';
import type { Selection } from './select.js';

export interface GenerateOptions extends Selection {
  /** Works out what would change, and writes nothing. */
  dryRun?: boolean;
  /** Overwrites edited and unknown files that are in the way. */
  force?: boolean;
  /** Makes any warning a failure, after which nothing is written. */
  strict?: boolean;
}

export interface GenerateResult {
  /** False only when `strict` met a warning. */
  ok: boolean;
  targets: GeneratedTarget[];
  diagnostics: Diagnostic[];
}

/** The lists hold paths within `output`. */
export interface GeneratedTarget extends Record<PlannedFile['status'], string[]> {
  name: string;
  /** An absolute path. */
  output: string;
}

/** Generates every selected target. No file is written unless all of them can be. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const { rendered, diagnostics: found } = await renderTargets(options);
  const planned = rendered.map(({ target, files }) => ({
    name: target.name,
    plan: planOutput(target.output, files, { force: options.force }),
  }));
  for (const { plan } of planned) assertWritable(plan);
  const diagnostics = found.concat(planned.flatMap(({ plan }) => plan.warnings));
  if (options.strict && diagnostics.length > 0) return { ok: false, targets: [], diagnostics };
  const targets = planned.map(({ name, plan }) =>
    summarise(name, options.dryRun ? plan : applyPlan(plan)),
  );
  return { ok: true, targets, diagnostics };
}

function summarise(name: string, { dir, files }: Plan): GeneratedTarget {
  const target: GeneratedTarget = {
    name,
    output: dir,
    created: [],
    updated: [],
    unchanged: [],
    removed: [],
  };
  for (const { path, status } of files) target[status].push(path);
  return target;
}
