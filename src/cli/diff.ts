import { type Command, Option } from 'commander';
import type { Edition } from '../editions.js';
import { defuse } from './annotations.js';
import { print, printJson } from './output.js';
import { addNames, addOption, type SelectionFlags, toEdition } from './selection.js';

type Flags = SelectionFlags & { format: 'text' | 'markdown' | 'json'; toEdition?: Edition };

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description(
      "list what a change to the spec does to the SDK; fails if it breaks the SDK's users",
    )
    .argument('<old>', 'a path, an http(s) URL, - or git:REV:path')
    .argument('<new>', 'the same')
    .option('-p, --pack <name>', 'the pack whose names to use (default: typescript)')
    .option(
      '--edition <number>',
      "the edition of both sides (default: the config's, or 1)",
      toEdition,
    )
    .option(
      '--to-edition <number>',
      'the edition of the new side, to see what a move would do',
      toEdition,
    )
    .option('--option <key=value>', "one of the pack's options; may be repeated", addOption)
    .option('-c, --config <file>', 'the config file (default: sdkpress.config.*)')
    .option(
      '-t, --target <name>',
      'the target whose settings to use (default: the first)',
      addNames,
    )
    .addOption(
      new Option('--format <format>', 'how to print it')
        .choices(['text', 'markdown', 'json'])
        .default('text'),
    )
    .option('--json', 'the same as --format json')
    .action(async (old: string, now: string, flags: Flags) => {
      const [{ diff }, { report }] = await Promise.all([
        import('../run/diff.js'),
        import('../diff/report.js'),
      ]);
      const { pack, option: options, config, target, format, json } = flags;
      const editions = { edition: flags.edition, toEdition: flags.toEdition };
      const result = await diff({ old, new: now, pack, options, config, target, ...editions });
      process.exitCode = result.ok ? 0 : 1;
      if (json || format === 'json') printJson(result);
      else print(defuse(report(result, format)));
    });
}
