import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { generate, inspect } from '../../../src/index.js';
import { pascalCase } from '../../../src/names/casing.js';
import type { Job } from '../../../src/pack/wire-protocol.js';
import { stringifyExact } from '../../../src/wire/wire-json.js';
import type { View } from '../../../template-packs/swift/language/view.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { buildSwift, manifestWithApp, runSwift } from '../../support/swift.js';
import { routesSource } from './routes.js';

let folder: string;

export const builtFolder = () => folder;

/** All SDKs go into one module, so that the runtime compiles once. Options keep their names apart. */
async function generateAll({ specs, settings, options: given }: Job) {
  const views: Record<string, View> = {};
  const taken = new Set<string>();
  for (const [name, input] of Object.entries(specs)) {
    const prefix = pascalCase(name);
    const { webhooks: _, ...shared } = given[name] ?? {};
    const options = {
      clientName: `${prefix}Client`,
      protocolName: `${prefix}{name}API`,
      implName: `${prefix}{name}Calls`,
      ...shared,
    };
    const { edition } = settings[name];
    const output = `Sources/SDK/${prefix}`;
    const alone = (await inspect({ input, pack: 'swift', edition, cwd: folder })).model as View;
    const clashes = alone.types.filter(({ identifier }) => taken.has(identifier));
    const types = Object.fromEntries(
      clashes.map(({ id, identifier }) => [id, prefix + identifier]),
    );
    const targets = [{ pack: 'swift', output, options }];
    const config = { input, ...settings[name], naming: { types }, targets };
    writeFiles(folder, { 'config.json': JSON.stringify(config) });
    const selection = { config: 'config.json', cwd: folder };
    await generate(selection);
    if (taken.size > 0) rmSync(join(folder, output, 'Runtime'), { recursive: true });
    views[name] = (await inspect({ ...selection, pack: 'swift' })).model as View;
    for (const { identifier } of views[name].types) taken.add(identifier);
  }
  return views;
}

export async function runDriver(job: Job) {
  folder = workFolder('wire-swift');
  cpSync(join(root, 'test/wire/swift/App'), join(folder, 'Sources/App'), { recursive: true });
  writeFiles(folder, {
    'Package.swift': manifestWithApp('6.0'),
    'Sources/App/Routes.swift': routesSource(await generateAll(job)),
    'job.json': stringifyExact(job.cases),
  });
  await buildSwift(folder);
  // A zone far from UTC shows any date that is read or written as local time.
  return runSwift(folder, ['job.json'], { TZ: 'Pacific/Honolulu' });
}
