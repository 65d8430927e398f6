import { join } from 'node:path';
import { execa } from 'execa';
import { writeFiles } from '../../support/paths.js';
import { CARGO_ENV, cargoComplaints } from '../../support/rust.js';
import { assertNoComplaints, copyProgram, type Pack } from '../pack.js';

/** Each SDK is a crate with its default features, rustls included. */
const manifest = (servers: string[]) => `[package]
name = "steps"
edition = "2024"

[dependencies]
futures-util = "0.3"
serde_json = "1"
tokio = { version = "1", features = ["macros", "rt-multi-thread"] }
${servers.map((name) => `${name} = { path = "${name}-sdk", package = "${name}-sdk" }`).join('\n')}

[workspace]
`;

export default {
  target: (server) => ({
    output: `${server}-sdk`,
    options: { package: true, packageName: `${server}-sdk` },
  }),
  config: { responses: 'lenient' },
  async build(folder, servers, isMended) {
    writeFiles(folder, { 'Cargo.toml': manifest(servers) });
    copyProgram('rust/steps.rs', join(folder, 'src/lib.rs'));
    for (const name of servers)
      copyProgram(`rust/${name}.rs`, join(folder, `src/bin/field_${name}.rs`), isMended);
    assertNoComplaints(await cargoComplaints(folder, ['build']));
  },
  async run(cwd, server, args) {
    const command = ['run', '--quiet', '--bin', `field_${server}`, '--', ...args];
    return (await execa('cargo', command, { cwd, env: CARGO_ENV })).stdout;
  },
} satisfies Pack;
