// The process of one run in watch mode. fresh-run.ts starts it.
import { type Request, runOnce } from './run-once.js';

// Exiting, unlike dying, also ends any hook that is running.
process.on('disconnect', () => process.exit());
process.once('message', async (request: Request) => {
  process.send?.(await runOnce(request), () => process.exit());
});
