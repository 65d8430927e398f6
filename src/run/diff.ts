import { resolve } from 'node:path';
import { type Job, type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { type Comparison, compare } from '../diff/compare.js';
import { Side } from '../diff/side.js';
import { buildModel } from '../model/build.js';
import { preparePacks } from '../render/render.js';
import type { SpecInput } from '../spec/spec.js';
import { LoadedApi } from './loaded-api.js';
import { readyPacks } from './packs.js';

export interface DiffOptions
  extends Pick<Selection, 'pack' | 'options' | 'config' | 'target' | 'cwd'> {
  /** Anything that `input` may be, or `git:REV:path`. */
  old: SpecInput;
  new: SpecInput;
}

export interface DiffResult extends Comparison {
  /** Whether nothing breaks. */
  ok: boolean;
}

/** What changes for the users of an SDK, shaped and named as the first selected target has it. */
export async function diff({ old, new: input, ...selection }: DiffOptions): Promise<DiffResult> {
  const [job] = await selectJobs({ ...selection, input });
  const target = job?.targets[0];
  if (!job || !target) throw new Error('A selection with an input always has a target.');
  const packs = await readyPacks(target);

  const unmatched: Diagnostic[][] = [];
  const sideOf = async (sideJob: Job): Promise<Side> => {
    const { spec } = (await LoadedApi.load(sideJob)).first;
    const { model, diagnostics } = buildModel(spec, target.modelSettings);
    // Settings are written for one of the two specs, and may name what the other lacks.
    const errors = diagnostics.filter(
      ({ severity, code }) =>
        severity === 'error' && !/^(empty-filter|invalid-pagination)$/.test(code),
    );
    if (errors.length > 0) throw new SdkpressError(spec.locate(errors, { lines: true }));
    unmatched.push(diagnostics.filter(({ code }) => code === 'empty-filter'));
    return new Side(model, preparePacks(model, packs, [])[0]?.view ?? {});
  };
  const load = async (source: SpecInput): Promise<Side> => {
    if (typeof source !== 'string' || !source.startsWith('git:'))
      return sideOf({ ...job, input: source });
    const { atRevision } = await import('../diff/git.js');
    return atRevision(source, resolve(selection.cwd ?? '.'), (path, baseDir) =>
      sideOf({ ...job, input: path, baseDir }),
    );
  };
  const comparison = compare(await load(old), await load(input));
  // A filter that misses in both would hide every change.
  const [before = [], after = []] = unmatched;
  const inBoth = after.filter(({ message }) => before.some((other) => other.message === message));
  if (inBoth.length > 0) throw new SdkpressError(inBoth);
  return { ok: comparison.bump !== 'major', ...comparison };
}
