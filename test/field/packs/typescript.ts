import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { typeErrors } from '../../support/typescript.js';
import { assertNoComplaints, copyProgram, type Pack } from '../pack.js';

export default {
  target: (server) => ({ output: `sdk/${server}` }),
  async build(folder, servers, isMended) {
    for (const name of ['steps', ...servers]) {
      copyProgram(`typescript/${name}.ts`, join(folder, `${name}.ts`), isMended);
    }
    const options = { noPropertyAccessFromIndexSignature: false };
    assertNoComplaints(await typeErrors(folder, { platform: 'nodenext', options }));
    const entryPoints = servers.map((server) => join(folder, `${server}.ts`));
    const outdir = join(folder, 'dist');
    await build({ entryPoints, outdir, bundle: true, format: 'esm', platform: 'node' });
  },
  async run(cwd, server, args) {
    return (await execa(process.execPath, [`dist/${server}.js`, ...args], { cwd })).stdout;
  },
} satisfies Pack;
