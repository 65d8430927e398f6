import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import {
  kotlinComplaints,
  lacksKotlin,
  referenceProgram,
  runKotlin,
  withoutDeprecations,
} from '../support/kotlin.js';
import { codeBlocks } from '../support/markdown.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { startPrism } from '../support/prism.js';
import { hasRealSpecs, realSpec } from '../support/real-specs.js';
import { edgeMappings, edgeSpec, HOSTILE } from './edge-spec.js';

const bookshop = join(root, 'docs/example/bookshop.yaml');
const SOURCES = 'src/main/kotlin';
const shared = { runtimePackage: 'sdk.runtime' };

/** A page's examples as one program, which takes its base URL as an argument. */
function programOf(page: string, name: string) {
  const [first, ...others] = codeBlocks(page, 'kotlin');
  const start = first
    .replace('main()', 'main(args: Array<String>)')
    .replace(/baseUrl = ".*?"/, 'baseUrl = args[0]');
  return `package ${name}\n\n${start.replace(/}\n$/, () => `${others.join('')}}\n`)}`;
}

// One compiler run serves every test here.
describe.skipIf(lacksKotlin())('generated Kotlin', () => {
  let folder: string;
  let complaints: string;

  beforeAll(async () => {
    folder = workFolder('kotlin');
    const add = (input: unknown, options, output = `${SOURCES}/${options.namespace}`) =>
      generate({ cwd: folder, pack: 'kotlin', input, output, options });
    const addPackage = async (input: string, namespace: string) => {
      await add(input, { ...shared, namespace, package: true }, namespace);
      cpSync(join(folder, namespace, SOURCES), join(folder, SOURCES), { recursive: true });
      const program = programOf(join(folder, namespace, 'README.md'), `${namespace}.readme`);
      writeFiles(folder, {
        [`${SOURCES}/${namespace}/Readme.kt`]: program,
        [`${SOURCES}/${namespace}/Reference.kt`]: referenceProgram(
          join(folder, namespace),
          `${namespace}.reference`,
        ),
      });
    };

    // The hostile title is in the pom.xml that builds everything.
    await add(
      edgeSpec,
      {
        namespace: 'edge',
        layout: 'flat',
        package: true,
        build: 'maven',
        repository: HOSTILE,
        typeMappings: edgeMappings,
        webhooks: 'standard',
      },
      '.',
    );
    await add(bookshop, { namespace: 'sdk' });
    await add(bookshop, { ...shared, namespace: 'bare', interfaceOnly: true, docs: false });
    await add(bookshop, { ...shared, namespace: 'plain', client: false });
    await add(bookshop, {
      ...shared,
      namespace: 'custom',
      clientName: 'Shop',
      openImpl: true,
      interfaceName: '{name}Service',
      implName: 'OkHttp{name}',
      placement: {
        models: 'data/dto',
        interfaces: 'services',
        implementations: 'remote',
        'GenreModels.kt': 'enums',
      },
    });
    await addPackage(join(root, 'test/wire/openapi.yaml'), 'wire');
    if (hasRealSpecs) await addPackage(await realSpec('petstore'), 'petstore');

    cpSync(join(root, 'test/kotlin/checks'), join(folder, SOURCES, 'checks'), { recursive: true });
    writeFiles(folder, {
      'hostile.txt': HOSTILE,
      [`${SOURCES}/edge/Reference.kt`]: referenceProgram(folder, 'edge.reference'),
      [`${SOURCES}/Manual.kt`]: programOf(join(root, 'docs/kotlin.md'), 'manual'),
      // It shows that a warning would be seen.
      [`${SOURCES}/Warned.kt`]: 'fun warned(text: String) = text!!\n',
    });
    complaints = withoutDeprecations(await kotlinComplaints(folder));
  });

  it("compiles without warnings, with every option and the manual's and READMEs' examples", () => {
    expect(complaints.split('\n')).toEqual([expect.stringMatching(/WARNING.*Warned\.kt/)]);
  });

  it('passes the checks of its models and clients', async () => {
    const lines = (await runKotlin(folder, 'checks.SupportKt')).split('\n');
    expect(lines.filter((line) => !line.endsWith(': ok'))).toEqual([]);
    expect(lines).toHaveLength(32);
  });

  it.skipIf(!hasRealSpecs)("runs Petstore's README against Prism", async () => {
    const prism = await startPrism(await realSpec('petstore'));
    await runKotlin(folder, 'petstore.readme.ReadmeKt', [prism.url]);
    expect(await prism.report()).toEqual({
      requests: ['GET /store/inventory', 'POST /pet', 'GET /store/inventory'],
      violations: [],
    });
  });
});
