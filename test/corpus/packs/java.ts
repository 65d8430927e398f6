import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Operation } from '../../../src/model/operation-model.js';
import { quote } from '../../../template-packs/java/language/syntax.js';
import {
  javaComplaints,
  javadocComplaints,
  javaFiles,
  referenceClass,
  runJava,
} from '../../support/java.js';
import { writeFiles } from '../../support/paths.js';
import { driverSource, type ReplyDecoder } from '../replies/decode.js';
import type { Generated } from '../worker.js';

const DESCRIPTION =
  /^ +(?:return|var request =) ApiOperation\.of\(("(?:[^"\\]|\\.)*").*\n(?: .*\n)*?( +\.(?:<.*>)?success\([\s\S]*?);\n {4}\}/gm;

export const options = ['package=true', 'namespace=sdk'];

export async function compile({ output, thorough }: Generated) {
  return (await javaComplaints(output)) || (thorough ? javadocComplaints(output) : '');
}

export const build = ({ output }: Generated) => javaComplaints(output);

export function compileReference({ folder, output }: Generated) {
  const project = writeFiles(join(folder, 'reference'), {
    'Calls.java': referenceClass(output, 'Calls'),
  });
  return javaComplaints(project, [join(output, 'classes')]);
}

function descriptionsIn(output: string) {
  const files = javaFiles(output).filter((path) => /internal.\S*Operations\d*\.java$/.test(path));
  return files.map((path) => readFileSync(join(output, path), 'utf8')).join('\n');
}

export async function countMethods({ output }: Generated) {
  return [...descriptionsIn(output).matchAll(DESCRIPTION)].length;
}

export const replies: ReplyDecoder = {
  async run(folder, operations: Operation[]) {
    const output = join(folder, 'sdk');
    const source = descriptionsIn(output);
    const wanted = new Set(operations.map(({ id }) => quote(id)));
    const routes = [...source.matchAll(DESCRIPTION)]
      .filter(([, id]) => wanted.has(id))
      .map(
        ([, id, successes]) => `all.put(${id}, ApiOperation.of(${id}, "GET", "/")\n${successes});`,
      );
    const imports = [...new Set(source.match(/^import .*/gm))].join('\n');
    const body = `static void addTo(java.util.Map<String, ApiOperation<?>> all) {\n${routes.join('\n')}\n}`;
    writeFiles(output, {
      'CorpusRoutes.java': `${imports}\n@SuppressWarnings("deprecation")\nfinal class CorpusRoutes {\n${body}\n}\n`,
      'ReplyDriver.java': driverSource('ReplyDriver.java'),
    });
    const complaints = await javaComplaints(output);
    if (complaints) throw new Error(complaints);
    await runJava(output, 'ReplyDriver');
  },
};
