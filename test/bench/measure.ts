import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { findProgram } from '../support/toolchain.js';

const NO_CACHE = { NODE_DISABLE_COMPILE_CACHE: '1', JITI_FS_CACHE: 'false' };

/**
 * Runs a command in an empty folder, where it has to write its output; `OUTPUT` names it too.
 * Times are in seconds and sizes in bytes. GNU time reads the kernel's figures, so any language is
 * measured in one way.
 */
export async function measure(command: string[]) {
  const time = findProgram('gtime', 'time');
  if (!time) throw new Error("Benchmarks need GNU time: Debian's package is `time`.");
  const folder = mkdtempSync(join(tmpdir(), 'sdkpress-bench-'));
  const [cwd, usage] = [join(folder, 'run'), join(folder, 'usage')];
  mkdirSync(cwd);
  try {
    const start = performance.now();
    await execa(time, ['-f', '%U %S %M', '-o', usage, ...command], {
      cwd,
      env: { ...NO_CACHE, OUTPUT: cwd },
      stdin: 'ignore',
    });
    const wall = (performance.now() - start) / 1000;
    const [user, system, kilobytes] = readFileSync(usage, 'utf8').split(' ').map(Number);
    const written = readdirSync(cwd, { recursive: true, encoding: 'utf8' })
      .map((path) => statSync(join(cwd, path)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
    if (written === 0) throw new Error(`Nothing was written by: ${command.join(' ')}`);
    return { wall, cpu: user + system, memory: kilobytes * 1024, written };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * The median of each figure that each contender gives. They take turns, and a different one starts
 * each round, so that a busy moment falls on all of them.
 */
export async function interleave(
  contenders: (() => Promise<Record<string, number>>)[],
  runs: number,
) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const turn of contenders.keys()) {
      const at = (round + turn) % contenders.length;
      samples[at].push(await contenders[at]());
    }
  }
  return samples.map((own) =>
    Object.fromEntries(Object.keys(own[0]).map((key) => [key, median(own.map((one) => one[key]))])),
  );
}

function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
