import { join } from 'node:path';
import { javaComplaints, runJava } from '../../support/java.js';
import { assertNoComplaints, capitalized, copyProgram, type Pack } from '../pack.js';

export default {
  target: (server) => ({ output: `src/main/java/${server}` }),
  async build(folder, servers, isMended) {
    for (const name of ['steps', ...servers].map(capitalized))
      copyProgram(`java/${name}.java`, join(folder, `${name}.java`), isMended);
    assertNoComplaints(await javaComplaints(folder));
  },
  run: (folder, server, args) => runJava(folder, capitalized(server), args),
} satisfies Pack;
