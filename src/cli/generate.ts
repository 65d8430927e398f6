import { type Command, Option } from 'commander';
import type { GenerateOptions, GenerateResult } from '../run/generate.js';
import { summaryOf } from '../run/summary.js';
import { COULD_NOT_RUN, print, printDiagnostics, printResult, shortPath } from './output.js';
import { withProgress } from './progress.js';
import {
  type SelectionFlags,
  toSeconds,
  toSelection,
  withHooks,
  withSelection,
} from './selection.js';
import { tuneForLargeSpec } from './tune-v8.js';

interface Flags extends SelectionFlags, Pick<GenerateOptions, 'dryRun' | 'force' | 'strict'> {
  watch?: boolean;
  watchPath?: string[];
  poll?: number;
}

const CHANGES = ['created', 'updated', 'removed'] as const;

export function addGenerate(program: Command): void {
  withHooks(withSelection(program.command('generate').description('generate SDKs')))
    .option('--dry-run', 'list what would change, and write nothing')
    .option('--force', 'overwrite edited and unknown files that are in the way')
    .option('--strict', 'fail on any warning, and write nothing')
    .option('-w, --watch', 'generate again whenever the spec, config or templates change')
    .addOption(
      new Option('--watch-path <glob>', 'more files to watch; may be repeated')
        .argParser((glob: string, others: string[] = []) => [...others, glob])
        .implies({ watch: true }),
    )
    .addOption(
      new Option('--poll <seconds>', 'how often to look at the input (default: 5 for a URL)')
        .argParser(toSeconds)
        .implies({ watch: true }),
    )
    .action(async (spec: string | undefined, flags: Flags) => {
      const options = toSelection(spec, flags);
      if (!flags.watch) return void (await runGenerate(options));
      const { runWatch } = await import('./watch.js');
      await runWatch({ ...options, paths: flags.watchPath }, printGenerated);
    });
}

/** Generates, reports and sets the exit code. Returns whether all went well. */
export async function runGenerate(options: GenerateOptions & { json?: boolean }): Promise<boolean> {
  const { generate } = await import('../run/generate.js');
  const result = await withProgress((show) =>
    generate({
      ...options,
      onProgress(step) {
        tuneForLargeSpec();
        show(step);
      },
    }),
  );
  const hookFailed = result.diagnostics.some(({ severity }) => severity === 'error');
  process.exitCode = hookFailed ? COULD_NOT_RUN : Number(!result.ok);
  if (options.json) printResult(result);
  else printGenerated(result, options);
  return result.ok;
}

function printGenerated(result: GenerateResult, { strict, dryRun }: GenerateOptions): void {
  const { targets, diagnostics } = result;
  printDiagnostics(diagnostics, { all: strict });
  if (targets.length === 0 && diagnostics.every(({ severity }) => severity === 'warning')) {
    print('Nothing was written, because --strict allows no warning.');
  }
  for (const target of targets) {
    print(summaryOf(target, shortPath(target.output)) + (dryRun ? ' (dry run)' : ''));
    if (!dryRun) continue;
    for (const status of CHANGES) for (const path of target[status]) print(`  ${status} ${path}`);
  }
  const hint = targets.find((target) => target.hint)?.hint;
  if (hint) print(hint);
}
