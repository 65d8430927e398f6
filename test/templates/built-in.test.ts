import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { execa } from 'execa';
import { beforeAll, describe, expect, test } from 'vitest';
import { inspect, lintTemplates, listPacks, listTemplates } from '../../src/index.js';
import { root, tempFolder } from '../support/paths.js';

const load = createRequire(import.meta.url);

// A pack's View may have changed since the last install.
beforeAll(() => execa(process.execPath, ['bin/schemas.js', '--dist'], { cwd: root }));

describe.each(await listPacks())('$name', ({ name, addonFor }) => {
  const selection = addonFor ? { pack: addonFor, with: [name] } : { pack: name };

  test('passes the lint', async () => {
    expect((await lintTemplates({ ...selection, cwd: tempFolder() })).diagnostics).toEqual([]);
  });

  test('would fail it with a wrong field in any file that a rule renders', async () => {
    const { targets } = await listTemplates({ ...selection, cwd: tempFolder() });
    const manifest = readFileSync(join(root, 'template-packs', name, 'pack.yaml'), 'utf8');
    const prefix = addonFor ? `${name}/` : '';
    const names = targets[0].templates
      .map((own) => own.name)
      .filter(
        (own) =>
          own.startsWith(prefix) && manifest.includes(`template: ${own.slice(prefix.length)}`),
      );
    const cwd = tempFolder(
      Object.fromEntries(names.map((own) => [`mine/${own}`, '{{noSuchField}}'])),
    );
    const { diagnostics } = await lintTemplates({ ...selection, cwd, templates: 'mine' });
    expect(diagnostics.map(({ file }) => file).sort()).toEqual(
      names.map((own) => join(cwd, 'mine', own)).sort(),
    );
  });

  test.runIf(existsSync(join(root, 'template-packs', name, 'language.ts')))(
    'has a view that fits its published schema',
    async () => {
      const ajv = new Ajv({ strict: false, schemas: [load('sdkpress/schemas/view-model.json')] });
      const input = join(root, 'test/wire/openapi.yaml');
      const { model } = await inspect({ ...selection, input, output: 'unused' });
      ajv.validate(load(`sdkpress/schemas/packs/${name}.json`), model);
      expect(ajv.errors).toBeNull();
    },
  );
});

test("the model's fields stay spec text in a pack's view, and the pack's own are not", async () => {
  const cwd = tempFolder({
    'mine/partials/property.hbs': '{{key}}\n{{name}}\n{{expresion}}\n',
    'mine/partials/imports.hbs': '{{#each imports}}{{typeonly}}{{/each}}',
  });
  expect((await lintTemplates({ cwd, templates: 'mine' })).diagnostics).toMatchObject([
    { fix: 'Did you mean "typeOnly"?' },
    { code: 'unescaped-spec-text', line: 2 },
    { fix: 'Did you mean "expression"?', line: 3 },
  ]);
});
