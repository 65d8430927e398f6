/**
 * How long a test waits for something that must happen. It only catches a hang, so it is many times
 * what the slowest test takes on a busy machine, with its tools yet to be installed.
 */
export const HANG_LIMIT_MS = 30 * 60_000;
