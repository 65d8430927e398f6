/** The heap once a spec is read. Below this a run is too short to gain, and above it too long. */
const [LEAST_HEAP, MOST_HEAP] = [14_000_000, 48_000_000];

// V8 complains aloud of a flag that it does not know, so each version of Node has its own list.
const SINCE_22 = ['--no-turbo-inlining', '--no-maglev-inlining', '--semi-space-growth-factor=1'];
const FLAGS: Record<number, string[]> = {
  20: ['--no-turbo-inlining', '--interrupt-budget=1000000'],
  22: SINCE_22,
  // Its quicker optimiser, Maglev, is enough. Node 22 has that one switched off.
  24: [...SINCE_22, '--no-turbofan'],
};

let isSettled = false;

/**
 * V8's defaults suit a server. In a run of a second, its optimiser spends more on inlining than the
 * code gains, and from Node 22 the space for new objects grows past 100 MB to no purpose.
 */
export function tuneForLargeSpec(): void {
  const { heapUsed } = process.memoryUsage();
  if (isSettled || heapUsed < LEAST_HEAP) return;
  isSettled = true;
  if (heapUsed > MOST_HEAP) return;
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const flag of FLAGS[Number.parseInt(process.versions.node, 10)] ?? [])
    setFlagsFromString(flag);
}
