import type { Edition } from '../editions.js';
import type { WireTestRule } from '../pack/manifest.js';
import type { Job, Outcome } from '../pack/wire-protocol.js';
import { Stage } from './stage.js';
import { OPTIONS, SETTINGS, specPath, type WireCase } from './table.js';
import { verify } from './verify.js';
import { parseExact } from './wire-json.js';

export interface Driver extends Omit<WireTestRule, 'driver'> {
  /** Runs the job in another process, without blocking this one, and gives what that printed. */
  run(job: Job): Promise<string>;
  /** The edition that its SDKs are generated under. */
  edition?: Edition;
  /** The paths of specs that are not the suite's own, by name. */
  specs?: Record<string, string>;
}

/** The cases that are meant for such a driver, those that it cannot meet included. */
export function casesFor(table: WireCase[], driver: Omit<Driver, 'run'>): WireCase[] {
  const { forgiving = true, webhooks = true, edition = 1 } = driver;
  return table.filter(
    (one) =>
      one.forgiving !== !forgiving &&
      (one.edition ?? edition) === edition &&
      (webhooks || !one.id.startsWith('webhooks/')),
  );
}

/** Plays these cases to a driver. It gives a function that throws if the case of an id failed. */
export async function perform(
  cases: WireCase[],
  { run, tellsVariants = true, edition = 1, specs = {} }: Driver,
): Promise<(id: string) => void> {
  const stages = await Promise.all(cases.map((testCase) => new Stage(testCase).open()));
  const job: Job = {
    version: 1,
    specs: Object.fromEntries(cases.map(({ spec }) => [spec, specs[spec] ?? specPath(spec)])),
    settings: Object.fromEntries(cases.map(({ spec }) => [spec, { edition, ...SETTINGS[spec] }])),
    options: OPTIONS,
    env: Object.assign({}, ...stages.map(({ testCase }) => testCase.env)),
    cases: stages.map(({ testCase: { id, spec, client, concurrent, calls } }) => ({
      id,
      spec,
      client,
      concurrent,
      calls,
    })),
  };
  const printed = await run(job).finally(() => Promise.all(stages.map((stage) => stage.close())));
  const lines = printed.split('\n').filter((line) => line.startsWith('{'));
  const outcomes = lines.map((line) => parseExact(line) as Outcome);
  return (id) => {
    const stage = stages.find(({ testCase }) => testCase.id === id);
    if (!stage) throw new Error(`${id} was not run.`);
    verify(stage, outcomes, tellsVariants);
  };
}
