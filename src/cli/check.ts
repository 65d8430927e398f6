import { join } from 'node:path';
import type { Command } from 'commander';
import type { Diagnostic } from '../diagnostics.js';
import type { CheckResult } from '../run/check.js';
import { annotate, defuse } from './annotations.js';
import { count, print, printDiagnostics, printResult, shortPath } from './output.js';
import { withProgress } from './progress.js';
import { type SelectionFlags, toSelection, withHooks, withSelection } from './selection.js';

type CheckedTarget = CheckResult['targets'][number];

export function addCheck(program: Command): void {
  const description = 'fail if an SDK is out of date; changes nothing';
  withHooks(withSelection(program.command('check').description(description)))
    .option('--strict', 'fail on any warning')
    .action(async (spec: string | undefined, flags: SelectionFlags & { strict?: boolean }) => {
      const { check } = await import('../run/check.js');
      const options = toSelection(spec, flags);
      const result = await withProgress((onProgress) => check({ ...options, onProgress }));
      process.exitCode = result.ok ? 0 : 1;
      annotate(result.targets.flatMap(asDiagnostics));
      if (flags.json) return printResult(result);
      printDiagnostics(result.diagnostics, { all: flags.strict });
      const hasErrors = result.diagnostics.some(({ severity }) => severity === 'error');
      for (const target of result.targets) printTarget(target, hasErrors);
    });
}

function printTarget({ name, output, differences }: CheckedTarget, hasErrors: boolean): void {
  for (const { path, state, diff } of differences) {
    print(`${state}: ${path}`);
    if (diff) print(defuse(diff.trimEnd()));
  }
  if (hasErrors && differences.length === 0) return;
  const verdict =
    differences.length === 0
      ? 'is up to date'
      : `has ${count(differences.length, 'file')} out of date; run \`sdkpress generate\``;
  print(`${name}: ${shortPath(output)} ${verdict}`);
}

function asDiagnostics({ output, differences }: CheckedTarget): Diagnostic[] {
  return differences.map(({ path, state }) => ({
    severity: 'error',
    code: `output-${state}`,
    message: `${path} is ${state}.`,
    fix: 'Run `sdkpress generate`, and commit the result.',
    file: join(output, path),
  }));
}
