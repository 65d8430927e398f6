import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../../template-packs/kotlin/language/syntax.js';
import type { View } from '../../../template-packs/kotlin/language/view.js';
import {
  kotlinComplaints,
  referenceProgram,
  runKotlin,
  withoutDeprecations,
} from '../../support/kotlin.js';
import { writeFiles } from '../../support/paths.js';
import { driverSource, type ReplyDecoder } from '../replies/decode.js';
import type { Generated } from '../worker.js';

export const options = ['package=true', 'build=maven'];

export function compile({ output }: Generated) {
  return kotlinComplaints(output);
}

/** Against the classes that `compile` left, which spares building the SDK again. */
export async function compileReference({ folder, output }: Generated) {
  const project = join(folder, 'reference');
  for (const path of ['pom.xml', 'target/classes'])
    cpSync(join(output, path), join(project, path), { recursive: true });
  writeFiles(project, { 'src/main/kotlin/Reference.kt': referenceProgram(output, 'reference') });
  return withoutDeprecations(await kotlinComplaints(project));
}

/** An operation with several types of body is described once for each, under the same id. */
export async function countMethods({ output }: Generated) {
  const ids = readdirSync(join(output, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.kt') && !path.includes('runtime'))
    .map((path) => readFileSync(join(output, 'src', path), 'utf8'))
    .flatMap((text) => [...text.matchAll(/^ +ApiOperation\(\s*("(?:[^"\\]|\\.)*")/gm)]);
  return new Set(ids.map(([, id]) => id)).size;
}

export const replies: ReplyDecoder = {
  settings: { responses: 'lenient' },
  async run(folder, operations: View['operations']) {
    const output = join(folder, 'sdk');
    const sources = join(output, 'src/main/kotlin');
    const routes = operations.map(({ id, describers: [{ statements }] }) => {
      const successes = statements.filter(({ call }) => call?.callee === 'success');
      return `corpusRoute(${quote(id)}) {\n${successes.map(({ code }) => code).join('\n')}\n}`;
    });
    // The statements need the package and the imports of the files that they are from.
    const heads = readdirSync(sources, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('Impl.kt'))
      .flatMap((path) => readFileSync(join(sources, path), 'utf8').match(/^(package|import) .+/gm));
    const runtime = heads.find((line) => line.endsWith('.BodyReader')).replace(/\w+$/, '*');
    writeFiles(sources, {
      'CorpusRoutes.kt': `${[...new Set(heads), 'import driver.corpusRoute'].join('\n')}\n
fun main() = driver.decodeAll(listOf(\n${routes.join(',\n')}\n))\n`,
      'Driver.kt': driverSource('Driver.kt').replace('import sdk.runtime.*', runtime),
    });
    const complaints = await kotlinComplaints(output);
    if (complaints) throw new Error(complaints);
    await runKotlin(output, `${heads[0].replace('package ', '')}.CorpusRoutesKt`);
  },
};
