import { groupBy } from '../../../src/collections.js';
import { printTable } from '../../support/script.js';
import { failureOf } from '../failure.js';
import { percent } from '../percent.js';
import type { Result } from '../results.js';

/** Each runtime has its own words for these. The first that matches is the cause. */
const CAUSES = {
  'A required field is missing or null': /responses: lenient/,
  'A date or a time is not in its format':
    /valid date|Datetimes provided|not a date|Expected a (date|time)/,
  'A value has another type than its schema': /Input should be|does not fit| is .+, not |Expected /,
};

/** The same for errors of one kind, whatever the language, the field and the operation. */
export function causeOf(problem: string) {
  const known = Object.entries(CAUSES).find(([, pattern]) => pattern.test(problem));
  return known?.[0] ?? failureOf('Other', problem).cause;
}

/** How many of each spec's examples decode, then the refused and the uncounted ones by cause. */
export function printReplies(results: Result[]) {
  const specs = results
    .flatMap(({ name, replies }) => (replies ? [{ spec: name, ...replies }] : []))
    .filter(({ decoded, refused, skipped }) => decoded + refused.length + skipped.length > 0);
  if (specs.length === 0) return;
  printTable([
    ['Reply examples', 'Counted', 'Decoded', 'Not counted'],
    ...specs.map(({ spec, decoded, refused, skipped }) => {
      const counted = decoded + refused.length;
      const share = counted > 0 ? ` (${percent(decoded, counted)})` : '';
      return [spec, counted, `${decoded}${share}`, skipped.length];
    }),
  ]);

  const rest = specs.flatMap(({ spec, refused, skipped }) => [
    ...refused.map(({ operation, name, problem }) => ({
      cause: causeOf(problem),
      line: `${spec}, ${operation}, ${name}: ${problem.split('\n')[0].slice(0, 200)}`,
    })),
    ...skipped.map(({ operation, name, reason }) => ({
      cause: `Not counted: ${reason}`,
      line: `${spec}, ${operation}, ${name}`,
    })),
  ]);
  const byCause = [...groupBy(rest, ({ cause }) => cause)];
  for (const [cause, group] of byCause.sort(([a], [b]) => a.localeCompare(b))) {
    console.log(`${group.length} × ${cause}`);
    for (const { line } of group) console.log(`    ${line}`);
    console.log();
  }
}
