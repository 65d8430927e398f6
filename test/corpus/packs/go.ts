import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { View } from '../../../template-packs/go/language/view.js';
import { writeReferencePackage } from '../../go/reference.js';
import { go, goComplaints } from '../../support/go.js';
import { writeFiles } from '../../support/paths.js';
import { driverSource, type ReplyDecoder } from '../replies/decode.js';
import type { Generated } from '../worker.js';

export const options = ['package=true'];

export const compile = ({ output }: Generated) => goComplaints(output);

export const build = async ({ output }: Generated) => (await go(output, ['build', './...'])).all;

export async function compileReference({ output }: Generated) {
  const [, path] = /^module (\S+)/.exec(readFileSync(join(output, 'go.mod'), 'utf8'));
  writeReferencePackage(output, path);
  return (await go(output, ['vet', './reference'])).all;
}

/** An operation's methods all hand the runtime its description, or one that is derived from it. */
export async function countMethods({ output }: Generated) {
  const source = readdirSync(output)
    .filter((file) => file.endsWith('.go'))
    .map((file) => readFileSync(join(output, file), 'utf8'))
    .join('\n');
  const namesIn = (pattern: RegExp) => [...source.matchAll(pattern)].map(([, name]) => name);
  const used = new Set(namesIn(/^\treturn .*\(ctx, c\.core, &(\S+),/gm));
  return namesIn(/^var (\S+) = operationSpec\{/gm).filter((name) => used.has(name)).length;
}

export const replies: ReplyDecoder = {
  async run(folder, operations: View['operations']) {
    const output = join(folder, 'sdk');
    const routes = operations.map(({ id, methods }) => {
      const { expression, descriptor } = methods.find(({ kind }) => kind === 'withResponse');
      return `${JSON.stringify(id)}: corpusRoute[${expression}](&${descriptor}),`;
    });
    const [clause] = /^package \w+$/m.exec(readFileSync(join(output, 'runtime_call.go'), 'utf8'));
    const source = driverSource('driver_test.go')
      .replace('package sdk', clause)
      .replace('// ROUTES', () => routes.join('\n'));
    writeFiles(output, { 'driver_test.go': source });
    const { failed, all } = await go(output, ['test', '-count=1', '-vet=off', '.']);
    if (failed) throw new Error(all);
  },
};
