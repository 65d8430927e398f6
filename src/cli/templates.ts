import type { Command } from 'commander';
import type { Diagnostic } from '../diagnostics.js';
import type { TemplateSelection } from '../overrides/job.js';
import { defuse } from './annotations.js';
import { count, print, printDiagnostics, printResult, shortPath } from './output.js';
import { addNames, type SelectionFlags, toSelection, withSelection } from './selection.js';
import { printTable } from './table.js';

type Flags = TemplateSelection & { json?: boolean; dryRun?: boolean };

const NAMES = 'such as property, partials/property.hbs, runtime/retry.ts or zod/schema';

const jobs = () => import('../run/templates.js');

export function addTemplates(program: Command): void {
  const templates = program
    .command('templates')
    .description("work with overrides of a pack's files");
  const command = (name: string, description: string): Command =>
    templates
      .command(name)
      .description(description)
      .option(
        '-p, --pack <name>',
        'a built-in pack, a folder or an npm package (default: typescript)',
      )
      .option('--with <names>', 'add-on packs, separated by commas', addNames)
      .option('--templates <dir>', "the folder of overrides (default: the config's)")
      .option('-c, --config <file>', 'the config file (default: sdkpress.config.*)')
      .option('-t, --target <name>', 'a target of the config; may be repeated', addNames)
      .option('--json', 'print the result and diagnostics as JSON');

  command('list', "list a pack's templates and runtime files, and your overrides").action(list);
  const description = 'name the template that wrote a line of an SDK';
  withSelection(
    templates.command('which').description(description).argument('<place>', 'FILE:LINE'),
  ).action(async (place: string, spec: string | undefined, flags: SelectionFlags) => {
    const { which } = await import('../run/which.js');
    report(
      await which(place, toSelection(spec, flags)),
      flags,
      ({ templates: found, eject: command }) => {
        printTable(
          found.map(({ name, purpose }, at) => [at > 0 ? `  within ${name}` : name, purpose]),
        );
        print(
          command
            ? `\nTo change it: ${command}`
            : `\nIt is yours: ${shortPath(found[0]?.path ?? '')}`,
        );
      },
    );
  });
  command('eject', "copy a pack's file into your folder, and record its base")
    .argument('<names...>', NAMES)
    .action(eject);
  command('diff', 'show what your overrides change')
    .argument('[names...]', NAMES)
    .option('--upstream', "show the pack's changes since each base instead")
    .action(diff);
  command('upgrade', "merge the pack's changes into your overrides")
    .argument('[names...]', NAMES)
    .option('--dry-run', 'say what would happen, and write nothing')
    .action(upgrade);
  command('lint', 'check templates for unknown names and unescaped spec text')
    .option('--strict', 'fail on any warning')
    .action(lint);
}

async function list(flags: Flags): Promise<void> {
  report(await (await jobs()).listTemplates(flags), flags, ({ targets }) => {
    for (const { name, templates } of targets) {
      if (targets.length > 1) print(`${name}:`);
      const indent = targets.length > 1 ? '  ' : '';
      printTable(
        templates.map((template) => [
          indent + template.name,
          template.state === 'pack' ? template.purpose : `${template.state}  ${template.purpose}`,
        ]),
      );
    }
  });
}

async function eject(names: string[], flags: Flags): Promise<void> {
  report(await (await jobs()).ejectTemplates({ ...flags, names }), flags, ({ templates }) => {
    for (const { path } of templates) print(`ejected: ${shortPath(path)}`);
  });
}

async function diff(names: string[], flags: Flags): Promise<void> {
  report(await (await jobs()).diffTemplates({ ...flags, names }), flags, ({ templates }) => {
    for (const template of templates) print(defuse(template.diff.trimEnd()));
    if (templates.length === 0) console.error('No changes.');
  });
}

async function upgrade(names: string[], flags: Flags): Promise<void> {
  report(await (await jobs()).upgradeTemplates({ ...flags, names }), flags, ({ templates }) => {
    const touched = templates.filter(({ status }) => status !== 'current');
    for (const { status, path } of touched) print(`${status}: ${shortPath(path)}`);
    const note = flags.dryRun ? ' (dry run: nothing was written)' : '';
    print(`${count(templates.length - touched.length, 'override')} already up to date${note}`);
  });
}

async function lint(flags: Flags): Promise<void> {
  report(await (await jobs()).lintTemplates(flags), flags, ({ diagnostics }) => {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    print(`${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`);
  });
}

function report<Result extends { ok: boolean; diagnostics: Diagnostic[] }>(
  result: Result,
  { json }: Flags,
  show: (result: Result) => void,
): void {
  process.exitCode = result.ok ? 0 : 1;
  if (json) {
    printResult(result);
    return;
  }
  printDiagnostics(result.diagnostics, { all: true });
  show(result);
}
