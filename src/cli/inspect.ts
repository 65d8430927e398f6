import { type Command, Option } from 'commander';
import { print, printDiagnostics, printJson } from './output.js';
import { type SelectionFlags, toSelection, withSelection } from './selection.js';

export function addInspect(program: Command): void {
  const description = "print the view-model; with --pack, what that pack's templates see";
  withSelection(program.command('inspect').description(description))
    .addOption(
      new Option('--format <format>', 'how to print it').choices(['json', 'yaml']).default('json'),
    )
    .option('--template <name>', 'only what this template or partial sees')
    .option('--match <text>', 'with --template: where it writes this text, and not its first use')
    .action(
      async (
        spec: string | undefined,
        flags: SelectionFlags & { format: string; template?: string; match?: string },
      ) => {
        const { inspect, inspectTemplate } = await import('../run/inspect.js');
        const selection = toSelection(spec, flags);
        const { model, diagnostics } =
          flags.template === undefined
            ? await inspect(selection)
            : await inspectTemplate(selection, flags.template, flags.match);
        printDiagnostics(diagnostics);
        if (flags.json || flags.format === 'json') return printJson(model);
        const { dump } = await import('js-yaml');
        print(dump(model).trimEnd());
      },
    );
}
