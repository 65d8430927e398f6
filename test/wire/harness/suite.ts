import { join } from 'node:path';
import { beforeAll, describe, it, vi } from 'vitest';
import { loadPack } from '../../../src/pack/load.js';
import type { Job } from '../../../src/pack/wire-protocol.js';
import { runDriver, testRuleOf } from '../../../src/run/test-pack.js';
import { casesFor, type Driver, perform } from '../../../src/wire/perform.js';
import { expandCase, loadTable } from '../../../src/wire/table.js';
import { COUNT, hostileApi, SEED } from '../../hostile/api.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { webhookCases } from './webhook-cases.js';

const hostile = hostileApi(SEED, COUNT);

/** With the rows that need this repository's tools, and so are not in the package. */
export function wholeTable() {
  return loadTable().concat(
    Object.entries(webhookCases).map(([id, one]) => expandCase(id, one)),
    hostile.cases.map((one, at) => expandCase(`hostile/${at}`, one)),
  );
}

/** Each test process has its own copy, since several run at once. */
function writeHostileSpec() {
  const folder = workFolder(`wire-hostile-${process.env.VITEST_POOL_ID}`);
  return join(writeFiles(folder, { 'api.json': JSON.stringify(hostile.spec) }), 'api.json');
}

/** The driver that a pack ships for `packs test`, with these options on top of its own. */
export async function packDriver(name: string, options = {}) {
  const pack = await loadPack(name, root);
  let folder: string | undefined;
  return {
    ...testRuleOf(pack),
    run(job: Job, style?: string) {
      // Styles share the folder, and so the build.
      folder ??= workFolder(['wire', name, ...Object.values(options)].join('-'));
      return runDriver(pack, job, folder, options, style);
    },
  };
}

/** Declares one test for each case in the table. The driver runs once, for all of them. */
export function wireSuite(driver: Driver & { name: string }) {
  const { name, unsupported = {} } = driver;
  const table = casesFor(wholeTable(), driver);
  const stray = Object.keys(unsupported).find((id) => !table.some((one) => one.id === id));
  if (stray) throw new Error(`${name} lists ${stray} as unsupported, but there is no such case.`);
  const run = (job: Job) => {
    for (const [variable, value] of Object.entries(job.env)) vi.stubEnv(variable, value);
    return driver.run(job).finally(() => vi.unstubAllEnvs());
  };

  describe(name, () => {
    let check: (id: string) => void;
    beforeAll(async () => {
      const cases = table.filter(({ id }) => !unsupported[id]);
      check = await perform(cases, { ...driver, run, specs: { hostile: writeHostileSpec() } });
    });
    for (const { id } of table) {
      it(id, ({ skip }) => (unsupported[id] ? skip(unsupported[id]) : check(id)));
    }
  });
}
