import type { Command } from 'commander';
import type { PackInfo } from '../run/list-packs.js';
import { print, printJson } from './output.js';

export function addPacks(program: Command): void {
  program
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

function printTable(rows: [string, string][]): void {
  const columns = Math.max(...rows.map(([first]) => first.length)) + 2;
  for (const [first, second] of rows) print(first.padEnd(columns) + second);
}
