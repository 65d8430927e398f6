const LARGE_HEAP = 16_000_000;

/**
 * After Node 20, V8 lets its space for new objects grow to 128 MB and more. A large spec fills that
 * with no gain in speed, so the command stops the growth once such a spec has been read.
 */
export function stopNurseryGrowth(): void {
  const major = Number.parseInt(process.versions.node, 10);
  // V8 complains aloud of a flag that it does not know, so later versions are left alone.
  if (major <= 20 || major > 24 || process.memoryUsage().heapUsed < LARGE_HEAP) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
}
