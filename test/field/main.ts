// `npm run field`. servers/ has a module for each server, packs/ one for each language, and
// programs/ the calls. docs/field.md has the method.
import { join } from 'node:path';
import { Option, program } from 'commander';
import { root } from '../support/paths.js';
import { modulesIn } from '../support/script.js';
import { mendServers } from './mend.js';
import type { Pack } from './pack.js';
import { type Outcome, printReport } from './report.js';
import { runPack } from './run-pack.js';
import type { Server } from './server.js';

function choice(flag: string, folder: string) {
  const names = modulesIn(join(root, 'test/field', folder));
  return new Option(`${flag} <names...>`, `the ${folder}`).choices(names).default(names, 'all');
}

/** One at a time, as jiti can hand out a shared module before it has finished loading. */
async function load<T>(folder: string, names: string[]) {
  const modules = new Map<string, T>();
  for (const name of names) modules.set(name, (await import(`./${folder}/${name}.ts`)).default);
  return modules;
}

const flags = program
  .name('npm run field --')
  .addOption(choice('--server', 'servers'))
  .addOption(choice('--pack', 'packs'))
  .option('--mend', 'mend each spec from recorded traffic first, and make the calls that needed it')
  .parse()
  .opts();

// An orderly exit ends the servers too.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

const given = await load<Server>('servers', flags.server);
const servers = flags.mend ? await mendServers(given) : given;
const outcomes = new Map<string, Outcome>();
for (const [name, pack] of await load<Pack>('packs', flags.pack)) {
  console.error(`${name}: generating, building and calling…`);
  outcomes.set(name, await runPack(name, pack, servers, flags.mend).catch((error: Error) => error));
}
process.exitCode = printReport(servers, outcomes) ? 0 : 1;
