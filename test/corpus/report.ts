import { relative } from 'node:path';
import { groupBy } from '../../src/collections.js';
import { printTable } from '../support/script.js';
import { percent } from './percent.js';
import { printReplies } from './replies/report.js';
import type { Result } from './results.js';

const MOST_FALLBACK_ROWS = 20;

export function printReport(results: Result[], folder: string, repliesOnly: boolean) {
  if (!repliesOnly) printFigures(results);
  printReplies(results);

  const failed = results.filter(({ failure }) => failure);
  const byCause = [...groupBy(failed, ({ failure }) => failure.cause)];
  for (const [cause, group] of byCause.sort((a, b) => b[1].length - a[1].length)) {
    console.log(`${group.length} × ${cause}`);
    for (const { name, failure } of group) {
      console.log(`    ${name}: ${failure.detail.split('\n')[0].slice(0, 200)}`);
    }
    console.log();
  }
  console.log(`Each result, and the output of each failure, is in ${relative('.', folder)}.`);
}

function printFigures(results: Result[]) {
  const sum = (figure: (result: Result) => number | undefined) =>
    results.reduce((total, result) => total + (figure(result) ?? 0), 0);
  const passed = results.filter(({ failure }) => !failure).length;
  printTable([
    ['Figure', 'Count'],
    ['Specs', results.length],
    ['Generated', results.filter(({ warnings }) => warnings).length],
    ['Passed', `${passed} (${percent(passed, results.length)})`],
    ['Operations in the specs', sum(({ operations }) => operations)],
    ['Methods in the SDKs that compile', sum(({ methods }) => methods)],
    ['Untyped values', sum(({ untyped }) => untyped)],
    ['Untyped although the spec gives a type', sum(({ fallbacks }) => fallbacks?.length)],
  ]);

  const codes = new Set(results.flatMap(({ warnings = {} }) => Object.keys(warnings)));
  printRanking(
    ['Warning', 'Count', 'Specs'],
    [...codes].map((code) => [
      code,
      sum(({ warnings }) => warnings?.[code]),
      results.filter(({ warnings }) => warnings?.[code]).length,
    ]),
  );
  printRanking(
    ['Specs with the most fallbacks', 'Count', 'First place'],
    results
      .filter(({ fallbacks }) => fallbacks?.length)
      .map(({ name, fallbacks }) => [name, fallbacks.length, fallbacks[0]]),
    MOST_FALLBACK_ROWS,
  );
}

function printRanking(head: string[], rows, most = Infinity) {
  if (rows.length > 0) printTable([head, ...rows.sort((a, b) => b[1] - a[1]).slice(0, most)]);
}
