import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diffPlan } from '../../src/write/index.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { generate, plan } from './support.js';

describe('diffPlan', () => {
  it('tells stale, edited and missing files apart, with a diff for each', async () => {
    const files = { edited: '1\n', fresh: '1\n', missing: '1\n', stale: 'same\n1\n' };
    const { dir } = generate(tempFolder({ mine: 'mine' }), { ...files, gone: '1\n' });
    writeFiles(dir, { edited: 'mine\n', stale: 'same\r\n1\r\n' });
    rmSync(join(dir, 'missing'));
    expect(await diffPlan(plan(dir, { ...files, stale: 'same\n2\n' }))).toEqual([
      {
        path: 'edited',
        state: 'edited',
        diff: '--- a/edited\n+++ b/edited\n@@ -1,1 +1,1 @@\n-mine\n+1\n',
      },
      { path: 'gone', state: 'stale', diff: '--- a/gone\n+++ /dev/null\n@@ -1,1 +0,0 @@\n-1\n' },
      {
        path: 'missing',
        state: 'missing',
        diff: '--- /dev/null\n+++ b/missing\n@@ -0,0 +1,1 @@\n+1\n',
      },
      {
        path: 'stale',
        state: 'stale',
        diff: '--- a/stale\n+++ b/stale\n@@ -1,2 +1,2 @@\n same\n-1\n+2\n',
      },
    ]);
  });

  it('names every file, but bounds the diffs', async () => {
    const lines = (word: string, count: number) =>
      Array.from({ length: count }, (_, n) => `${word} ${n}\n`).join('');
    const { dir } = generate(tempFolder(), { z: lines('old', 50_000) });
    const [rewritten] = await diffPlan(plan(dir, { z: lines('new', 50_000) }));
    expect(rewritten?.diff).toContain('too many changes');

    const many = Object.fromEntries(
      Array.from({ length: 100 }, (_, n) => [`f${n}`, lines('new', 300)]),
    );
    const differences = await diffPlan(plan(tempFolder(), { ...many, a: 'x'.repeat(1e6) }));
    expect(differences).toHaveLength(101);
    expect(differences[1]?.diff).toContain('(103 more lines)');
    expect(differences.map((file) => file.diff).join('').length).toBeLessThan(30_000);
  });
});
