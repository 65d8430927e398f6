import { beforeAll, describe, it, vi } from 'vitest';
import type { Job, Outcome } from './protocol.js';
import { Stage } from './stage.js';
import { loadTable, OPTIONS, SETTINGS, specPath, type WireCase } from './table.js';
import { verify } from './verify.js';
import { parseExact } from './wire-json.js';

export interface Driver {
  name: string;
  /** Runs the job in another process, without blocking this one, and gives what that printed. */
  run(job: Job): Promise<string>;
  /** The cases that this language cannot meet: the reason, by id. */
  unsupported?: Record<string, string>;
  /** False where a decoded value does not know the name of its type. */
  tellsVariants?: boolean;
  /** False where a type cannot hold a reply that lacks a required field. */
  forgiving?: boolean;
  /** False where SDKs are for apps, which cannot keep a webhook's secret. */
  webhooks?: boolean;
  /** The edition that its SDKs are generated under. */
  edition?: 1 | 2;
}

/** Plays these cases to a driver. It gives a function that throws if the case of an id failed. */
export async function perform(
  cases: WireCase[],
  { run, tellsVariants = true, edition = 1 }: Omit<Driver, 'name'>,
) {
  const stages = await Promise.all(cases.map((testCase) => new Stage(testCase).open()));
  const job: Job = {
    version: 1,
    specs: Object.fromEntries(cases.map(({ spec }) => [spec, specPath(spec)])),
    settings: Object.fromEntries(cases.map(({ spec }) => [spec, { edition, ...SETTINGS[spec] }])),
    options: OPTIONS,
    cases: stages.map(({ testCase: { id, spec, client, concurrent, calls } }) => ({
      id,
      spec,
      client,
      concurrent,
      calls,
    })),
  };
  for (const [name, value] of stages.flatMap(({ testCase }) => Object.entries(testCase.env ?? {})))
    vi.stubEnv(name, value);
  const printed = await run(job).finally(() => {
    vi.unstubAllEnvs();
    return Promise.all(stages.map((stage) => stage.close()));
  });
  const lines = printed.split('\n').filter((line) => line.startsWith('{'));
  const outcomes = lines.map((line) => parseExact(line) as Outcome);
  return (id: string) => {
    const stage = stages.find(({ testCase }) => testCase.id === id);
    if (!stage) throw new Error(`${id} was not run.`);
    verify(stage, outcomes, tellsVariants);
  };
}

/** Declares one test for each case in the table. The driver runs once, for all of them. */
export function wireSuite(driver: Driver) {
  const { name, unsupported = {}, forgiving = true, webhooks = true, edition = 1 } = driver;
  const table = loadTable().filter(
    (one) =>
      one.forgiving !== !forgiving &&
      (one.edition ?? edition) === edition &&
      (webhooks || !one.id.startsWith('webhooks/')),
  );
  const stray = Object.keys(unsupported).find((id) => !table.some((one) => one.id === id));
  if (stray) throw new Error(`${name} lists ${stray} as unsupported, but there is no such case.`);

  describe(name, () => {
    let check: (id: string) => void;
    beforeAll(async () => {
      check = await perform(
        table.filter(({ id }) => !unsupported[id]),
        driver,
      );
    });
    for (const { id } of table) {
      it(id, ({ skip }) => (unsupported[id] ? skip(unsupported[id]) : check(id)));
    }
  });
}
