import type { Server } from './server.js';

export interface Verdict {
  worked: number;
  /** The calls that failed just as the server's module says that they must. */
  expected: string[];
  surprises: string[];
}

/** Compares what a program printed with the calls that it had to make. */
export function judge(
  { calls, expectedFailures }: Pick<Server, 'calls' | 'expectedFailures'>,
  pack: string,
  output: string,
) {
  const verdict: Verdict = { worked: 0, expected: [], surprises: [] };
  const lines = new Set(output.split(/\r?\n/).filter(Boolean));
  for (const call of calls) {
    const line = [...lines].find((it) => it === `ok ${call}` || it.startsWith(`failed ${call}: `));
    if (!line) {
      verdict.surprises.push(`${call}: the program did not make this call`);
      continue;
    }
    lines.delete(line);
    const expected = expectedFailures.find((it) => it.call === call)?.errors[pack];
    const error = line === `ok ${call}` ? undefined : line.slice(`failed ${call}: `.length);
    if (error === undefined) {
      if (expected) verdict.surprises.push(`${call}: it worked, but is listed as a failure`);
      else verdict.worked++;
    } else if (expected?.test(error)) verdict.expected.push(call);
    else verdict.surprises.push(`${call}: ${error}${expected ? ` (expected ${expected})` : ''}`);
  }
  for (const line of lines) verdict.surprises.push(`the program also printed: ${line}`);
  return verdict;
}
