import type { Hook } from './hook.js';
import { Invocation } from './invocation.js';

/** Runs a hook that is no formatter, in the real project. */
export async function runCommands(hook: Hook): Promise<void> {
  const invocation = new Invocation(hook);
  for (const command of invocation.commands) await invocation.run(command);
}
