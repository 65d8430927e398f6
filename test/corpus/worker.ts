// Judges one spec after another. It reports as it goes, so that a crash or a timeout has a stage.
import { join } from 'node:path';
import { generate } from '../../dist/index.js';
import { addOption } from '../../src/cli/selection.js';
import { rawOperations } from '../support/raw-operations.js';
import { failureOf } from './failure.js';
import { decodeReplies, type ReplyDecoder } from './replies/decode.js';
import { untypedValues } from './untyped.js';

/** What the functions of a module in packs/ are given. */
export interface Generated {
  /** The SDK's folder. */
  output: string;
  /** The folder that holds it, for project files and build products. */
  folder: string;
  addons: string[];
  /** Whether to make the slow checks too. */
  thorough: boolean;
}

/** What a module in packs/ exports. */
export interface Adapter {
  /** Options for the pack, as `KEY=VALUE`. */
  options?: string[];
  /** What the language's toolchain has against the SDK. Empty is a pass. */
  compile(sdk: Generated): Promise<string>;
  /** Builds it as a user would, for the benchmark, where `compile` does not. */
  build?(sdk: Generated): Promise<string>;
  /** How many operations have a method in the SDK. Siblings such as `…Paginated` do not count. */
  countMethods(sdk: Generated): Promise<number>;
  /** What the toolchain has against the calls in the SDK's `api.md`. Empty is a pass. */
  compileReference?(sdk: Generated): Promise<string>;
  replies?: ReplyDecoder;
}

const report = (message: object) => new Promise((resolve) => process.send(message, resolve));

async function judge(job) {
  const adapter: Adapter = await import(`./packs/${job.pack}.ts`);
  const texts = [...(adapter.options ?? []), ...job.options];
  const options = texts.reduce((all, text) => addOption(text, all), {});
  const failure = job.repliesOnly ? undefined : await checkSdk(adapter, { ...job, options });
  if (failure || !adapter.replies || !(job.thorough || job.repliesOnly)) return failure;

  await report({ stage: 'decode' });
  const folder = join(job.folder, 'replies');
  await report({ replies: await decodeReplies(adapter.replies, { ...job, options, folder }) });
  return undefined;
}

async function checkSdk(adapter: Adapter, job) {
  const { pack, edition, addons, options, input, folder, thorough } = job;
  const sdk = { output: join(folder, 'sdk'), folder, addons, thorough };
  const hasReference = thorough && adapter.compileReference;
  const operations = rawOperations(input).length;

  await report({ stage: 'generate', operations });
  const { diagnostics } = await generate({
    input,
    edition,
    pack,
    output: sdk.output,
    with: addons,
    cwd: folder,
    options: hasReference ? { reference: true, ...options } : options,
  });
  const warnings = {};
  for (const { code } of diagnostics) warnings[code] = (warnings[code] ?? 0) + 1;

  await report({ stage: 'inspect', warnings });
  await report({ stage: 'compile', ...(await untypedValues(input, edition)) });
  const complaint =
    (await adapter.compile(sdk)) || (hasReference && (await adapter.compileReference(sdk)));
  if (complaint) return failureOf('compile', complaint);

  await report({ stage: 'count' });
  const methods = await adapter.countMethods(sdk);
  await report({ methods });
  if (methods === operations) return undefined;
  return failureOf('count', `${operations} operations gave ${methods} methods.`);
}

function describe(error) {
  const lines = error.diagnostics?.map(
    ({ code, message, pointer }) => `[${code}] ${message}\n  at ${pointer}`,
  );
  return lines?.join('\n') ?? String(error.stack ?? error);
}

process.on('message', async (job) => {
  const outcome = await judge(job).then(
    (failure) => ({ failure }),
    (error) => ({ thrown: describe(error) }),
  );
  await report({ ...outcome, done: true });
});
