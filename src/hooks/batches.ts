import { availableParallelism } from 'node:os';

/** The characters of file names that one command line can safely hold. */
const LINE_LIMIT = process.platform === 'win32' ? 6000 : 100_000;
/** Less text than this does not pay for the start of another process. */
const TEXT_PER_PROCESS = 500_000;
const MAX_PROCESSES = 4;

/** Shares files out evenly among lanes that run side by side, each a list of command lines. */
export function batches(sizes: Map<string, number>): string[][][] {
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  const wanted = Math.floor(total / TEXT_PER_PROCESS) || 1;
  const length = Math.min(wanted, availableParallelism(), MAX_PROCESSES);
  const lanes = Array.from({ length }, () => ({ load: 0, names: [] as string[] }));
  for (const [name, size] of [...sizes].sort((a, b) => b[1] - a[1])) {
    const lightest = lanes.reduce((best, lane) => (lane.load < best.load ? lane : best));
    lightest.load += size;
    lightest.names.push(name);
  }
  return lanes.map(({ names }) => commandLines(names.sort()));
}

function commandLines(names: string[]): string[][] {
  const lines: string[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const name of names) {
    if (used + name.length >= LINE_LIMIT) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(name);
    used += name.length + 1;
  }
  return lines;
}
