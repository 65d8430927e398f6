import { isAbsolute } from 'node:path';
import type { Command } from 'commander';
import { groupBy } from '../collections.js';
import type { PackInfo } from '../run/list-packs.js';
import type { TestPackOptions, TestPackResult } from '../run/test-pack.js';
import { count, print, printable, printJson, shortPath } from './output.js';
import { addNames, addOption } from './selection.js';
import { printTable } from './table.js';

export function addPacks(program: Command): void {
  const command = program
    .command('packs')
    .description("list the packs, or one pack's options")
    .argument('[name]', 'a built-in pack, a folder or an npm package')
    .option('--json', 'print the result as JSON')
    .action(async (name: string | undefined, flags: { json?: boolean }) => {
      const { listPacks } = await import('../run/list-packs.js');
      const packs = await listPacks({ name });
      if (flags.json) return printJson(packs);
      printTable(packs.map((pack) => [pack.name, describe(pack)]));
      if (name === undefined) return print("\n`sdkpress packs NAME` lists a pack's options.");
      for (const pack of packs) {
        printOptions(pack);
        printHooks(pack);
      }
    });
  command
    .command('new')
    .description('start a pack of your own, with a test')
    .argument('<name>', "its folder, whose name is also its npm package's")
    .option('--client', 'start from an SDK on the client plan, with a driver for `packs test`')
    .action(async (name: string, { client }: { client?: boolean }) => {
      const { createPack } = await import('../run/create-pack.js');
      const result = await createPack({ name, client });
      if (command.opts().json) return printJson(result);
      const folder = shortPath(result.folder);
      const path = isAbsolute(folder) || folder === '.' ? folder : `./${folder}`;
      print(`Made ${count(result.files.length, 'file')} in ${folder}.\n`);
      printTable([
        ['  Try it:', `sdkpress generate SPEC --pack ${path} --output out`],
        ['  Test it:', `cd ${folder} && npm install && npm test`],
      ]);
    });
  command
    .command('test')
    .description("run the wire suite on a client pack's SDKs")
    .argument('[dir]', 'a folder, a built-in pack or an npm package', '.')
    .option('--topic <names>', 'only these topics or cases, such as retries', addNames)
    .option('--option <key=value>', "one of the pack's options; may be repeated", addOption)
    .option('--keep <dir>', 'leave the SDKs in this folder')
    .action(
      async (
        pack: string,
        flags: Omit<TestPackOptions, 'pack'> & { option?: Record<string, unknown> },
      ) => {
        const { testPack } = await import('../run/test-pack.js');
        const result = await testPack({ ...flags, pack, options: flags.option });
        process.exitCode = result.ok ? 0 : 1;
        if (command.opts().json) printJson(result);
        else printCases(result);
      },
    );
  command
    .command('schema')
    .description("write view.schema.json from a language module's types, for `templates lint`")
    .argument('[dir]', "a pack's folder, or a templates folder", '.')
    .action(async (folder: string) => {
      const { writeViewSchema } = await import('../run/write-view-schema.js');
      const result = await writeViewSchema({ folder });
      if (command.opts().json) printJson(result);
      else print(`Wrote ${shortPath(result.file)}`);
    });
}

function printCases({ cases }: TestPackResult): void {
  for (const [topic, own] of groupBy(cases, ({ id }) => id.split('/')[0])) {
    const passed = own.filter(({ status }) => status === 'passed');
    print(`${topic}: ${passed.length} of ${own.length}`);
    for (const { id, status, reason = '' } of own.filter((one) => !passed.includes(one))) {
      const lines = reason
        .split('\n')
        .slice(0, 3)
        .map((line) => printable(line.slice(0, 300)));
      print(`  ${status} ${id}: ${lines.join('\n  ')}`);
    }
  }
  const failed = cases.filter(({ status }) => status === 'failed').length;
  print(`\n${count(cases.length, 'case')}, ${failed} failed.`);
}

function describe({ description, addonFor }: PackInfo): string {
  return addonFor ? `${description} (add-on for ${addonFor})` : description;
}

function printOptions({ options }: PackInfo): void {
  const rows = Object.entries(options).map(([key, rule]): [string, string] => {
    const fallback = rule.default === undefined ? '' : ` Default: ${JSON.stringify(rule.default)}.`;
    return [`  ${key}=${rule.choices?.join('|') ?? `<${rule.type}>`}`, rule.description + fallback];
  });
  if (rows.length > 0) print('\nOptions:');
  printTable(rows);
}

function printHooks({ hooks }: PackInfo): void {
  const rows = Object.entries(hooks).map(([name, text]): [string, string] => [`  ${name}`, text]);
  if (rows.length > 0) print('\nHooks:');
  printTable(rows);
}
