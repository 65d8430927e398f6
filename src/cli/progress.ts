import type { Progress } from '../run/render-targets.js';

/** In a log, a step is worth a line only when it keeps the reader waiting. */
const LONG_STEP_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

/** Shows a job's steps on stderr: on one line in a terminal, which is blank again at the end. */
export async function withProgress<T>(job: (onProgress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  const canRedraw = stderr.isTTY && process.env.TERM !== 'dumb';
  let timer: NodeJS.Timeout | undefined;
  try {
    return await job((step) => {
      clearTimeout(timer);
      if (canRedraw) stderr.write(CLEAR_LINE + `${step}…`.slice(0, (stderr.columns || 80) - 1));
      else timer = setTimeout(() => stderr.write(`${step}…\n`), LONG_STEP_MS);
    });
  } finally {
    clearTimeout(timer);
    if (canRedraw) stderr.write(CLEAR_LINE);
  }
}
