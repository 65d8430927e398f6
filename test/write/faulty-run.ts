// A process that writes one output, and meets a fault at its n-th change to the disk.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { SdkpressError } from '../../src/diagnostics.js';
import { generate } from './support.js';

const { dir, files, force, fault, step } = JSON.parse(fs.readFileSync(0, 'utf8'));
let steps = 0;

for (const name of [
  'writeFileSync',
  'renameSync',
  'unlinkSync',
  'mkdirSync',
  'rmdirSync',
] as const) {
  const real = fs[name];
  const faulty = (...args: string[]) => {
    if (steps++ !== step) return Reflect.apply(real, fs, args);
    if (name === 'writeFileSync') Reflect.apply(real, fs, [args[0], args[1]?.slice(0, 1)]);
    if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), {
      code: 'ENOSPC',
      syscall: name,
    });
  };
  Object.assign(fs, { [name]: faulty });
}
syncBuiltinESMExports();

try {
  generate(dir, files, force);
  console.log('done');
} catch (error) {
  if (!(error instanceof SdkpressError)) throw error;
  console.log(error.message);
}
