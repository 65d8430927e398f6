import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { snakeCase } from '../../src/names/casing.js';
import { specPath } from '../../src/wire/table.js';
import { hostileApi } from '../hostile/api.js';
import { codeBlocks, referenceCalls } from '../support/markdown.js';
import { hardCases, root, workFolder, writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';
import {
  cargo,
  examplesSource,
  formatComplaints,
  lacksRust,
  lintComplaints,
  manifestFor,
} from '../support/rust.js';

const edges = join(root, 'test/rust/edge-cases.yaml');
const fieldCases = join(root, 'test/fixtures/field-cases');
const typeMappings = {
  formats: { ipv4: { type: 'Ipv4Addr', from: 'std::net' }, 'date-time': 'String' },
  schemas: { Error: 'serde_json::Value' },
};

/** The specs whose SDKs are only built and linted, by the name of their module. */
function fixtures() {
  const stems = (folder: string) => readdirSync(folder).map((file) => file.replace('.yaml', ''));
  const names = [
    ...stems(hardCases).filter((name) => !name.includes('.')),
    ...stems(join(root, 'test/wire/field')),
    'wire',
  ];
  return new Map([
    ...names.map((name) => [snakeCase(name), specPath(name)] as const),
    ...stems(fieldCases).map(
      (name) => [snakeCase(name), join(fieldCases, `${name}.yaml`)] as const,
    ),
  ]);
}

describe.skipIf(lacksRust())('Rust SDKs as modules of a crate of edition 2024', () => {
  const folder = workFolder('rust-modules');
  const source = join(folder, 'src');
  const modules: string[] = [];
  let warnings: string[];

  /** All but the first share its runtime, which is most of what a small SDK takes to build. */
  async function add(name: string, input, options = {}, settings = {}) {
    const targets = [{ pack: 'rust', output: name, options: { reference: true, ...options } }];
    const { diagnostics } = await generate({
      config: { input, ...settings, targets },
      cwd: source,
    });
    if (modules.length > 0) {
      rmSync(join(source, name, 'runtime'), { recursive: true });
      const text = read(source, `${name}/mod.rs`);
      writeFiles(source, {
        [`${name}/mod.rs`]: text.replace('pub mod runtime;', 'pub use crate::edges::runtime;'),
      });
    }
    modules.push(name);
    return diagnostics.map(({ message }) => message);
  }

  function addExamples(name: string, sdk: string, blocks: string[]) {
    writeFiles(source, { [`${name}.rs`]: examplesSource(`crate::${sdk}`, blocks) });
    modules.push(name);
  }

  beforeAll(async () => {
    warnings = await add('edges', edges, { webhooks: 'stripe' });
    await add('mapped', edges, { typeMappings, webhooks: 'github' });
    await add(
      'flat',
      edges,
      { clientName: 'Edges', docs: false },
      { grouping: { strategy: 'none' } },
    );
    await add('relaxed', edges, {}, { responses: 'lenient' });
    await add('hostile', hostileApi(1, 30).spec);
    for (const [name, input] of fixtures()) await add(name, input);
    for (const name of ['edges', 'relaxed', 'hostile', 'wire', 'field'])
      addExamples(`${name}_reference`, name, referenceCalls(join(source, name), 'rust'));
    addExamples('manual', 'wire', codeBlocks(join(root, 'docs/rust.md'), 'rust'));
    cpSync(join(root, 'test/rust/checks'), join(folder, 'tests/checks'), { recursive: true });
    writeFiles(folder, {
      'Cargo.toml': manifestFor('app', { edition: 2024 }),
      'src/lib.rs': modules.map((name) => `pub mod ${name};\n`).join(''),
    });
  });

  it('pass Clippy, rustdoc and the doctests, as do the calls in api.md and the manual', async () => {
    expect(await lintComplaints(folder, [])).toBe('');
  });

  it('behave as the checks say', async () => {
    const { all, failed } = await cargo(folder, ['test', '--test', 'checks']);
    expect(failed, all).toBe(false);
    expect(all).toMatch(/test result: ok\. [1-9]/);
  });

  it('warn of what is renamed or widened', () => {
    const renamed = ['Box', 'Option', 'Result', 'Self', 'String'].map(
      (name) => `The name ${name} is taken in Rust, so this type is ${name}Model.`,
    );
    expect(warnings.filter((message) => message.includes('Rust')).sort()).toEqual([
      ...renamed,
      'This tuple is long or has no fixed end, so in Rust it is a Vec of any JSON.',
    ]);
  });

  it('have a runtime, and come with a driver, that rustfmt leaves alone', async () => {
    const pack = join(root, 'template-packs/rust');
    const files = readdirSync(pack, { recursive: true, encoding: 'utf8' });
    // The driver's root names modules that are written for each job.
    const sources = files.filter((file) => file.endsWith('.rs') && !file.endsWith('main.rs'));
    expect(await formatComplaints(pack, '2021', sources)).toBe('');
  });

  it.each(['2021', '2024'])('are as rustfmt of edition %s leaves them', async (edition) => {
    const roots = ['edges', ...fixtures().keys()].map((name) => `${name}/mod.rs`);
    expect(await formatComplaints(source, edition, roots)).toBe('');
  });
});
