import { join } from 'node:path';
import { execa } from 'execa';
import { GO_MOD, go, goComplaints } from '../../support/go.js';
import { writeFiles } from '../../support/paths.js';
import { assertNoComplaints, copyProgram, type Pack } from '../pack.js';

export default {
  target: (server) => ({ output: `${server}/sdk` }),
  async build(folder, servers, isMended) {
    writeFiles(folder, { 'go.mod': GO_MOD });
    for (const name of ['steps', ...servers])
      copyProgram(`go/${name}`, join(folder, name), isMended);
    assertNoComplaints(await goComplaints(folder));
    assertNoComplaints((await go(folder, ['build', '-o', 'bin/', './...'])).all);
  },
  async run(folder, server, args) {
    return (await execa(join(folder, 'bin', server), args, { cwd: folder })).stdout;
  },
} satisfies Pack;
