import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { ClientPlan } from '../../../src/client/plan.js';
import { inspect } from '../../../src/index.js';
import { TypeIndex } from '../../../src/model/uses.js';
import type { View } from '../../../template-packs/typescript/language/view.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import type { Job } from '../harness/protocol.js';

/** Generates an SDK for each of the job's specs, and runs the driver over them in a new process. */
export async function runTypeScript(job: Job, { rich }: { rich: boolean }) {
  const folder = workFolder(rich ? 'wire-typescript-rich' : 'wire-typescript');
  const options = rich ? { int64: 'bigint', dates: 'date' } : {};
  const specs = Object.entries(job.specs);
  const config = specs.map(([name, input]) => ({
    input,
    ...job.settings[name],
    targets: [
      { name, pack: 'typescript', output: name, options: { ...options, ...job.options[name] } },
    ],
  }));
  writeFiles(folder, { 'sdkpress.config.json': JSON.stringify(config) });
  await execa(process.execPath, [join(root, 'bin/sdkpress.js'), 'generate'], { cwd: folder });

  const lines = [
    `import { drive } from ${JSON.stringify(join(root, 'test/wire/typescript/driver.ts'))};`,
    'const sdks = {};',
  ];
  for (const [name, input] of specs) {
    const config = { input, ...job.settings[name] };
    const { model } = await inspect({ config, cwd: folder });
    const view = (await inspect({ config, cwd: folder, pack: 'typescript' })).model as View;
    const plan = new ClientPlan({
      model,
      index: new TypeIndex(model.types),
      options: {},
      warn() {},
    });
    const routes = view.operations.map(({ id, group, identifier }) => ({
      id,
      group: view.groups.find((own) => own.id === group)?.accessor.split('.') ?? [],
      identifier,
      alternatives: Object.fromEntries(
        plan.operation(id).alternatives.map(({ body, suffix }) => [body.content.mediaType, suffix]),
      ),
    }));
    lines.push(
      `sdks['${name}'] = { ...(await import('./${name}/index.ts')), ...${JSON.stringify({ model, routes, rich })} };`,
    );
  }
  lines.push(`await drive(JSON.parse(${JSON.stringify(JSON.stringify(job))}), sdks);`);
  const outfile = join(folder, 'driver.js');
  const stdin = { contents: lines.join('\n'), resolveDir: folder };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm', target: 'node20' });
  // A zone far from UTC shows any date that is read or written as local time.
  return (await execa(process.execPath, [outfile], { env: { TZ: 'Pacific/Honolulu' } })).stdout;
}
