// `npm run corpus`. Each file in packs/ judges one pack's output; docs/benchmarks.md has the method.
import { join } from 'node:path';
import { Option, program } from 'commander';
import { root } from '../support/paths.js';
import { modulesIn, positiveInteger } from '../support/script.js';
import { printReport } from './report.js';
import { openResults } from './results.js';
import { Judge } from './run-spec.js';
import { SETS } from './sets.js';

const packs = modulesIn(join(root, 'test/corpus/packs'));
const collect = (text: string, list: string[]) => [...list, text];

const flags = program
  .name('npm run corpus --')
  .addOption(new Option('--pack <name>', 'the pack').choices(packs).default('typescript'))
  .option('--with <names>', 'add-on packs, separated by commas', (text) => text.split(','), [])
  .option('--option <key=value>', "one of the pack's options; may be repeated", collect, [])
  .addOption(new Option('--set <name>', 'the specs').choices(Object.keys(SETS)).default('sample'))
  .option('--edition <n>', 'the edition', positiveInteger, 2)
  .option('--match <text>', 'only the specs whose name holds this', '')
  .option('--limit <n>', 'only the first so many', positiveInteger)
  .option('--timeout <seconds>', 'for each spec', positiveInteger, 300)
  .option('--jobs <n>', 'how many specs run at once', positiveInteger, 1)
  .option('--thorough', 'make the slow checks too, as the real set always does')
  .option('--replies-only', 'decode the reply examples, and make no other check')
  .option('--retry', 'run the specs that failed before again')
  .parse()
  .opts();

const specs = (await SETS[flags.set]())
  .filter(({ name }) => name.toLowerCase().includes(flags.match.toLowerCase()))
  .slice(0, flags.limit);
if (specs.length === 0) program.error('No spec is selected.', { exitCode: 2 });

const thorough = flags.thorough ?? flags.set === 'real';
const { pack, repliesOnly } = flags;
if (repliesOnly && !(await import(`./packs/${pack}.ts`)).replies) {
  program.error(`Reply examples are not decoded for ${pack}.`, { exitCode: 2 });
}
const target = {
  pack,
  edition: flags.edition,
  addons: flags.with,
  options: flags.option,
  thorough,
  repliesOnly,
};
const results = openResults(target);
const isDone = (result) => result && !(flags.retry && result.failure);
const pending = specs.filter(({ name }) => !isDone(results.get(name)));
let done = specs.length - pending.length;
if (done > 0) console.error(`${done} results are from an earlier run of this same generator.`);

// An orderly exit ends the workers too.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

const queue = pending.values();
const work = async () => {
  const judge = new Judge();
  for (const spec of queue) {
    const result = await judge.run({ ...target, ...spec, home: results.folder }, flags.timeout);
    results.add(result);
    console.error(`${++done}/${specs.length} ${spec.name}: ${result.failure?.cause ?? 'passes'}`);
  }
  judge.close();
};
await Promise.all(Array.from({ length: flags.jobs }, work));

const selected = specs.map(({ name }) => results.get(name));
printReport(selected, results.folder, repliesOnly);
process.exitCode = selected.some(({ failure }) => failure) ? 1 : 0;
