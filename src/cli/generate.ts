import type { Command } from 'commander';
import type { GeneratedTarget, GenerateOptions } from '../run/generate.js';
import { print, printDiagnostics, printJson, shortPath } from './output.js';
import { type SelectionFlags, toSelection, withSelection } from './selection.js';

type Flags = SelectionFlags & Pick<GenerateOptions, 'dryRun' | 'force' | 'strict'>;

const CHANGES = ['created', 'updated', 'removed'] as const;

export function addGenerate(program: Command): void {
  withSelection(program.command('generate').description('generate SDKs'))
    .option('--dry-run', 'list what would change, and write nothing')
    .option('--force', 'overwrite edited and unknown files that are in the way')
    .option('--strict', 'fail on any warning, and write nothing')
    .action(async (spec: string | undefined, flags: Flags) => {
      const { generate } = await import('../run/generate.js');
      const result = await generate(toSelection(spec, flags));
      process.exitCode = result.ok ? 0 : 1;
      if (flags.json) return printJson(result);
      printDiagnostics(result.diagnostics, { all: !result.ok });
      if (!result.ok) print('Nothing was written, because --strict allows no warning.');
      for (const target of result.targets) printTarget(target, flags.dryRun);
    });
}

function printTarget(target: GeneratedTarget, dryRun = false): void {
  const counts = (['created', 'updated', 'unchanged', 'removed'] as const).map(
    (status) => `${target[status].length} ${status}`,
  );
  print(
    `${target.name}: ${counts.join(', ')} in ${shortPath(target.output)}${dryRun ? ' (dry run)' : ''}`,
  );
  if (!dryRun) return;
  for (const status of CHANGES) for (const path of target[status]) print(`  ${status} ${path}`);
}
