import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { root } from '../../../support/paths.js';
import { mypyErrors, pythonEnvironment } from '../../../support/python.js';
import { assertNoComplaints } from '../../pack.js';
import type { Official } from '../main.js';

const here = join(root, 'test/field/openai/official/python');

export default {
  programs: {
    ours: 'programs/python/openai_calls.py',
    official: 'openai/official/python/calls.py',
  },
  async run(folder, args) {
    const program = await pythonEnvironment(join(here, 'requirements.txt'), 11);
    cpSync(join(here, 'calls.py'), join(folder, 'calls.py'));
    const paths = [`--python-executable=${program}`, 'calls.py'];
    assertNoComplaints(await mypyErrors(folder, paths, '3.11'));
    return (await execa(program, ['calls.py', ...args], { cwd: folder })).stdout;
  },
} satisfies Official;
