import type { GenerateOptions, GenerateResult } from '../run/generate.js';
import { type WatchOptions, watch } from '../watch/watch.js';
import { print } from './output.js';

/** Watches until a signal ends the process. With `json`, each run is one line. */
export async function runWatch(
  options: WatchOptions & { json?: boolean },
  report: (result: GenerateResult, options: GenerateOptions) => void,
): Promise<void> {
  const onResult = (result: GenerateResult): void =>
    options.json ? print(JSON.stringify(result)) : report(result, options);
  await watch({ ...options, onResult });
  if (!options.json) process.stderr.write('Watching for changes. Press Ctrl-C to stop.\n');
}
