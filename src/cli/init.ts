import { type Command, Option } from 'commander';
import type { InitFlags } from './init/choices.js';
import { addNames, addOption } from './selection.js';

export function addInit(program: Command): void {
  const ci = new Option('--ci <service>', 'a CI job to add (default: for the service in use)');
  program
    .command('init')
    .description('set up a project: write a config, and generate')
    .option('-y, --yes', 'ask nothing; take the flags and the defaults')
    .option('-i, --input <spec>', 'a path or an http(s) URL (default: the spec nearby)')
    .option('-p, --pack <names>', "packs, separated by commas (default: the project's)", addNames)
    .option(
      '-o, --output <dir>',
      "the SDK's folder; with several packs, the folder that holds theirs",
    )
    .option('--with <names>', 'add-on packs, separated by commas', addNames)
    .option('--option <key=value>', "one of the pack's options; may be repeated", addOption)
    .option('--hook <name>', "a pack's hook (default: the project's formatter)", addNames)
    .option('--no-hooks', 'set up no hook')
    .addOption(ci.choices(['github', 'gitlab', 'none']))
    .option(
      '--ci-source <place>',
      'a tarball, wheel or pinned git URL from which CI installs sdkpress',
    )
    .option('--no-generate', 'write the config only')
    .option('--force', 'replace an existing config and CI job')
    .action(async (flags: InitFlags) => {
      const { init } = await import('./init/init.js');
      await init(flags, process.cwd());
    });
}
