import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../support/paths.js';
import { copyProject, run } from './project.js';
import { complaints, readCorrections, recordFolder } from './record.js';
import { surfaces } from './surfaces/index.js';

const project = copyProject('surface');

beforeAll(() => run(root, project, ['generate']));

for (const [name, { read, lacksToolchain }] of Object.entries(surfaces)) {
  test.skipIf(lacksToolchain?.())(`${name} keeps all that was released`, async () => {
    expect(complaints(name, await read({ checkout: root, project }))).toEqual([]);
  });
}

test('each file of the record, and each correction, belongs to a surface', () => {
  const recorded = readdirSync(recordFolder).flatMap((file) => /^(.+)\.txt$/.exec(file)?.[1] ?? []);
  const named = [...recorded, ...readCorrections().map(({ surface }) => surface)];
  expect(named.filter((name) => !(name in surfaces))).toEqual([]);
});
