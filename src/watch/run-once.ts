import { hash } from 'node:crypto';
import { resolve } from 'node:path';
import { type Job, selectJobs } from '../config/select.js';
import { SdkpressError } from '../diagnostics.js';
import { type GenerateOptions, type GenerateResult, writeTargets } from '../run/generate.js';
import { LoadedApi } from '../run/loaded-api.js';
import { renderTargets } from '../run/render-targets.js';
import { type Inputs, noteBrokenRefs, noteConfig, noteJob, noteSpec } from './inputs.js';

export interface Request {
  options: Omit<GenerateOptions, 'onProgress'> & { cwd: string; poll?: number };
  /** For a poll: the last run's fingerprint. With the same again, there is nothing to do. */
  unless?: string;
}

export interface Outcome {
  /** Absent when a poll found no change. */
  result?: GenerateResult;
  inputs: Inputs;
  /** Whether the run got far enough to know all of its inputs. */
  isComplete: boolean;
  /** Of the specs as they were read, or of the reason why they were not. */
  fingerprint?: string;
}

/** Generates, and finds out what that depended on. A user's mistake is a result like any other. */
export async function runOnce({ options, unless }: Request): Promise<Outcome> {
  const inputs: Inputs = { files: [], globs: [], outputs: [] };
  const outcome: Outcome = { inputs, isComplete: false };
  try {
    noteConfig(inputs, options, options.cwd);
    const jobs = await selectJobs(options);
    for (const job of jobs) await noteJob(inputs, job);
    inputs.poll = options.poll ?? inputs.poll;

    const apis = await loadAll(jobs, inputs);
    outcome.isComplete = true;
    if (inputs.poll !== undefined) {
      outcome.fingerprint = fingerprintOf(
        [...apis.values()].map(({ first }) => first.spec.document),
      );
      if (outcome.fingerprint === unless) return outcome;
    }
    const load = async (job: Job): Promise<LoadedApi> => apis.get(job) ?? LoadedApi.load(job);
    outcome.result = await writeTargets(await renderTargets(jobs, options, load), options);
  } catch (error) {
    const diagnostics = explain(error).diagnostics;
    // The file to mend may be one that the run never got to list.
    const named = diagnostics.flatMap(({ file }) => file ?? []);
    inputs.files.push(
      ...named.filter((file) => !/^(https?:|<)/i.test(file)).map((file) => resolve(file)),
    );
    outcome.fingerprint ??= fingerprintOf(diagnostics);
    if (outcome.fingerprint !== unless) outcome.result = { ok: false, targets: [], diagnostics };
  }
  return outcome;
}

async function loadAll(jobs: Job[], inputs: Inputs): Promise<Map<Job, LoadedApi>> {
  const apis = new Map<Job, LoadedApi>();
  for (const job of jobs) {
    if (job.input === '-') {
      const message = 'Standard input can be read only once, so it cannot be watched.';
      throw new SdkpressError({ code: 'unwatchable-input', message, fix: 'Name a file or a URL.' });
    }
    const api = await LoadedApi.load(job).catch((error) => {
      noteBrokenRefs(inputs, explain(error).diagnostics);
      throw error;
    });
    noteSpec(inputs, api.first.spec, job);
    apis.set(job, api);
  }
  return apis;
}

function fingerprintOf(value: unknown): string {
  return hash('sha256', JSON.stringify(value));
}

function explain(error: unknown): SdkpressError {
  if (error instanceof SdkpressError) return error;
  const detail = error instanceof Error ? error.stack : String(error);
  const message = `sdkpress, or a pack or config that it ran, has a bug:\n${detail}`;
  return new SdkpressError({ code: 'run-crashed', message });
}
