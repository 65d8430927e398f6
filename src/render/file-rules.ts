import { SdkpressError } from '../diagnostics.js';
import { copies } from '../pack/layers.js';
import type { FileRule } from '../pack/manifest.js';
import type { Source, Sources } from '../pack/sources.js';
import { isTruthy } from './helpers.js';

/** One file that a rule calls for. */
export type FileJob = { path: string; rule: FileRule } & (
  | { template: string; context: unknown }
  | { runtime: Source }
);

/** If two rules copy the same runtime file to the same path, the later rule wins. */
export function allFileJobs(
  rules: FileRule[],
  view: object,
  sources: Sources,
  writePath: PathWriter,
): FileJob[] {
  const jobs = rules.flatMap((rule) => fileJobs(rule, view, sources, writePath));
  const keyOf = (job: FileJob): unknown =>
    'runtime' in job ? `${job.runtime.name}\n${job.path}` : job;
  return [...new Map(jobs.map((job) => [keyOf(job), job])).values()];
}

/** Renders one tag of a rule's `output` that calls a helper. */
export type PathWriter = (tag: string, context: unknown) => string;

const OUTPUT_TAG = /\{\{.*?\}\}/g;

/** A `{{field}}` in a rule's `output`. */
export const OUTPUT_FIELD = /\{\{\s*([\w.]+)\s*\}\}/g;

function fileJobs(
  rule: FileRule,
  view: object,
  sources: Sources,
  writePath: PathWriter,
): FileJob[] {
  const conditions = [rule.when ?? []].flat();
  return contextsOf(rule, view).flatMap((context): FileJob[] => {
    const read = (field: string): unknown => lookUp(context, field) ?? lookUp(view, field);
    if (!conditions.every((condition) => holds(condition, read))) return [];
    const fill = (_: string, field: string): string => {
      const value = read(field);
      if (typeof value === 'string' || typeof value === 'number') return String(value);
      throw invalid(rule, `"${field}" is not a text in the view`);
    };
    const path = rule.output.replace(OUTPUT_TAG, (tag) => {
      const filled = tag.replace(OUTPUT_FIELD, fill);
      if (filled !== tag) return filled;
      const text = writePath(tag, context);
      if (text === '') throw invalid(rule, `${tag} gives no text`);
      return text;
    });
    if (rule.template !== undefined) return [{ path, rule, template: rule.template, context }];
    return runtimeJobs(rule, path, sources);
  });
}

function contextsOf(rule: FileRule, view: object): unknown[] {
  if (rule.each === undefined) return [view];
  const items = lookUp(view, rule.each);
  if (Array.isArray(items)) return items;
  throw invalid(rule, `"${rule.each}" is not a list in the view`);
}

function runtimeJobs(rule: FileRule, path: string, sources: Sources): FileJob[] {
  const name = `runtime/${rule.runtime === './' ? '' : rule.runtime}`;
  const jobs = [...sources]
    .filter(([file]) => copies(rule, file))
    .flatMap(([file, [runtime]]) =>
      runtime ? { path: path + file.slice(name.length), rule, runtime } : [],
    );
  if (jobs.length === 0) throw invalid(rule, `the pack has no ${name}`);
  return jobs;
}

function holds(condition: string, read: (field: string) => unknown): boolean {
  if (condition.startsWith('!')) return !holds(condition.slice(1), read);
  const [field = '', expected] = condition.split('=');
  return expected === undefined ? isTruthy(read(field)) : String(read(field)) === expected;
}

function lookUp(start: unknown, field: string): unknown {
  return field
    .split('.')
    .reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], start);
}

function invalid(rule: FileRule, problem: string): SdkpressError {
  return new SdkpressError({
    code: 'invalid-pack',
    message: `The pack cannot make "${rule.output}": ${problem}.`,
    fix: 'Correct the rule in pack.yaml or files.yaml. `sdkpress inspect --pack NAME` shows the view.',
  });
}
