import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diffPlan } from '../../src/write/index.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { findProgram, lacks } from '../support/toolchain.js';
import { contents, type Files, generate, MANIFEST, plan, read, refusal } from './support.js';

function manifestOf(files: Files) {
  return read(generate(tempFolder(), files).dir, MANIFEST);
}

describe('the manifest', () => {
  it('is versioned JSON, sorted, and the same in any folder and order', () => {
    const text = manifestOf({ 'b/c': 'abc', a: '' });
    expect(text).toBe(manifestOf({ a: '', 'b/c': 'abc' }));
    expect(JSON.stringify(JSON.parse(text))).toBe(
      '{"version":1,"files":{"a":"e3b0c44298fc1c14","b/c":"ba7816bf8f01cfea"}}',
    );
  });

  it('holds files that are named like its own keys', () => {
    const dir = tempFolder();
    generate(dir, { version: '1', files: '1', ['__proto__']: '1' });
    generate(dir, {});
    expect(contents(dir)).toEqual({});
  });

  it('is refused when a newer version wrote it, even by force', () => {
    const dir = tempFolder({ [MANIFEST]: '{"version":2,"files":[]}' });
    expect(refusal(() => plan(dir, { a: '1' }, true))).toMatch(/format version 2.*Upgrade/);
  });

  it.each([undefined, '', 'null', '{"files":3', '{"version":1,"files":{"a":7}}'])(
    'mends itself from %j',
    async (text) => {
      const dir = generate(tempFolder(), { a: '1' }).dir;
      rmSync(join(dir, MANIFEST));
      if (text !== undefined) writeFiles(dir, { [MANIFEST]: text });
      expect(await diffPlan(plan(dir, { a: '1' }))).toEqual([]);
      generate(dir, { a: '1' });
      expect(read(dir, MANIFEST)).toBe(manifestOf({ a: '1' }));
    },
  );
});

describe.skipIf(lacks('git', findProgram('git', 'git.exe')))('the manifest in git', () => {
  function merge(base: Files, ours: Files, theirs: Files) {
    const cwd = tempFolder({
      base: manifestOf(base),
      ours: manifestOf(ours),
      theirs: manifestOf(theirs),
    });
    return spawnSync('git', ['merge-file', '-p', 'ours', 'base', 'theirs'], {
      cwd,
      encoding: 'utf8',
    }).stdout;
  }

  it('merges changes to neighbouring files', () => {
    expect(merge({ a: '1', b: '1' }, { a: '2', b: '1' }, { a: '1', b: '2' })).toBe(
      manifestOf({ a: '2', b: '2' }),
    );
  });

  it.each(['ours', 'theirs'])('in conflict, still owns a file that is %s', async (side) => {
    const conflict = merge({ a: '1' }, { a: 'ours' }, { a: 'theirs', b: '1' });
    expect(conflict).toContain('<<<<<<<');
    const dir = tempFolder({ [MANIFEST]: conflict, a: side, b: '1' });
    expect(await diffPlan(plan(dir, { a: side, b: '1' }))).toEqual([]);
    generate(dir, { a: 'both' });
    expect(contents(dir)).toEqual({ a: 'both' });
    expect(read(dir, MANIFEST)).toBe(manifestOf({ a: 'both' }));
  });
});
