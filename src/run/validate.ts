import { type Job, type Selection, selectJobs } from '../config/select.js';
import { type Diagnostic, fails, SdkpressError } from '../diagnostics.js';
import { resolveHooks } from '../hooks/hook.js';
import { loadPacks } from '../pack/target-packs.js';
import { preparePacks } from '../render/render.js';
import { validateSpec } from '../spec/validate.js';
import { LoadedApi } from './loaded-api.js';
import { judgedAs, locateWarnings, withoutRepeats } from './locate.js';
import { readyPacks } from './packs.js';

export interface ValidateOptions extends Selection {
  /** Makes any warning a failure. */
  strict?: boolean;
}

export interface ValidateResult {
  /** Whether there is no error. */
  ok: boolean;
  diagnostics: Diagnostic[];
}

/** These say that the input could not be had, not that something in it is wrong. */
const COULD_NOT_RUN = /^(no-input|unreadable-|fetch-|command-|unknown-target|ambiguous-)/;

/** Lists the problems in a config and its specs, with their lines. */
export async function validate(options: ValidateOptions = {}): Promise<ValidateResult> {
  const found: Diagnostic[][] = [];
  const attempt = async <T>(step: () => Promise<T> | T): Promise<T | undefined> => {
    try {
      return await step();
    } catch (error) {
      const isFinding =
        error instanceof SdkpressError &&
        !error.diagnostics.some(({ code }) => COULD_NOT_RUN.test(code));
      if (!isFinding) throw error;
      found.push(error.diagnostics);
      return undefined;
    }
  };
  const validateJob = async (job: Job): Promise<void> => {
    found.push(judgedAs(job.targets, job.configWarnings ?? []));
    const api = await attempt(() => LoadedApi.load(job));
    for (const target of job.targets) {
      const packs = await attempt(() => readyPacks(target));
      if (packs) await attempt(async () => resolveHooks(target, await loadPacks(target)));
      const variant = api && (await attempt(() => api.variant(target.reading)));
      const model = variant && (await attempt(() => variant.models.forTarget(target).model));
      if (packs && model) await attempt(() => preparePacks(model, packs, variant.warnings));
    }
    if (api) found.push(judgedAs(job.targets, locateWarnings(api.variants, true)));
    for (const { spec } of api?.variants ?? []) found.push(await validateSpec(spec));
  };
  for (const job of (await attempt(() => selectJobs(options))) ?? []) await validateJob(job);

  const diagnostics = withoutRepeats(found.flat());
  const ok = !fails(diagnostics, options.strict);
  return { ok, diagnostics };
}
