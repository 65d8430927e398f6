import type { Diagnostic } from '../diagnostics.js';
import { preparePacks, renderPack } from '../render/render.js';
import { assertSeparateOutputs } from '../write/index.js';
import type { OutputFile } from '../write/output-file.js';
import { LoadedApi } from './loaded-api.js';
import { readyPacks } from './packs.js';
import { type Selection, selectJobs, type Target } from './select.js';

export interface RenderedTarget {
  target: Target;
  files: OutputFile[];
}

/** Every selected target's files, in memory. Nothing is written. */
export async function renderTargets(
  selection: Selection & { strict?: boolean },
): Promise<{ rendered: RenderedTarget[]; diagnostics: Diagnostic[] }> {
  const jobs = await selectJobs(selection);
  assertSeparateOutputs(jobs.flatMap((job) => job.targets.map((target) => target.output)));
  const rendered: RenderedTarget[] = [];
  let diagnostics: Diagnostic[] = [];
  for (const job of jobs) {
    // A mistyped pack or option is reported before any time goes on the spec.
    const targets = await Promise.all(
      job.targets.map(async (target) => ({ target, packs: await readyPacks(target) })),
    );
    const api = await LoadedApi.load(job);
    for (const { target, packs } of targets) {
      const prepared = preparePacks(api.model(target.shaping), packs, api.warnings);
      rendered.push({ target, files: prepared.flatMap(renderPack) });
    }
    diagnostics = diagnostics.concat(api.locatedWarnings(selection.strict));
  }
  return { rendered, diagnostics };
}
