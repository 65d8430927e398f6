import { join } from 'node:path';
import { execa } from 'execa';
import { findPython } from '../support/python.js';
import { lacksRealSpecs } from '../support/real-specs.js';
import { findProgram, lacks } from '../support/toolchain.js';
import { cachedTool } from '../support/tools.js';
import { compareGenerators } from './compare.js';

const VERSION = '7.26.0';

// sdkpress writes no tests and no page for each type, so the rival is spared them.
const CODE_ONLY = 'apiDocs=false,modelDocs=false,apiTests=false,modelTests=false';

/** The jar comes inside a package on PyPI. */
async function installJar(python: string) {
  const folder = await cachedTool(`openapi-generator-${VERSION}`, (staging) => {
    const flags = ['--quiet', '--no-deps', `--target=${staging}`];
    return execa(python, ['-m', 'pip', 'install', ...flags, `openapi-generator-cli==${VERSION}`]);
  });
  return join(folder, 'openapi_generator_cli/openapi-generator.jar');
}

interface Rival {
  generator: string;
  properties?: string[];
}

/** The command that writes its SDK for a spec into `sdk`. Absent if it cannot run here. */
export async function openApiGenerator({ generator, properties = [] }: Rival) {
  const [java, python] = [findProgram('java'), findPython()];
  if (lacksRealSpecs() || lacks('Java', java) || lacks('Python 3.10 or later', python))
    return undefined;
  const jar = await installJar(python.program);
  return (spec: string) => [
    ...[java, '-Dlog.level=error', '-jar', jar, 'generate', '--skip-validate-spec'],
    ...['-i', spec, '-g', generator, '-o', 'sdk', '--global-property', CODE_ONLY],
    ...properties.flatMap((property) => ['-p', property]),
  ];
}

/** Compares a pack with one of OpenAPI Generator's generators, under its own `properties`. */
export async function compareWithOpenApiGenerator(
  { pack, ...rival }: Rival & { pack: string },
  settings,
) {
  const command = await openApiGenerator(rival);
  if (!command) return;
  const rivals = (spec: string) => ({ [`OpenAPI Generator ${VERSION}`]: command(spec) });
  const specs = ['github', 'petstore'];
  await compareGenerators({ specs, flags: ['--pack', pack], rivals }, settings);
}
