import { print } from './output.js';

export function printTable(rows: [string, string][]): void {
  const columns = Math.max(...rows.map(([first]) => first.length)) + 2;
  for (const [first, second] of rows) print((first.padEnd(columns) + second).trimEnd());
}
