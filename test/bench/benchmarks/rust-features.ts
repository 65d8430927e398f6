import { join } from 'node:path';
import { generate } from '../../../dist/index.js';
import { workFolder } from '../../support/paths.js';
import { lacksRealSpecs, realSpec } from '../../support/real-specs.js';
import { CARGO_ENV, lacksRust } from '../../support/rust.js';
import { printTable } from '../../support/script.js';
import { interleave, measure } from '../measure.js';

const FEATURES = ['full', 'issues', ''];

/** `cargo check` of GitHub's crate with all its features, with one and with none, dependencies aside. */
export async function run({ runs }) {
  if (lacksRealSpecs() || lacksRust()) return;
  const output = join(workFolder('bench-rust-features'), 'sdk');
  const input = await realSpec('github');
  await generate({ input, pack: 'rust', output, options: { package: true } });
  Object.assign(process.env, CARGO_ENV);
  // A new time on the root makes cargo check the crate again, and nothing else.
  const script = `touch "$1/src/lib.rs" && cargo check --manifest-path "$1/Cargo.toml" \\
    --no-default-features --features "$2" 2> log`;
  const check = (features: string) => () => measure(['sh', '-c', script, 'sh', output, features]);
  // This builds the dependencies.
  await check('')();
  const results = await interleave(FEATURES.map(check), runs);
  printTable([
    ['Features', 'Wall', 'CPU', 'Memory', 'CPU against all'],
    ...results.map(({ wall, cpu, memory }, at) => [
      FEATURES[at] || 'none',
      `${wall.toFixed(1)} s`,
      `${cpu.toFixed(1)} s`,
      `${Math.round(memory / 1e6)} MB`,
      `${Math.round((100 * cpu) / results[0].cpu)}%`,
    ]),
  ]);
}
