import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { goComplaints } from '../../support/go.js';
import type { Generated } from '../worker.js';

export const options = ['package=true'];

export const compile = ({ output }: Generated) => goComplaints(output);

/** An operation's methods all hand the runtime the same description. */
export async function countMethods({ output }: Generated) {
  const uses = readdirSync(output)
    .filter((file) => file.endsWith('.go'))
    .map((file) => readFileSync(join(output, file), 'utf8'))
    .flatMap((text) => [...text.matchAll(/^\treturn .*\(ctx, c\.core, &(\S+),/gm)]);
  return new Set(uses.map(([, descriptor]) => descriptor)).size;
}
