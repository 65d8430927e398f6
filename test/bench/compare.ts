import { join } from 'node:path';
import { root } from '../support/paths.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { printTable } from '../support/script.js';
import { interleave, measure } from './measure.js';

interface Comparison {
  /** Some of `realSpecNames`. */
  specs: string[];
  /** What follows `sdkpress generate SPEC`. */
  flags: string[];
  /** Each rival's command for a spec's file. It must write within its working folder. */
  rivals(spec: string): Record<string, string[]>;
  /** The Node that runs sdkpress and the floor. */
  node?: string;
}

const seconds = (value: number) => `${value.toFixed(2)} s`;
const megabytes = (bytes: number, digits = 0) => `${(bytes / 1e6).toFixed(digits)} MB`;
const times = (ratio: number) => `${ratio.toFixed(2)}×`;

/** Prints, for each spec, a table of sdkpress, its rivals and the floor as whole processes. */
export async function compareGenerators(
  { specs, flags, rivals, node = process.execPath }: Comparison,
  { runs, match },
) {
  if (lacksRealSpecs()) return;
  for (const name of specs.filter((own) => own.includes(match))) {
    const spec = await realSpec(name);
    const sdkpress = [
      node,
      join(root, 'bin/sdkpress.js'),
      'generate',
      spec,
      '--edition=2',
      ...flags,
    ];
    const { written } = await measure(sdkpress);
    const floor = [node, join(root, 'test/bench/floor.js'), spec, String(written)];
    await compareCommands(name, { sdkpress, ...rivals(spec), floor }, runs);
  }
}

/** Prints a table of commands as whole processes, with each one's ratio to the first. */
export async function compareCommands(
  title: string,
  commands: Record<string, string[]>,
  runs: number,
) {
  const contenders = Object.values(commands).map((command) => measure.bind(undefined, command));
  const results = await interleave(contenders, runs);
  const [first] = results;
  printTable([
    [title, 'Wall', 'CPU', 'Peak memory', 'Written', 'Wall ratio', 'CPU ratio', 'Memory ratio'],
    ...results.map((own, at) => [
      Object.keys(commands)[at],
      seconds(own.wall),
      seconds(own.cpu),
      megabytes(own.memory),
      megabytes(own.written, 2),
      ...['wall', 'cpu', 'memory'].map((figure) => times(own[figure] / first[figure])),
    ]),
  ]);
}
