import { join } from 'node:path';
import { execa } from 'execa';
import { dependenciesOf } from '../../template-packs/rust/language/crate.js';
import { referenceCalls } from './markdown.js';
import { writeFiles } from './paths.js';
import { findProgram, lacks } from './toolchain.js';
import { toolsFolder } from './tools.js';

/** One target folder for all crates, so that the dependencies are built once. */
export const CARGO_ENV = {
  CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(toolsFolder, 'cargo-target'),
  CARGO_INCREMENTAL: '0',
  CARGO_PROFILE_DEV_DEBUG: 'false',
  CARGO_TERM_COLOR: 'never',
  RUST_BACKTRACE: '0',
  RUSTDOCFLAGS: '-D warnings',
};

/** All of a generated crate but TLS, which takes longer to build than all the rest. */
export const WITHOUT_TLS = ['--no-default-features', '--features', 'full'];

export function lacksRust() {
  return lacks(
    'Rust',
    ['cargo', 'cargo-clippy', 'rustfmt'].every((name) => findProgram(name)),
  );
}

/** Runs cargo, which prints only what is amiss. A failure is a result, not a throw. */
export function cargo(cwd: string, [command, ...args]: string[]) {
  return execa('cargo', [command, '--quiet', ...args], {
    cwd,
    env: CARGO_ENV,
    reject: false,
    all: true,
  });
}

/** What a cargo command has against a crate, warnings included. Empty is a pass. */
export async function cargoComplaints(cwd: string, args: string[]) {
  const { stderr, all, failed } = await cargo(cwd, args);
  return failed ? all || `cargo ${args[0]} failed, and printed nothing.` : stderr;
}

/** What Clippy, rustdoc and the doctests have against a generated crate. Empty is a pass. */
export async function lintComplaints(cwd: string, features = WITHOUT_TLS) {
  return (
    (await cargoComplaints(cwd, ['clippy', ...features, '--', '-D', 'warnings'])) ||
    (await cargoComplaints(cwd, ['doc', '--no-deps', ...features])) ||
    cargoComplaints(cwd, ['test', '--doc', ...features])
  );
}

/** What rustfmt would change in these files and their modules. Empty is a pass. */
export async function formatComplaints(cwd: string, edition: string, files: string[]) {
  const args = ['--check', '--color', 'never', '--edition', edition, ...files];
  const { all, failed } = await execa('rustfmt', args, { cwd, reject: false, all: true });
  return all || (failed ? 'rustfmt failed, and printed nothing.' : '');
}

/** The manifest of a crate with SDKs as its modules, and with `more` dependencies. */
export function manifestFor(name: string, { edition = 2021, more = [] as string[] } = {}) {
  const usual = dependenciesOf({ package: true, webhooks: 'standard' });
  const lines = [...usual.map(({ key, code }) => `${key} = ${code}`), ...more];
  return `[package]\nname = "${name}"\nedition = "${edition}"\n\n[dependencies]\n${lines.join('\n')}\n\n[workspace]\n`;
}

/** Rust that has each block as the body of a function, which may use `api` and `?`. */
export function examplesSource(root: string, blocks: string[]) {
  const functions = blocks.map(
    (code, at) =>
      `pub async fn call_${at}(api: &Client) -> Result<(), BoxError> {\n${code}Ok(())\n}\n`,
  );
  return ['#![allow(deprecated, unused_variables)]', `pub use ${root}::*;`, ...functions].join(
    '\n',
  );
}

/** Writes the calls in a crate's `api.md` as one of its examples, for `cargo check` to read. */
export function writeReferenceExample(output: string, crate: string) {
  const source = examplesSource(crate, referenceCalls(output, 'rust'));
  writeFiles(output, { 'examples/reference.rs': `${source}\nfn main() {}\n` });
}
