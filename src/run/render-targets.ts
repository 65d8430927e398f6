import type { Diagnostic } from '../diagnostics.js';
import { type Hook, resolveHooks } from '../hooks/hook.js';
import { preparePacks, renderPack } from '../render/render.js';
import { assertSeparateOutputs } from '../write/index.js';
import type { OutputFile } from '../write/output-file.js';
import { LoadedApi } from './loaded-api.js';
import { loadPacks, readyPacks } from './packs.js';
import type { Job, Target } from './select.js';

export type Progress = (step: string) => void;

export interface RunOptions {
  /** Makes any warning a failure. */
  strict?: boolean;
  /** Called with a few words at the start of each step. */
  onProgress?: Progress;
}

export interface RenderedTarget {
  target: Target;
  files: OutputFile[];
  hooks: Hook[];
}

export interface Rendered {
  rendered: RenderedTarget[];
  diagnostics: Diagnostic[];
}

/** Every target's files, in memory. Nothing is written. */
export async function renderTargets(
  jobs: Job[],
  { strict, onProgress }: RunOptions,
  load = LoadedApi.load,
): Promise<Rendered> {
  assertSeparateOutputs(jobs.flatMap((job) => job.targets.map((target) => target.output)));
  const rendered: RenderedTarget[] = [];
  let diagnostics: Diagnostic[] = [];
  for (const job of jobs) {
    // A mistyped pack, option or hook is reported before any time goes on the spec.
    const targets = await Promise.all(
      job.targets.map(async (target) => {
        const own = await loadPacks(target);
        return { target, packs: await readyPacks(target, own), hooks: resolveHooks(target, own) };
      }),
    );
    onProgress?.('Reading the spec');
    const api = await load(job);
    for (const { target, packs, hooks } of targets) {
      onProgress?.(`${target.name}: rendering`);
      const prepared = preparePacks(api.model(target.shaping), packs, api.warnings);
      rendered.push({ target, hooks, files: prepared.flatMap(renderPack) });
    }
    diagnostics = diagnostics.concat(api.locatedWarnings(strict));
  }
  return { rendered, diagnostics };
}
