// `npm run bench`. Each file in benchmarks/ is one benchmark; docs/benchmarks.md has the method.
import { cpus } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { root } from '../support/paths.js';
import { modulesIn, positiveInteger } from '../support/script.js';

const folder = join(root, 'test/bench/benchmarks');
const all = modulesIn(folder);

program
  .name('npm run bench --')
  .addArgument(new Argument('[names...]', 'the benchmarks to run (default: all)').choices(all))
  .option('--runs <n>', 'how often each contender is measured', positiveInteger, 5)
  .option('--match <text>', 'only the specs whose name holds this', '')
  .parse();

const { runs, match } = program.opts();
console.log(`${cpus().length} cores of ${cpus()[0]?.model}. Medians of ${runs} runs.\n`);
for (const name of program.args.length > 0 ? program.args : all) {
  const { run } = await import(join(folder, `${name}.ts`));
  console.log(`## ${name}\n`);
  await run({ runs, match: match.toLowerCase() });
}
