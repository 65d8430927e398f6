import { join, relative, resolve } from 'node:path';
import { type Job, type Selection, selectJobs, type Target } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import { type Comparison, compare } from '../diff/compare.js';
import { Side } from '../diff/side.js';
import type { Edition } from '../editions.js';
import { buildModel } from '../model/build.js';
import type { NameLock } from '../model/lock/name-lock.js';
import { preparePacks } from '../render/render.js';
import type { SpecInput } from '../spec/spec.js';
import { LoadedApi } from './loaded-api.js';
import { readNameLock } from './name-lock.js';
import { readyPacks } from './packs.js';

export interface DiffOptions
  extends Pick<Selection, 'edition' | 'pack' | 'options' | 'config' | 'target' | 'cwd'> {
  /** Anything that `input` may be, or `git:REV:path`. */
  old: SpecInput;
  new: SpecInput;
  /** The edition of the new side alone. */
  toEdition?: Edition;
}

export interface DiffResult extends Comparison {
  /** Whether nothing breaks. */
  ok: boolean;
}

/** What changes for the users of an SDK, shaped and named as the first selected target has it. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  const { old, new: input, toEdition, ...selection } = options;
  const unmatched: Diagnostic[][] = [];
  /** The old side's names, which the new one keeps if its output has no lock. */
  let oldLock: NameLock | undefined;

  const sideOf = async (job: Job, target: Target, lock: NameLock | undefined): Promise<Side> => {
    const packs = await readyPacks(target);
    const { spec } = (await LoadedApi.load(job)).first;
    const built = buildModel(spec, target.modelSettings, lock ?? oldLock);
    const { model, diagnostics } = built;
    oldLock = built.lock;
    // Settings are written for one of the two specs, and may name what the other lacks.
    const errors = diagnostics.filter(
      ({ severity, code }) =>
        severity === 'error' && !/^(empty-filter|invalid-pagination)$/.test(code),
    );
    if (errors.length > 0) throw new SdkpressError(spec.locate(errors, { lines: true }));
    unmatched.push(diagnostics.filter(({ code }) => code === 'empty-filter'));
    return new Side(model, preparePacks(model, packs, [])[0]?.view ?? {});
  };
  const load = async (source: SpecInput, edition = selection.edition): Promise<Side> => {
    const [job] = await selectJobs({ ...selection, edition, input: source });
    const target = job?.targets[0];
    if (!job || !target) throw new Error('A selection with an input always has a target.');
    const lockIn = (output: string): NameLock | undefined =>
      readNameLock({ ...target, output }, () => {});
    if (typeof source !== 'string' || !source.startsWith('git:'))
      return sideOf(job, target, lockIn(target.output));
    const { atRevision } = await import('../diff/git.js');
    return atRevision(source, resolve(selection.cwd ?? '.'), (path, baseDir, top) => {
      const output = join(baseDir, relative(top, target.output));
      return sideOf(
        { ...job, input: path, baseDir },
        target,
        lockIn(output) ?? lockIn(target.output),
      );
    });
  };
  const comparison = compare(await load(old), await load(input, toEdition));
  // A filter that misses in both would hide every change.
  const [before = [], after = []] = unmatched;
  const inBoth = after.filter(({ message }) => before.some((other) => other.message === message));
  if (inBoth.length > 0) throw new SdkpressError(inBoth);
  return { ok: comparison.bump !== 'major', ...comparison };
}
