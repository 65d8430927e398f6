import { join } from 'node:path';
import { generate, inspect } from '../../../src/index.js';
import type { View } from '../../../template-packs/python/language/view.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { python } from '../../support/python.js';
import type { Job } from '../harness/protocol.js';
import { stringifyExact } from '../harness/wire-json.js';

/** How the driver reaches each operation's methods, and what it calls each parameter. */
function routesOf({ operations, groups }: View) {
  const entries = operations.map(({ id, group, methods, args }) => [
    id,
    {
      group: groups.find((own) => own.id === group)?.accessor.split('.') ?? [],
      methods: Object.fromEntries(methods.map(({ kind, identifier }) => [kind, identifier])),
      parameters: args.flatMap(({ parameter, identifier }) =>
        parameter ? [[parameter.in, parameter.name, identifier]] : [],
      ),
    },
  ]);
  return Object.fromEntries(entries);
}

async function generateAll(specs: Job['specs']) {
  const folder = workFolder('wire-python');
  const sdks = {};
  for (const [name, input] of Object.entries(specs)) {
    const module = `sdk_${name.replaceAll('-', '_')}`;
    const selection = { input, pack: 'python', output: module, cwd: folder };
    await generate(selection);
    sdks[name] = { module, routes: routesOf((await inspect(selection)).model as View) };
  }
  return { folder, sdks };
}

let generated: ReturnType<typeof generateAll> | undefined;

/** Generates an SDK for each of the job's specs, and runs the driver over one of their clients. */
export async function runPython(job: Job, flavour: 'sync' | 'async') {
  generated ??= generateAll(job.specs);
  const { folder, sdks } = await generated;
  writeFiles(folder, { 'job.json': stringifyExact({ cases: job.cases, sdks }) });
  const driver = join(root, 'test/wire/python/driver.py');
  // A zone far from UTC shows any date that is read or written as local time.
  const env = { TZ: 'Pacific/Honolulu', PYTHONPATH: folder };
  return (await python(folder, [driver, flavour], { env, reject: true })).stdout;
}
