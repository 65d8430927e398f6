// The process in which a pack's driver runs, so that it cannot block the suite's servers.
import { readFileSync } from 'node:fs';
import { userModuleLoader } from '../pack/load-language.js';
import type { WireJob } from '../pack/wire-protocol.js';

const [driver = '', file = ''] = process.argv.slice(2);
const plain = await userModuleLoader();
// Every SDK has a copy of the runtime, and one translation serves them all.
const translated = new Map<string, string>();
const loader = await userModuleLoader({
  moduleCache: true,
  transform(options) {
    const code = translated.get(options.source) ?? plain.transform(options);
    if (!options.source.includes('import.meta')) translated.set(options.source, code);
    return { code };
  },
});
const drive = await loader.import<(job: WireJob) => unknown>(driver, { default: true });
await drive(JSON.parse(readFileSync(file, 'utf8')));
