import { copyFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { javaLibraries, lacksJava } from '../support/java.js';
import { maven } from '../support/maven.js';
import { root, workFolder } from '../support/paths.js';
import { startPrism } from '../support/prism.js';
import { hasRealSpecs, realSpec } from '../support/real-specs.js';
import { toolsFolder } from '../support/tools.js';

async function mvn(folder: string, ...args: string[]) {
  const { failed, all } = await maven(folder, join(toolsFolder, 'maven-repository'), [
    '--quiet',
    ...args,
  ]);
  expect(failed ? all : '').toBe('');
}

/** A later Petstore: a field, a parameter for an operation that had none, and an enum value. */
function grown(spec) {
  const next = structuredClone(spec);
  const { Pet } = next.components.schemas;
  const page = { name: 'page', in: 'query', schema: { type: 'integer' } };
  Pet.properties = { age: { type: 'integer' }, ...Pet.properties };
  Pet.properties.status.enum.unshift('adopted');
  for (const operation of [
    next.paths['/pet'].post,
    next.paths['/store/inventory'].get,
    next.paths['/pet/{petId}'].get,
  ])
    operation.parameters = [page, ...(operation.parameters ?? [])];
  return next;
}

describe.skipIf(lacksJava() || !hasRealSpecs)('a Maven module that depends on the jar', () => {
  it('calls Prism, and runs unchanged on the jar of a later spec', async () => {
    const [folder, path] = [workFolder('java-project'), await realSpec('petstore')];
    const [sdk, app] = [join(folder, 'sdk'), join(folder, 'app')];
    const build = async (input: unknown, ...goals: string[]) => {
      const options = {
        package: true,
        namespace: 'petstore',
        packageName: 'petstore',
        packageVersion: '1',
      };
      await generate({ input, pack: 'java', output: sdk, options });
      await mvn(sdk, ...goals);
      copyFileSync(join(sdk, 'target/petstore-1.jar'), join(app, 'petstore.jar'));
    };
    cpSync(join(root, 'test/java/app'), app, { recursive: true });
    const spec = load(readFileSync(path, 'utf8'));

    await build(spec, 'install');
    const jars = readdirSync(join(sdk, 'target')).filter((name) => name.endsWith('.jar'));
    expect(jars.sort()).toEqual([
      'petstore-1-javadoc.jar',
      'petstore-1-sources.jar',
      'petstore-1.jar',
    ]);
    await mvn(app, 'compile');

    const prism = await startPrism(path);
    const run = async () => {
      const modules = ['target/classes', 'petstore.jar', await javaLibraries()].join(delimiter);
      const args = ['--module-path', modules, '--module', 'app/app.Main', prism.url];
      expect((await execa('java', args, { cwd: app })).stdout).toBe('doggie is for sale\ntrue');
      const requests = [
        'POST /pet',
        'GET /pet/10',
        'GET /pet/findByStatus',
        'GET /store/inventory',
      ];
      expect(await prism.report()).toEqual({ requests, violations: [] });
    };
    await run();

    await build(grown(spec), 'package', '-Dmaven.javadoc.skip');
    const listed = await execa('javap', ['-cp', join(app, 'petstore.jar'), 'petstore.models.Pet']);
    expect(listed.stdout).toContain(' age()');
    await run();
  });
});
