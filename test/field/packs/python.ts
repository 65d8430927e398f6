import { join } from 'node:path';
import { mypyErrors, python } from '../../support/python.js';
import { assertNoComplaints, copyProgram, type Pack } from '../pack.js';

/** A file named openai.py would hide that package from whoever copies it. */
const fileOf = (name: string) => (name === 'openai' ? 'openai_calls.py' : `${name}.py`);

export default {
  target: (server) => ({ output: `${server}_sdk` }),
  async build(folder, servers, isMended) {
    const files = ['steps', ...servers].map(fileOf);
    for (const file of files) copyProgram(`python/${file}`, join(folder, file), isMended);
    assertNoComplaints(await mypyErrors(folder, files));
  },
  async run(folder, server, args) {
    return (await python(folder, [fileOf(server), ...args], { reject: true })).stdout;
  },
} satisfies Pack;
