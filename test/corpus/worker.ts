// Judges one spec. It reports as it goes, so that a crash or a timeout has a stage.
import { join } from 'node:path';
import { sendMessage as report } from 'execa';
import { sdkpress } from '../support/cli.js';
import { rawOperations } from '../support/raw-operations.js';
import { failureOf } from './failure.js';
import { untypedValues } from './untyped.js';

/** What the functions of a module in packs/ are given. */
export interface Generated {
  /** The SDK's folder. */
  output: string;
  /** The folder that holds it, for project files and build products. */
  folder: string;
  addons: string[];
}

/** What a module in packs/ exports. */
export interface Adapter {
  /** Options for the pack, as `KEY=VALUE`. */
  options?: string[];
  /** What the language's toolchain has against the SDK. Empty is a pass. */
  compile(sdk: Generated): Promise<string>;
  /** How many operations have a method in the SDK. Siblings such as `…Paginated` do not count. */
  countMethods(sdk: Generated): Promise<number>;
}

async function judge({ pack, addons, options, input, folder }) {
  const adapter: Adapter = await import(`./packs/${pack}.ts`);
  const sdk = { output: join(folder, 'sdk'), folder, addons };
  const operations = rawOperations(input).length;

  await report({ stage: 'generate', operations });
  const flags = [
    ...['--pack', pack, '--output', sdk.output, '--json'],
    ...addons.flatMap((name) => ['--with', name]),
    ...[...(adapter.options ?? []), ...options].flatMap((option) => ['--option', option]),
  ];
  const { stdout, stderr, failed, shortMessage } = await sdkpress(folder, [
    'generate',
    input,
    ...flags,
  ]);
  const { diagnostics = [] } = JSON.parse(stdout || '{}');
  if (failed) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const lines = errors.map(
      ({ code, message, pointer }) => `[${code}] ${message}\n  at ${pointer}`,
    );
    return failureOf('generate', lines.join('\n') || stderr || shortMessage);
  }
  const warnings = {};
  for (const { code } of diagnostics) warnings[code] = (warnings[code] ?? 0) + 1;

  await report({ stage: 'inspect', warnings });
  await report({ stage: 'compile', ...(await untypedValues(input)) });
  const complaint = await adapter.compile(sdk);
  if (complaint) return failureOf('compile', complaint);

  await report({ stage: 'count' });
  const methods = await adapter.countMethods(sdk);
  await report({ methods });
  if (methods === operations) return undefined;
  return failureOf('count', `${operations} operations gave ${methods} methods.`);
}

await report({ failure: await judge(JSON.parse(process.argv[2])) });
