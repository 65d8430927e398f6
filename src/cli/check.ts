import type { Command } from 'commander';
import { count, print, printDiagnostics, printJson, shortPath } from './output.js';
import { type SelectionFlags, toSelection, withSelection } from './selection.js';

export function addCheck(program: Command): void {
  withSelection(
    program.command('check').description('fail if an SDK is out of date; changes nothing'),
  )
    .option('--strict', 'fail on any warning')
    .action(async (spec: string | undefined, flags: SelectionFlags & { strict?: boolean }) => {
      const { check } = await import('../run/check.js');
      const result = await check(toSelection(spec, flags));
      process.exitCode = result.ok ? 0 : 1;
      if (flags.json) return printJson(result);
      printDiagnostics(result.diagnostics, { all: flags.strict });
      for (const { name, output, differences } of result.targets) {
        for (const { path, state, diff } of differences) {
          print(`${state}: ${path}`);
          if (diff) print(diff.trimEnd());
        }
        const verdict =
          differences.length === 0
            ? 'is up to date'
            : `has ${count(differences.length, 'file')} out of date; run \`sdkpress generate\``;
        print(`${name}: ${shortPath(output)} ${verdict}`);
      }
    });
}
