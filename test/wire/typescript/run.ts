import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { ClientPlan } from '../../../src/client/plan.js';
import { inspect } from '../../../src/index.js';
import { TypeIndex } from '../../../src/model/uses.js';
import { pascalCase } from '../../../src/names/casing.js';
import { camelKey, casedTypes } from '../../../template-packs/typescript/language/casing.js';
import type { View } from '../../../template-packs/typescript/language/view.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import type { Job } from '../harness/protocol.js';
import type { ArgumentName, FlatRoute } from './styles.js';

const PLACES = { header: 'headers', cookie: 'cookies' };

/** The names that the docs promise, in the suite's one style, which has camel case too. */
function flatRoute(client: ClientPlan, id: string): FlatRoute {
  const plan = client.operation(id);
  const { parameters, object } = client.flat(plan, {
    name: camelKey,
    withLocation: (name, location) => name + pascalCase(location),
    reserved: plan.body?.takesMediaType ? ['contentType'] : [],
    fields: ({ properties }) => properties.map(({ name }) => camelKey(name)),
  });
  const names = (positional: boolean) =>
    parameters
      .filter(({ isPositional }) => isPositional === positional)
      .map(
        ({ plan: { parameter }, name }): ArgumentName => [
          PLACES[parameter.in] ?? parameter.in,
          parameter.name,
          name,
        ],
      );
  const named = names(false);
  const takesParams = named.length > 0 || plan.body !== undefined;
  return { positional: names(true), named, takesParams, takesFields: object !== undefined };
}

/** Generates an SDK for each of the job's specs, and runs the driver over them in a new process. */
export async function runTypeScript(job: Job, options: Record<string, string> = {}) {
  const folder = workFolder(['wire-typescript', ...Object.values(options)].join('-'));
  const rich = options.int64 === 'bigint';
  const specs = Object.entries(job.specs);
  const configs = specs.map(([name, input]) => ({
    input,
    ...job.settings[name],
    targets: [
      { name, pack: 'typescript', output: name, options: { ...options, ...job.options[name] } },
    ],
  }));
  writeFiles(folder, { 'sdkpress.config.json': JSON.stringify(configs) });
  await execa(process.execPath, [join(root, 'bin/sdkpress.js'), 'generate'], { cwd: folder });

  const lines = [
    `import { drive } from ${JSON.stringify(join(root, 'test/wire/typescript/driver.ts'))};`,
    'const sdks = {};',
  ];
  for (const [name, input] of specs) {
    const config = { input, ...job.settings[name] };
    const { model } = await inspect({ config, cwd: folder });
    const selection = {
      config: configs.find(({ targets }) => targets[0].name === name),
      cwd: folder,
    };
    const view = (await inspect({ ...selection, target: name })).model as View;
    const plan = new ClientPlan({
      model,
      index: new TypeIndex(model.types),
      options: { ...options, ...job.options[name] },
      warn() {},
    });
    const routes = view.operations.map(({ id, group, identifier }) => ({
      id,
      group: view.groups.find((own) => own.id === group)?.accessor.split('.') ?? [],
      identifier,
      flat: options.arguments === 'flat' ? flatRoute(plan, id) : undefined,
      alternatives: Object.fromEntries(
        plan.operation(id).alternatives.map(({ body, suffix }) => [body.content.mediaType, suffix]),
      ),
    }));
    lines.push(
      `sdks['${name}'] = { ...(await import('./${name}/index.ts')), ...${JSON.stringify({ model, routes, rich, casedTypes: casedTypes(model, options) })} };`,
    );
  }
  lines.push(`await drive(JSON.parse(${JSON.stringify(JSON.stringify(job))}), sdks);`);
  const outfile = join(folder, 'driver.js');
  const stdin = { contents: lines.join('\n'), resolveDir: folder };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm', target: 'node20' });
  // A zone far from UTC shows any date that is read or written as local time.
  return (await execa(process.execPath, [outfile], { env: { TZ: 'Pacific/Honolulu' } })).stdout;
}
