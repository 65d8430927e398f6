import { resolve } from 'node:path';
import type { Job, Target } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { isInside } from '../display-path.js';
import { type Hook, resolveHooks } from '../hooks/hook.js';
import type { JsonObject } from '../json.js';
import { loadPacks } from '../pack/target-packs.js';
import { withHeader } from '../render/header.js';
import { preparePacks, renderPack } from '../render/render.js';
import { assertSeparateOutputs } from '../write/index.js';
import type { OutputFile } from '../write/output-file.js';
import { LoadedApi } from './loaded-api.js';
import { judgedAs, locateWarnings } from './locate.js';
import { nameLockFile } from './name-lock.js';
import { readyPacks } from './packs.js';
import { publishedSpecFiles } from './published-spec.js';
import { specFile } from './spec-output.js';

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
  /** How many operations an ignore mark left out. */
  ignored: number;
  /** What the archive keeps beside the output, when the target has one. */
  spec?: JsonObject;
}

export interface Rendered {
  rendered: RenderedTarget[];
  diagnostics: Diagnostic[];
}

/** Every target's files, in memory. Nothing is written. */
export async function renderTargets(
  jobs: Job[],
  { strict, onProgress }: RunOptions,
  load: (job: Job) => Promise<LoadedApi> = LoadedApi.load,
): Promise<Rendered> {
  const all = jobs.flatMap((job) => job.targets);
  assertSeparateOutputs(all.map((target) => target.output));
  assertArchivesApart(all);
  const rendered: RenderedTarget[] = [];
  let diagnostics: Diagnostic[] = [];
  for (const job of jobs) {
    // A mistyped pack, option or hook is reported before any time goes on the spec.
    const targets = await Promise.all(
      job.targets.map(async (target) => {
        const loaded = await loadPacks(target);
        return {
          target,
          packs: await readyPacks(target, loaded),
          hooks: resolveHooks(target, loaded),
        };
      }),
    );
    onProgress?.('Reading the spec');
    const api = await load(job);
    for (const { target, packs, hooks } of targets) {
      onProgress?.(`${target.name}: rendering`);
      const variant = await api.variant(target.reading);
      const { model, lock, ignored } = variant.models.forTarget(target);
      const prepared = preparePacks(model, packs, variant.warnings);
      const { document } = variant.spec.original ?? variant.spec;
      const files = [
        ...withHeader(
          prepared.flatMap((pack) => renderPack(pack)),
          packs[0].header,
        ),
        ...(await specFile(target, document)),
        ...publishedSpecFiles(prepared, target, document, model),
        ...nameLockFile(lock),
      ];
      rendered.push({ target, hooks, files, ignored, spec: target.archive && variant.bundled });
    }
    const found = [...(job.configWarnings ?? []), ...locateWarnings(api.variants, strict)];
    diagnostics = diagnostics.concat(judgedAs(job.targets, found));
  }
  return { rendered, diagnostics };
}

/** Old copies of an SDK inside one would be compiled and shipped with it. */
function assertArchivesApart(targets: Target[]): void {
  for (const { archive, baseDir } of targets) {
    const dir = archive && resolve(baseDir, archive.dir);
    if (!dir || !targets.some(({ output }) => isInside(output, dir))) continue;
    const message = `archive.dir "${archive.dir}" is inside an output.`;
    throw new SdkpressError({
      code: 'invalid-config',
      message,
      fix: 'Choose a folder outside it.',
    });
  }
}
