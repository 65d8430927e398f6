import { type Command, Option } from 'commander';
import { print, printDiagnostics, printJson } from './output.js';
import { type SelectionFlags, toSelection, withSelection } from './selection.js';

export function addInspect(program: Command): void {
  const description = "print the view-model; with --pack, what that pack's templates see";
  withSelection(program.command('inspect').description(description))
    .addOption(
      new Option('--format <format>', 'how to print it').choices(['json', 'yaml']).default('json'),
    )
    .action(async (spec: string | undefined, flags: SelectionFlags & { format: string }) => {
      const { inspect } = await import('../run/inspect.js');
      const { model, diagnostics } = await inspect(toSelection(spec, flags));
      printDiagnostics(diagnostics);
      if (flags.json || flags.format === 'json') return printJson(model);
      const { dump } = await import('js-yaml');
      print(dump(model).trimEnd());
    });
}
