import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../src/index.js';
import { root, workFolder } from '../support/paths.js';
import { python } from '../support/python.js';

export const edgeCases = join(root, 'test/python/edge-cases.yaml');
export const fieldSpec = join(root, 'test/wire/field/field.yaml');

/** A work folder that holds a copy of one of this folder's own. */
export function folderWith(name: string, source: string) {
  const folder = workFolder(name);
  cpSync(join(root, 'test/python', source), folder, { recursive: true });
  return folder;
}

export function generatePython(cwd: string, output: string, input: unknown, options = {}) {
  return generate({ cwd, output, input, options, pack: 'python' });
}

/** What unittest says about a module, unless it ran tests and they all passed. */
export async function unitFailures(cwd: string, module: string, env = {}) {
  // FastAPI itself imports a deprecated module.
  const args = ['-W', 'ignore:The opentelemetry', '-m', 'unittest', module];
  const { failed, all } = await python(cwd, args, { env });
  return failed || !/^Ran [1-9]/m.test(all) ? all : '';
}
