import { join } from 'node:path';
import { generate, inspect } from '../../../src/index.js';
import type { Job } from '../../../src/pack/wire-protocol.js';
import { stringifyExact } from '../../../src/wire/wire-json.js';
import type { View } from '../../../template-packs/python/language/view.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { python } from '../../support/python.js';

/** How the driver reaches each operation's methods, and what it calls each parameter. */
function routesOf({ operations, groups }: View) {
  const entries = operations.map(({ id, group, methods, args, positional = [] }) => [
    id,
    {
      group: groups.find((own) => own.id === group)?.accessor.split('.') ?? [],
      methods: Object.fromEntries(
        methods.toReversed().map(({ kind, accept, identifier }) => [accept ?? kind, identifier]),
      ),
      fields: Object.fromEntries(
        args.flatMap(({ field, identifier }) => (field === undefined ? [] : [[field, identifier]])),
      ),
      parameters: [...positional, ...args].flatMap(({ parameter, identifier }) =>
        parameter ? [[parameter.in, parameter.name, identifier]] : [],
      ),
    },
  ]);
  return Object.fromEntries(entries);
}

async function generateAll({ specs, settings, options }: Job, pack: string) {
  const folder = workFolder(`wire-${pack}`);
  const sdks = {};
  for (const [name, input] of Object.entries(specs)) {
    const module = `sdk_${name.replaceAll('-', '_')}`;
    const config = {
      input,
      ...settings[name],
      targets: [{ name: pack, pack, output: module, options: options[name] ?? {} }],
    };
    const selection = { config, target: pack, cwd: folder };
    await generate(selection);
    const { model } = await inspect(selection);
    const byPath = model.routes?.map(({ id, method, key }) => [id, { method, key }]);
    const { extras } = (model as View).client;
    sdks[name] = {
      module,
      extras,
      routes: byPath ? Object.fromEntries(byPath) : routesOf(model as View),
    };
  }
  return { folder, sdks };
}

const generated: Record<string, ReturnType<typeof generateAll>> = {};

/** Generates an SDK for each of the job's specs, and runs the driver over one of their clients. */
export async function runPython(job: Job, flavour: 'sync' | 'async', pack = 'python') {
  const key = JSON.stringify([pack, job.settings, job.options]);
  generated[key] ??= generateAll(job, pack);
  const { folder, sdks } = await generated[key];
  writeFiles(folder, { 'job.json': stringifyExact({ cases: job.cases, sdks }) });
  const driver = join(root, 'test/wire/python/driver.py');
  // A zone far from UTC shows any date that is read or written as local time.
  const env = { TZ: 'Pacific/Honolulu', PYTHONPATH: folder };
  // With -S, nothing that is installed can be imported.
  const args =
    pack === 'python' ? [driver, flavour, 'python_pack'] : ['-S', driver, flavour, 'stdlib_pack'];
  return (await python(folder, args, { env, reject: true })).stdout;
}
