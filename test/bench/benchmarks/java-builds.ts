import { statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { generate } from '../../../dist/index.js';
import { javaFiles } from '../../support/java.js';
import { maven } from '../../support/maven.js';
import { workFolder } from '../../support/paths.js';
import { realSpec } from '../../support/real-specs.js';
import { printTable } from '../../support/script.js';
import { toolsFolder } from '../../support/tools.js';
import { openApiGenerator } from '../openapi-generator.js';

/** A row for one `mvn compile` of the project that `write` puts into `sdk`. */
async function build(write: (cwd: string) => Promise<unknown>) {
  const cwd = workFolder('bench-java-builds');
  await write(cwd);
  const project = join(cwd, 'sdk');
  const start = performance.now();
  const { failed, all } = await maven(project, join(toolsFolder, 'maven-repository'), ['compile']);
  const seconds = (performance.now() - start) / 1000;
  const files = javaFiles(project).map((path) => statSync(join(project, path)).size);
  const size = files.reduce((sum, own) => sum + own, 0) / 1e6;
  const outcome = failed
    ? `fails: ${/\d+ errors?/.exec(all) ?? /ERROR.{0,200}/.exec(all)}`
    : 'compiles';
  return [`${files.length}`, `${size.toFixed(1)} MB`, `${seconds.toFixed(1)} s`, outcome];
}

/** Maven's time over GitHub's SDK from the Java pack, and over that from OpenAPI Generator. */
export async function run() {
  const rival = await openApiGenerator({ generator: 'java', properties: ['library=native'] });
  if (!rival) return;
  const writers = {
    sdkpress: (input: string) => (cwd: string) =>
      generate({ cwd, input, pack: 'java', output: 'sdk', options: { package: true } }),
    'OpenAPI Generator': (input: string) => (cwd: string) =>
      execa(rival(input)[0], rival(input).slice(1), { cwd }),
  };
  const rows = [['GitHub', 'Files', 'Source', 'mvn compile', 'Outcome']];
  for (const [name, writer] of Object.entries(writers)) {
    // This fetches its plugins and libraries.
    await build(writer(await realSpec('petstore')));
    rows.push([name, ...(await build(writer(await realSpec('github'))))]);
  }
  printTable(rows);
}
