import { printTable } from '../support/script.js';
import type { Verdict } from './judge.js';
import type { Server } from './server.js';

/** A pack's verdict for each server, or the error that kept its programs from running. */
export type Outcome = Map<string, Verdict> | Error;

/** Prints the table and the failures, and says whether all went as expected. */
export function printReport(servers: Map<string, Server>, outcomes: Map<string, Outcome>) {
  const packs = [...outcomes.keys()];
  const verdictOf = (server: string, pack: string) => {
    const outcome = outcomes.get(pack);
    return outcome instanceof Map ? outcome.get(server) : undefined;
  };

  const rows = [...servers].map(([name, { calls }]) => [
    name,
    ...packs.map((pack) => {
      const verdict = verdictOf(name, pack);
      return verdict ? `${verdict.worked}/${calls.length}` : 'not run';
    }),
  ]);
  printTable([['Calls that worked', ...packs], ...rows]);

  for (const [name, { expectedFailures }] of servers) {
    for (const { call, cause } of expectedFailures) {
      const seen = packs.filter((pack) => verdictOf(name, pack)?.expected.includes(call));
      if (seen.length > 0) console.log(`Expected: ${name}, ${call} (${seen.join(', ')}). ${cause}`);
    }
  }

  const surprises = [...outcomes].flatMap(([pack, outcome]) =>
    outcome instanceof Map
      ? [...outcome].flatMap(([name, it]) =>
          it.surprises.map((text) => `${name}, ${pack}, ${text}`),
        )
      : [`${pack}: ${outcome.message}`],
  );
  for (const surprise of surprises) console.log(`Unexpected: ${surprise}`);
  return surprises.length === 0;
}
