import type { Command } from 'commander';
import { groupBy } from '../collections.js';
import type { MigrateOptions, MigrateResult } from '../run/migrate.js';
import { print, printable, printResult, shortPath } from './output.js';

export function addMigrate(program: Command): void {
  program
    .command('migrate')
    .description('write a config from that of Stainless, Fern or Speakeasy')
    .argument('[file]', 'their config, or its folder (default: the one nearby)')
    .option('-i, --input <spec>', 'a path or an http(s) URL (default: the spec beside the config)')
    .option('--json', 'print the report as JSON')
    .action((file: string | undefined, flags: MigrateOptions) => runMigrate({ ...flags, file }));
}

export async function runMigrate(options: MigrateOptions & { json?: boolean }): Promise<void> {
  const { migrate } = await import('../run/migrate.js');
  const result = await migrate(options);
  if (options.json) printResult(result);
  else for (const line of reportOf(result)) print(printable(line));
}

function reportOf({
  vendor,
  written,
  carried,
  left,
  variables,
  differences,
}: MigrateResult): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
  return [
    `Wrote ${written.map(shortPath).join(' and ')}, from ${vendor}'s config.`,
    ...section('Carried over', carried),
    ...section(
      'Not carried over',
      [...groupBy(left, ({ advice }) => advice)].flatMap(([advice, settings]) => [
        ...settings.map(
          ({ file, line, setting }) => `${shortPath(file)}${line ? `:${line}` : ''}  ${setting}`,
        ),
        `  ${advice}`,
      ]),
    ),
    ...section(
      'Environment variables that the SDKs read',
      variables.length > 0 ? variables : ['None'],
    ),
    ...section(
      'Calls that read differently now',
      differences.flatMap(({ kind, pack, before, after }) => [
        `${kind} (${pack})`,
        `  before: ${before}`,
        `  after:  ${after}`,
      ]),
    ),
    '',
    'Run `sdkpress generate` to make the SDKs.',
  ];
}
