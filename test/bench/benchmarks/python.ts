import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, workFolder, writeFiles } from '../../support/paths.js';
import { pythonEnvironment } from '../../support/python.js';
import { lacksRealSpecs } from '../../support/real-specs.js';
import { compareGenerators } from '../compare.js';

const REQUIREMENTS = join(root, 'test/bench/python-rival.txt');

/** The Python pack against openapi-python-client, which is spared its usual passes of Ruff. */
export async function run(settings) {
  if (lacksRealSpecs()) return;
  const program = await pythonEnvironment(REQUIREMENTS, 11);
  const [, version] = /^openapi.python.client==(.+)/m.exec(readFileSync(REQUIREMENTS, 'utf8'));
  const folder = writeFiles(workFolder('bench-python'), { 'config.yaml': 'post_hooks: []\n' });
  const flags = ['--meta=none', '--output-path=sdk', `--config=${join(folder, 'config.yaml')}`];
  const rivals = (spec: string) => ({
    [`openapi-python-client ${version}`]: [
      ...[program, '-m', 'openapi_python_client', 'generate', `--path=${spec}`],
      ...flags,
    ],
  });
  const specs = ['github', 'petstore'];
  await compareGenerators({ specs, flags: ['--pack', 'python'], rivals }, settings);
}
