import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plain } from '../../../src/pack/toolkit/imports.js';
import { quote } from '../../../template-packs/rust/language/syntax.js';
import type { View } from '../../../template-packs/rust/language/view.js';
import { writeFiles } from '../../support/paths.js';
import {
  cargo,
  cargoComplaints,
  lintComplaints,
  WITHOUT_TLS,
  writeReferenceExample,
} from '../../support/rust.js';
import { driverSource, type ReplyDecoder } from '../replies/decode.js';
import type { Generated } from '../worker.js';

export const options = ['package=true', 'packageName=corpus'];

/** Each SDK would otherwise leave hundreds of megabytes in the shared target folder. */
async function cleaned(output: string, complaints: string) {
  await cargo(output, ['clean', '--package', 'corpus']);
  return complaints;
}

export async function compile({ output, thorough }: Generated) {
  const checked = await cargoComplaints(output, ['check', ...WITHOUT_TLS]);
  return cleaned(output, checked || (thorough ? await lintComplaints(output) : ''));
}

export async function compileReference({ output }: Generated) {
  writeReferenceExample(output, 'corpus');
  return cleaned(output, await cargoComplaints(output, ['check', '--examples', ...WITHOUT_TLS]));
}

/** An operation's methods all hand the runtime its description. */
export async function countMethods({ output }: Generated) {
  const folder = join(output, 'src/operations');
  const counts = readdirSync(folder).map((file) => {
    const source = readFileSync(join(folder, file), 'utf8');
    const namesIn = (pattern: RegExp) => [...source.matchAll(pattern)].map(([, name]) => name);
    const used = new Set(namesIn(/= Request::new\(\s*&self\.0,\s+&([^\s,)]+)/g));
    return namesIn(/^static (\S+): Operation = /gm).filter((name) => used.has(name)).length;
  });
  return counts.reduce((sum, count) => sum + count, 0);
}

export const replies: ReplyDecoder = {
  settings: { responses: 'lenient' },
  async run(folder, operations: View['operations']) {
    const output = join(folder, 'sdk');
    const sources = join(output, 'src/operations');
    const modules = readdirSync(sources).map((file) => {
      // The driver is within the crate, and reaches each operation's description.
      const source = readFileSync(join(sources, file), 'utf8');
      writeFiles(sources, { [file]: source.replace(/^static /gm, 'pub(crate) static ') });
      return {
        source,
        path: `operations::${file.replace(/\.rs$/, '')}`.replace('::top_level', ''),
      };
    });
    const routes = operations.map(({ id, descriptor, output: type, successes }) => {
      const { path } = modules.find(({ source }) => source.includes(`\n    id: ${quote(id)},\n`));
      const expression = successes ? `${path}::${type}` : plain(type);
      return `${quote(id)} => route::<${expression}>(&${path}::${descriptor.identifier}, reply),`;
    });
    const read = (file: string) => readFileSync(join(output, file), 'utf8');
    writeFiles(output, {
      'src/driver.rs': driverSource('driver.rs').replace('// ROUTES', () => routes.join('\n')),
      'src/client.rs': read('src/client.rs').replace('\nstatic API', '\npub(crate) static API'),
      'src/lib.rs': `${read('src/lib.rs')}\n#[cfg(test)]\nmod driver;\n`,
      'Cargo.toml': `${read('Cargo.toml')}\n[dev-dependencies]\nhttp = "1"\n`,
    });
    const { failed, all } = await cargo(output, ['test', '--lib', ...WITHOUT_TLS]);
    if (await cleaned(output, failed ? all : '')) throw new Error(all);
  },
};
