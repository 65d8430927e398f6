import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import {
  check,
  diffTemplates,
  ejectTemplates,
  generate,
  upgradeTemplates,
} from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { root, writeFiles } from '../support/paths.js';
import { project, read, snapshot } from '../support/project.js';
import { codes, FIELD, MANIFEST, rendered, tinyProject } from './support.js';

const [MINE, PACK] = ['mine/partials/field.hbs', 'pack/templates/partials/field.hbs'];
const BASE = 'mine/.sdkpress-bases/partials/field.hbs.base';
const statuses = ({ templates }) => templates.map(({ status }) => status);

async function diverged(mine: string, pack: string) {
  const cwd = tinyProject();
  await ejectTemplates({ cwd, names: ['field'] });
  return writeFiles(cwd, { [MINE]: mine, [PACK]: pack });
}

describe('with the TypeScript pack', () => {
  const partial = 'partials/property.hbs';

  async function edited(changePack: (text: string) => string) {
    const cwd = project({ pack: './pack', templates: 'mine' });
    // Its copy of the partial stands for the version that a later release changes.
    writeFiles(cwd, {
      'pack/pack.yaml': '{ name: ours, description: x, viewModel: 1, extend: typescript }',
      [`pack/templates/${partial}`]: read(root, `template-packs/typescript/templates/${partial}`),
    });
    expect((await sdkpress(cwd, ['templates', 'eject', 'property'])).stdout).toBe(
      `ejected: mine/${partial}`,
    );
    const text = read(cwd, `mine/${partial}`);
    return writeFiles(cwd, {
      [`mine/${partial}`]: text.replace('{{key}}', 'readonly {{key}}'),
      [`pack/templates/${partial}`]: changePack(text),
    });
  }

  test("an upgrade keeps the user's change and brings the pack's", async () => {
    const cwd = await edited((text) => `// upstream\n${text}`);
    expect((await sdkpress(cwd, ['templates', 'diff'])).stdout).toMatch(/^\+.*readonly \{\{key/m);
    expect(await sdkpress(cwd, ['generate'])).toMatchObject({
      exitCode: 0,
      stderr: expect.stringMatching(/^warning: .*\[override-outdated\]/),
    });
    expect(await sdkpress(cwd, ['check'])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^error: .*\[override-outdated\]/),
    });
    expect(await sdkpress(cwd, ['templates', 'upgrade'])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining(`merged: mine/${partial}`),
    });
    expect((await sdkpress(cwd, ['generate', '--strict'])).exitCode).toBe(0);
    expect(read(cwd, 'sdk/types.ts')).toContain('  // upstream\n  readonly name?: string;');
    expect((await sdkpress(cwd, ['check'])).exitCode).toBe(0);
  });

  test('a conflict keeps every side, and stops generation until it is resolved', async () => {
    const cwd = await edited((text) => text.replace('{{key}}', '/* new */ {{key}}'));
    const upgraded = await sdkpress(cwd, ['templates', 'upgrade']);
    expect(upgraded.exitCode).toBe(1);
    const text = read(cwd, `mine/${partial}`);
    expect(text).toMatch(
      /<{7} yours\n.*readonly .*\n\|{7} base\n.*\n={7}\n.*\/\* new .*\n>{7} pack\n/,
    );
    const line = text.split('\n').indexOf('<<<<<<< yours') + 1;
    expect(await sdkpress(cwd, ['generate'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(`mine/${partial}:${line}`),
    });
    expect((await sdkpress(cwd, ['templates', 'upgrade'])).exitCode).toBe(1);
    expect(read(cwd, `mine/${partial}`)).toBe(text);

    writeFiles(cwd, { [`mine/${partial}`]: '/* new */ readonly {{key}}: {{expression}};\n' });
    expect((await sdkpress(cwd, ['generate', '--strict'])).exitCode).toBe(0);
  });
});

test('a dry run reports a conflict and writes nothing', async () => {
  const cwd = await diverged(FIELD.replace('one', 'mine'), FIELD.replace('one', 'theirs'));
  const before = snapshot(cwd);
  const result = await upgradeTemplates({ cwd, dryRun: true });
  expect([result.ok, statuses(result)]).toEqual([false, ['conflict']]);
  expect(snapshot(cwd)).toEqual(before);
  expect((await diffTemplates({ cwd, upstream: true })).templates[0].diff).toContain(
    '-one\n+theirs',
  );
});

test('line ends and byte-order marks are no change, and are kept', async () => {
  const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const cwd = await diverged(windows(FIELD), FIELD);
  writeFiles(cwd, { [BASE]: windows(read(cwd, BASE)) });
  expect(await diffTemplates({ cwd })).toMatchObject({ templates: [], diagnostics: [] });
  writeFiles(cwd, { [PACK]: `zero\n${FIELD}` });
  await upgradeTemplates({ cwd });
  expect(read(cwd, MINE)).toBe(windows(`zero\n${FIELD}`));
});

test('a last line break that one side drops stays dropped', async () => {
  const cwd = await diverged(FIELD.trimEnd(), `${FIELD}six\n`);
  expect(statuses(await upgradeTemplates({ cwd }))).toEqual(['merged']);
  expect(read(cwd, MINE)).toBe(`${FIELD}six`);
});

test('an upgrade that is killed at any write ends the same when run again', async () => {
  const start = () => diverged(FIELD.replace('one', 'mine'), FIELD.replace('one', 'theirs'));
  const whole = await start();
  await upgradeTemplates({ cwd: whole });
  const killer = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    let left = Number(process.env.WRITES);
    for (const name of ['writeFileSync', 'renameSync']) {
      const real = fs[name];
      fs[name] = (...args) => {
        if (left-- > 0) return real(...args);
        if (name === 'writeFileSync') real(args[0], 'half');
        process.exit(9);
      };
    }
    syncBuiltinESMExports();`;
  for (const writes of [0, 1, 2, 3]) {
    const cwd = writeFiles(await start(), { 'killer.mjs': killer });
    const env = { NODE_OPTIONS: '--import ./killer.mjs', WRITES: String(writes) };
    expect((await sdkpress(cwd, ['templates', 'upgrade'], { env })).exitCode).toBe(9);
    await upgradeTemplates({ cwd });
    expect([read(cwd, MINE), read(cwd, BASE)]).toEqual([read(whole, MINE), read(whole, BASE)]);
    expect(Object.keys(snapshot(join(cwd, 'mine')))).toHaveLength(3);
  }
});

test('branches that eject different files merge in git', async () => {
  const cwd = tinyProject();
  const git = (line: string) =>
    execa(
      'git',
      `-c user.name=t -c user.email=t@example.com -c commit.gpgsign=false ${line}`.split(' '),
      { cwd },
    );
  const commit = () => git('add -A').then(() => git('commit -m step'));
  await git('init -b trunk');
  await commit();
  for (const name of ['field', 'main']) {
    await git(`checkout -b ${name} trunk`);
    await ejectTemplates({ cwd, names: [name] });
    await commit();
  }
  await git('merge field -m both');
  expect(statuses(await upgradeTemplates({ cwd }))).toEqual(['current', 'current']);
});

test('an override without a base is left as it is, and followed from then on', async () => {
  const cwd = tinyProject({ [MINE]: FIELD.replace('one', 'mine') });
  expect(codes(await generate({ cwd }))).toEqual([]);
  const result = await upgradeTemplates({ cwd });
  expect([result.ok, statuses(result), codes(result)]).toEqual([
    true,
    ['recorded'],
    ['override-untracked'],
  ]);
  writeFiles(cwd, { [PACK]: FIELD.replace('four', 'FOUR') });
  await upgradeTemplates({ cwd });
  expect(await rendered(cwd)).toBe('mine\ntwo\nthree\nFOUR\n"name"\n');
});

test('a wrapper is never out of date', async () => {
  const cwd = await diverged('before\n{{> original}}\n', 'all new\n');
  expect(await rendered(cwd)).toBe('before\nall new\n');
  expect((await check({ cwd })).ok).toBe(true);
  expect(statuses(await upgradeTemplates({ cwd }))).toEqual(['current']);
});

describe('a file that the pack has moved', () => {
  async function moved(manifest: string) {
    const cwd = await diverged(FIELD.replace('one', 'mine'), FIELD.replace('four', 'FOUR'));
    renameSync(join(cwd, PACK), join(cwd, 'pack/templates/partials/member.hbs'));
    const main = read(cwd, 'pack/templates/main.hbs').replace('field', 'member');
    return writeFiles(cwd, { 'pack/pack.yaml': manifest, 'pack/templates/main.hbs': main });
  }
  const declared = `${MANIFEST}renamed: { partials/field.hbs: partials/member.hbs }\n`;

  test('is followed where the pack says so', async () => {
    const cwd = await moved(declared);
    expect(codes(await generate({ cwd }))).toEqual(['override-outdated']);
    expect(statuses(await upgradeTemplates({ cwd }))).toEqual(['renamed']);
    expect(await rendered(cwd)).toBe('mine\ntwo\nthree\nFOUR\n"name"\n');
    expect([MINE, BASE].filter((path) => existsSync(join(cwd, path)))).toEqual([]);
  });

  test("never lands on another of the user's files", async () => {
    const cwd = writeFiles(await moved(declared), {
      'mine/partials/member.hbs': 'x{{> original}}',
    });
    const before = snapshot(cwd);
    expect((await upgradeTemplates({ cwd })).ok).toBe(false);
    expect(snapshot(cwd)).toEqual(before);
  });

  test('is otherwise kept, with a guess', async () => {
    const cwd = await moved(MANIFEST);
    const before = snapshot(cwd);
    const { ok, diagnostics } = await upgradeTemplates({ cwd });
    expect([ok, diagnostics[0].fix]).toEqual([
      false,
      expect.stringContaining('become partials/member.hbs'),
    ]);
    expect(snapshot(cwd)).toEqual(before);
    rmSync(join(cwd, BASE));
    expect(codes(await generate({ cwd }))).toEqual(['override-unused']);
  });
});

test("one pack's changes are never merged into another's override", async () => {
  const cwd = await diverged(FIELD, 'another language\n');
  writeFiles(cwd, { 'pack/pack.yaml': MANIFEST.replace('tiny', 'other') });
  expect(codes(await upgradeTemplates({ cwd }))).toEqual(['override-of-other-pack']);
  expect(read(cwd, MINE)).toBe(FIELD);
});

test('a folder follows its target to a pack that extends the first', async () => {
  const cwd = await diverged(FIELD.replace('one', 'mine'), FIELD);
  writeFiles(cwd, {
    'child/pack.yaml': 'name: child\ndescription: x\nviewModel: 1\nextend: ../pack\n',
    'child/templates/partials/field.hbs': FIELD.replace('four', 'child'),
  });
  await upgradeTemplates({ cwd, pack: './child', templates: 'mine' });
  expect(read(cwd, MINE)).toBe(FIELD.replace('one', 'mine').replace('four', 'child'));
});

test.each([
  ['sdkpress-base 2 tiny\n', 'newer sdkpress'],
  ['one\n', 'is damaged'],
  ['sdkpress-base 1 tiny\n<<<<<<< HEAD\n', 'git conflict'],
])('the base %j is refused', async (text, message) => {
  const cwd = tinyProject({ [MINE]: FIELD, [BASE]: text });
  await expect(upgradeTemplates({ cwd })).rejects.toThrow(message);
});
