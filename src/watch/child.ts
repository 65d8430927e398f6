// The process of one run in watch mode. fresh-run.ts starts it.
import { type Request, runOnce } from './run-once.js';

// `process.exit` runs the exit handlers, which end any hook that is running.
process.on('disconnect', () => process.exit());
process.once('message', async (request: Request) => {
  process.send?.(await runOnce(request), () => process.exit());
});
