import type { Command } from 'commander';
import { count, print, printDiagnostics, printResult } from './output.js';
import { type SelectionFlags, toSelection, withSelection } from './selection.js';

export function addValidate(program: Command): void {
  withSelection(program.command('validate').description('list the problems in a spec and a config'))
    .option('--strict', 'fail on any warning')
    .action(async (spec: string | undefined, flags: SelectionFlags & { strict?: boolean }) => {
      const { validate } = await import('../run/validate.js');
      const result = await validate(toSelection(spec, flags));
      process.exitCode = result.ok ? 0 : 1;
      if (flags.json) return printResult(result);
      printDiagnostics(result.diagnostics, { all: true });
      const errors = result.diagnostics.filter(({ severity }) => severity === 'error').length;
      print(`${count(errors, 'error')}, ${count(result.diagnostics.length - errors, 'warning')}`);
    });
}
