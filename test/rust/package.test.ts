import { join } from 'node:path';
import { beforeAll, describe, expect, it, test } from 'vitest';
import { generate } from '../../src/index.js';
import { hostileApi } from '../hostile/api.js';
import { sdkpress } from '../support/cli.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { startPrism } from '../support/prism.js';
import { read } from '../support/project.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import {
  cargo,
  cargoComplaints,
  examplesSource,
  lacksRust,
  lintComplaints,
  manifestFor,
  WITHOUT_TLS,
} from '../support/rust.js';
import { ok, specOf } from '../support/specs.js';

const edges = join(root, 'test/rust/edge-cases.yaml');

const makeCrate = (cwd: string, input, options = {}) =>
  generate({ input, pack: 'rust', output: 'sdk', options: { package: true, ...options }, cwd });

test('Cargo.toml keeps what the user wrote, and gains the version and what a new group and option need', async () => {
  const cwd = tempFolder();
  const path = (tag: string) => ({
    [`/${tag}`]: { get: { operationId: `get ${tag}`, tags: [tag], ...ok({ type: 'string' }) } },
  });
  await makeCrate(cwd, specOf({ paths: path('cats') }));
  const edited = read(cwd, 'sdk/Cargo.toml')
    .replace('default = ["full", "rustls"]', 'default = ["cats"]\nmine = []')
    .replace('serde = "1"\n', '')
    .concat('\n[dependencies.serde]\nversion = "1.0.200"\n');
  writeFiles(cwd, { 'sdk/Cargo.toml': edited });
  await makeCrate(cwd, specOf({ paths: { ...path('cats'), ...path('dogs') } }), {
    webhooks: 'github',
    packageVersion: '7.0.0',
  });
  const added = edited
    .replace(/^version = .*/m, 'version = "7.0.0"')
    .replace('    "cats",\n', '$&    "dogs",\n    "verify-webhook",\n')
    .replace('cats = []\n', '$&dogs = []\nverify-webhook = []\n')
    .replace(/^uuid.*\n/m, '$&hmac = "0.13"\nsha2 = "0.11"\n');
  expect(read(cwd, 'sdk/Cargo.toml')).toBe(added);
});

test.each([{ clientName: 'Error' }, { packageName: 'a b' }, { packageVersion: 'one' }])(
  'the option %o is refused',
  async (options) => {
    await expect(makeCrate(tempFolder(), edges, options)).rejects.toThrow(Object.keys(options)[0]);
  },
);

describe.skipIf(lacksRust())('A Rust crate', () => {
  const folder = workFolder('rust-package');
  const crate = join(folder, 'sdk');
  beforeAll(() => makeCrate(folder, edges, { webhooks: 'standard' }));

  it('passes Clippy, rustdoc and its doctests, and so does its README', async () => {
    const [program = '', ...blocks] = codeBlocks(join(crate, 'README.md'), 'rust');
    // The attribute needs features of tokio's that would have most dependencies built again.
    const first = program.replace('#[tokio::main]\nasync fn main', 'pub async fn first');
    const examples = { first, tasks: examplesSource('edges_sdk', blocks) };
    for (const [name, source] of Object.entries(examples))
      writeFiles(crate, { [`examples/${name}.rs`]: `${source}\nfn main() {}\n` });
    expect(await lintComplaints(crate)).toBe('');
    expect(await cargoComplaints(crate, ['check', '--examples', ...WITHOUT_TLS])).toBe('');
  });

  it.each(['', 'things', 'other-models'])(
    'builds with only the features "%s"',
    async (features) => {
      const args = ['check', '--no-default-features', '--features', features];
      expect(await cargoComplaints(crate, args)).toBe('');
    },
  );

  it('leaves out the methods and models of a feature that is off', async () => {
    const source =
      'use edges_sdk::models::{Thing, Upload};\nfn main() { edges_sdk::Client::things; edges_sdk::Client::files; }';
    writeFiles(crate, { 'tests/off.rs': source });
    const args = ['check', '--test', 'off', '--no-default-features', '--features', 'things'];
    const errors = (await cargoComplaints(crate, args)).match(/^error\[.*/gm);
    expect(errors).toEqual([
      expect.stringContaining('models::Upload'),
      expect.stringContaining('`files`'),
    ]);
  });

  it('is one that cargo packages, whatever the text of its spec', async () => {
    const cwd = tempFolder();
    await makeCrate(cwd, hostileApi(2, 3).spec);
    expect(await cargoComplaints(join(cwd, 'sdk'), ['package', ...WITHOUT_TLS])).toBe('');
  });

  it('builds although its models hold each other more deeply than rustc allows by default', async () => {
    const link = (at: number) => ({ $ref: `#/components/schemas/Link${at % 100}` });
    const schemas = Array.from({ length: 100 }, (_, at) => [
      `Link${at}`,
      { properties: { next: link(at + 1) } },
    ]);
    const cwd = tempFolder();
    await makeCrate(
      cwd,
      specOf({ schemas: Object.fromEntries(schemas), paths: { '/a': { get: ok(link(0)) } } }),
    );
    expect(await cargoComplaints(join(cwd, 'sdk'), ['check', ...WITHOUT_TLS])).toBe('');
  });

  it.each([2021, 2024])(
    'of edition %i gets a module from the wizard that cargo fmt leaves alone',
    async (edition) => {
      const cwd = tempFolder({
        'Cargo.toml': manifestFor('app', { edition }),
        'src/lib.rs': 'pub mod sdk;\n',
        'rustfmt.toml': 'hard_tabs = true\n',
        'openapi.yaml': read(root, 'test/rust/edge-cases.yaml'),
      });
      const { stdout } = await sdkpress(cwd, ['init', '--yes'], { reject: true });
      expect(stdout).toContain('pub mod sdk;');
      expect(read(cwd, 'src/sdk/client.rs')).toContain('\n\tpub fn builder');
      expect(await cargoComplaints(cwd, ['fmt', '--check'])).toBe('');
    },
  );

  it.skipIf(lacksRealSpecs())("lets a second crate call Prism's Petstore", async () => {
    const [cwd, input] = [workFolder('rust-petstore'), await realSpec('petstore')];
    await makeCrate(cwd, input, { packageName: 'petstore' });
    const more = [
      'petstore = { path = "sdk", default-features = false, features = ["pet", "store"] }',
    ];
    writeFiles(cwd, {
      'Cargo.toml': manifestFor('pet-shop', { more }),
      'src/main.rs': read(root, 'test/rust/petstore.rs'),
    });
    const prism = await startPrism(input);
    const { all } = await cargo(cwd, ['run', '--', prism.url]);
    expect(all).toBe('doggie Some(Available)\ndoggie\n1\nSome(10)\nSome(401)');
    const { requests, violations } = await prism.report();
    expect(requests).toHaveLength(5);
    expect([...new Set(violations.map((line) => line.split(':')[0]))]).toEqual(['GET /pet/2']);
  });
});
