import { type Command, Option } from 'commander';
import { defuse } from './annotations.js';
import { print, printJson } from './output.js';
import { addNames, addOption, type SelectionFlags } from './selection.js';

type Flags = SelectionFlags & { format: 'text' | 'markdown' | 'json' };

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description(
      "list what a change to the spec does to the SDK; fails if it breaks the SDK's users",
    )
    .argument('<old>', 'a path, an http(s) URL, - or git:REV:path')
    .argument('<new>', 'the same')
    .option('-p, --pack <name>', 'the pack whose names to use (default: typescript)')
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
      const result = await diff({ old, new: now, pack, options, config, target });
      process.exitCode = result.ok ? 0 : 1;
      if (json || format === 'json') printJson(result);
      else print(defuse(report(result, format)));
    });
}
