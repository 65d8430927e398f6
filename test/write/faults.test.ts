import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { beforeAll, describe, expect, it } from 'vitest';
import { Lock } from '../../src/write/lock.js';
import { root, tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { contents, generate, MANIFEST, read, refusal } from './support.js';

const script = join(workFolder('write-faults'), 'run.js');
const run = (job: object) =>
  execa(process.execPath, [script], { input: JSON.stringify(job), reject: false });

beforeAll(async () => {
  const entryPoints = [join(root, 'test/write/faulty-run.ts')];
  await build({
    entryPoints,
    outfile: script,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
});

describe.each(['kill', 'ENOSPC'])('a run that meets %s', (fault) => {
  const first = { same: 'one', changed: 'one', forced: 'one', 'old/deep/a': 'one' };
  const second = { same: 'one', changed: 'two', forced: 'two', 'new/a': 'two' };
  const third = { same: 'three', changed: 'three', forced: 'three' };

  it('at any step loses nothing, and the next completes without force', async () => {
    for (let step = 0; ; step++) {
      const { dir } = generate(tempFolder({ mine: 'mine' }), first);
      const result = await run({ dir, files: second, fault, step });
      if (result.stdout === 'done') return expect(step).toBeGreaterThan(15);
      if (fault === 'kill') expect(result.signal).toBe('SIGKILL');
      else expect(result.stdout).toMatch(/^Could not write the output .*ENOSPC/);

      expect(['one', 'two']).toContain(read(dir, 'changed'));
      const next = step % 2 ? second : third;
      generate(dir, next);
      expect(contents(dir)).toEqual({ ...next, mine: 'mine' });
      expect(read(dir, MANIFEST)).toBe(read(generate(tempFolder(), next).dir, MANIFEST));
    }
  });

  it('in the middle of forcing needs no force again', async () => {
    const dir = writeFiles(generate(tempFolder(), first).dir, { forced: 'edited' });
    await run({ dir, files: second, force: true, fault, step: 6 });
    expect(read(dir, 'forced')).toBe('edited');
    generate(dir, second);
    expect(contents(dir)).toEqual(second);
  });
});

describe('runs at the same time', () => {
  const version = (name: string) =>
    Object.fromEntries(
      Array.from({ length: 300 }, (_, n) => [n % 2 ? `all/${n}` : `${name}/${n}`, name]),
    );

  it('take turns, and leave one whole output', async () => {
    const dir = tempFolder({ mine: 'mine' });
    for (let round = 0; round < 3; round++) {
      const results = await Promise.all(
        ['a', 'b', 'c'].map((name) => run({ dir, files: version(name) })),
      );
      expect(results.map((result) => result.stdout + result.stderr)).toEqual([
        'done',
        'done',
        'done',
      ]);
      expect(contents(dir)).toEqual({ ...version(read(dir, 'all/1')), mine: 'mine' });
    }
  });

  it('wait for a lock that is held', async () => {
    const dir = tempFolder();
    const lock = new Lock(dir);
    lock.acquire();
    const waiting = run({ dir, files: { a: '1' } });
    await new Promise((resolve) => setTimeout(resolve, 700));
    expect(readdirSync(dir)).not.toContain('a');
    lock.release();
    await waiting;
    expect(contents(dir)).toEqual({ a: '1' });
  });

  it('pass an old lock whose process id is in use, and its holder then stops', async () => {
    const dir = tempFolder();
    const lock = new Lock(dir);
    lock.acquire();
    for (const name of readdirSync(dir)) utimesSync(join(dir, name), 1, 1);
    await run({ dir, files: { a: '1' } });
    expect(contents(dir)).toEqual({ a: '1' });
    expect(refusal(() => lock.renew())).toContain('output-busy');
  });
});
