import { readdirSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';

/** The names of the modules in a folder that serves as a registry. */
export function modulesIn(folder: string) {
  return readdirSync(folder).flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
}

/** For commander: reads a flag's value as a whole number above zero. */
export function positiveInteger(text: string) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above zero.');
}

/** Prints rows as a Markdown table, with the first as its head. */
export function printTable(rows: unknown[][]) {
  const widths = rows[0].map((_, at) =>
    Math.max(3, ...rows.map((row) => `${row[at] ?? ''}`.length)),
  );
  const line = (row: unknown[]) =>
    `| ${widths.map((width, at) => `${row[at] ?? ''}`.padEnd(width)).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}\n`);
}
