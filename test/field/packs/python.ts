import { join } from 'node:path';
import { mypyErrors, python } from '../../support/python.js';
import { assertNoComplaints, copyProgram, type Pack } from '../pack.js';

export default {
  target: (server) => ({ output: `${server}_sdk` }),
  async build(folder, servers) {
    const files = ['steps', ...servers].map((name) => `${name}.py`);
    for (const file of files) copyProgram(`python/${file}`, join(folder, file));
    assertNoComplaints(await mypyErrors(folder, files));
  },
  async run(folder, server, args) {
    return (await python(folder, [`${server}.py`, ...args], { reject: true })).stdout;
  },
} satisfies Pack;
