import { join } from 'node:path';
import { kotlinComplaints, runKotlin } from '../../support/kotlin.js';
import { assertNoComplaints, capitalized, copyProgram, type Pack } from '../pack.js';

const SOURCES = 'src/main/kotlin';

export default {
  target: (server) => ({ output: `${SOURCES}/${server}`, options: { namespace: server } }),
  config: { responses: 'lenient' },
  async build(folder, servers, isMended) {
    for (const name of ['steps', ...servers].map(capitalized)) {
      copyProgram(`kotlin/${name}.kt`, join(folder, SOURCES, `${name}.kt`), isMended);
    }
    assertNoComplaints(await kotlinComplaints(folder));
  },
  run: (folder, server, args) => runKotlin(folder, `${capitalized(server)}Kt`, args),
} satisfies Pack;
