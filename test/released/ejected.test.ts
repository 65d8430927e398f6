import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate, lintTemplates, listTemplates, upgradeTemplates } from '../../src/index.js';
import { root, tempFolder } from '../support/paths.js';
import { ejectAll, ejectedFor, readConfig } from './ejected.js';
import { copyProject } from './project.js';

const today = copyProject('mixed');
const ejected = ejectAll(copyProject('ejected'));
const targets = readConfig(today).targets.filter(({ pack }) => !pack.startsWith('.'));

// Without the views' schemas, the lint cannot tell an unknown field.
beforeAll(() => execa(process.execPath, ['bin/schemas.js', '--dist'], { cwd: root }));

/** An override that the pack has moved on from is expected, and `templates upgrade` is its cure. */
async function lintFindings(selection: object) {
  const { diagnostics } = await lintTemplates(selection);
  return diagnostics.filter(({ code }) => code !== 'override-outdated');
}

// The other targets differ from these only in their options, which the lint does not look at.
const linted = targets.filter((own) => own.name === undefined || own.with);

describe.each(linted.map((own) => [own.name ?? own.pack, own] as const))('%s', (target, config) => {
  test("the release's templates use no unknown field, helper or partial", async () => {
    expect(await lintFindings({ cwd: ejected, target })).toEqual([]);
  });

  test("each of them also works alone among today's", async () => {
    const [{ templates }] = (await listTemplates({ cwd: today, target })).targets;
    const texts = new Map(templates.map(({ name, path }) => [name, readFileSync(path, 'utf8')]));
    const released = ejectedFor(config);
    // One that is still today's text changes nothing. The first stands for those.
    const changed = released.filter(({ name, text }, at) => at === 0 || text !== texts.get(name));
    for (const { name, files } of changed) {
      const selection = { cwd: today, target, templates: tempFolder(files) };
      expect(await lintFindings(selection), name).toEqual([]);
      expect((await generate({ ...selection, dryRun: true })).ok, name).toBe(true);
    }
  });

  test('their bases let them upgrade without a conflict', async () => {
    await upgradeTemplates({ cwd: ejected, target });
    const [{ templates }] = (await listTemplates({ cwd: ejected, target })).targets;
    const states = new Map(templates.map(({ name, state }) => [name, state]));
    const behind = ejectedFor(config).filter(
      ({ name }) => !['current', 'wrapper'].includes(states.get(name)),
    );
    expect(behind.map(({ name }) => name)).toEqual([]);
  });
});
