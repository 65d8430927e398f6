import { isAbsolute } from 'node:path';
import type { Command } from 'commander';
import type { PackInfo } from '../run/list-packs.js';
import { count, print, printJson, shortPath } from './output.js';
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
    .action(async (name: string) => {
      const { createPack } = await import('../run/create-pack.js');
      const result = await createPack({ name });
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
