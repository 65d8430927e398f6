import type { Command } from 'commander';
import type { MendOptions, MendResult } from '../run/mend.js';
import { jsonText } from '../text.js';
import { count, print, printable, printDiagnostics, printResult, shortPath } from './output.js';

const add = (text: string, texts: string[] = []): string[] => [...texts, text];

export function addMend(program: Command): void {
  program
    .command('mend')
    .description('write an overlay that makes a spec agree with real replies')
    .argument('[spec]', "a path, an http(s) URL, or - for standard input (default: the config's)")
    .option('--har <file>', 'recorded traffic; may be repeated', add)
    .option('--examples', "the spec's own examples of replies")
    .option('--reply <operation=file>', 'one saved JSON body; may be repeated', add)
    .option('--base-url <url>', 'where the API was, if the spec does not say; may be repeated', add)
    .option('-o, --output <file>', 'the overlay to write or add to (default: fixes.yaml)')
    .option('--check', 'write nothing, and fail if a reply does not fit')
    .option('-c, --config <file>', 'the config file (default: sdkpress.config.*)')
    .option('-t, --target <name>', 'a target of the config, whose spec and overlays to use')
    .option('--json', 'print the result and diagnostics as JSON')
    .action(async (input: string | undefined, flags: MendOptions & { json?: boolean }) => {
      const { mend } = await import('../run/mend.js');
      const result = await mend({ ...flags, input });
      process.exitCode = result.ok ? 0 : 1;
      if (flags.json) return printResult(result);
      printDiagnostics(result.diagnostics);
      for (const line of summaryOf(result)) print(printable(line));
    });
}

function summaryOf(result: MendResult): string[] {
  const { replies, operations, unmatched, changes, enumValues, written, configLine } = result;
  const amount = replies === 1 ? '1 reply' : `${replies} replies`;
  const others = unmatched > 0 ? ` ${count(unmatched, 'request')} fit no operation.` : '';
  const made = count(changes.length, 'change');
  const outcome = written
    ? `Wrote ${made} to ${shortPath(written)}.`
    : changes.length > 0
      ? `The spec needs ${made}.`
      : 'They all fit.';
  return [
    ...changes.map(({ pointer, description }) => `${pointer}: ${description}`),
    ...enumValues.map(
      ({ pointer, values }) => `New enum values at ${pointer}: ${values.map(jsonText).join(', ')}`,
    ),
    `Compared ${amount} of ${count(operations, 'operation')}.${others} ${outcome}`,
    ...(configLine ? ['Add this line to your config:', `  ${configLine}`] : []),
  ];
}
