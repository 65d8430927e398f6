import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../src/pack/manifest.schema.json' with { type: 'json' };
import { root } from '../support/paths.js';
import { read } from '../support/project.js';

const page = read(root, 'docs/packs.md') + read(root, 'docs/client-plan.md');
const isMissing = (name: string) =>
  !new RegExp(`\`(new )?${name.replace('$', '\\$')}[\`(]`).test(page);

/** Types are exports too, and those only the source shows. */
function exportsOf(path: string): string[] {
  const text = read(path, '');
  const lists = [...text.matchAll(/^export (?:type )?\{([^}]+)\}/gm)];
  const wholes = [...text.matchAll(/^export (?:type )?\* from '(.+)\.js'/gm)];
  return [
    ...lists.flatMap(([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? []),
    ...wholes.flatMap(([, from]) => exportsOf(join(dirname(path), `${from}.ts`))),
    ...[...text.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name),
  ];
}

test('the docs have every export of sdkpress/pack', async () => {
  const names = exportsOf(join(root, 'src/pack/toolkit/index.ts'));
  expect(names).toEqual(expect.arrayContaining(Object.keys(await import('sdkpress/pack'))));
  const model = read(root, 'docs/view-model.md');
  expect(names.filter((name) => isMissing(name) && !model.includes(`## ${name}\n`))).toEqual([]);
});

test('docs/packs.md has every export of sdkpress/python', () => {
  const names = exportsOf(join(root, 'template-packs/python/addon.ts'));
  expect(names).toContain('typeExpression');
  expect(names.filter(isMissing)).toEqual([]);
});

test('docs/packs.md has every key of the manifest', () => {
  const { PackManifest, FileRule, OptionRule, ProjectRule } = manifest.definitions;
  const keys = [PackManifest, FileRule, OptionRule, ProjectRule].flatMap((own) =>
    Object.keys(own.properties),
  );
  expect(keys.filter(isMissing)).toEqual([]);
});
