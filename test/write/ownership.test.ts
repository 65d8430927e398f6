import { chmodSync, existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { applyPlan } from '../../src/write/index.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { contents, generate, MANIFEST, plan, read, refusal, statuses } from './support.js';

describe('generated files', () => {
  it('are created, updated and pruned, with the folders that pruning empties', () => {
    const dir = tempFolder({ 'kept/mine.ts': 'mine' });
    generate(dir, { a: '1', b: '1', 'x/y/c': '1', 'kept/d': '1' });
    const done = generate(dir, { a: '1', b: '2', e: '1' });
    expect(statuses(done)).toEqual({
      a: 'unchanged',
      b: 'updated',
      e: 'created',
      'kept/d': 'removed',
      'x/y/c': 'removed',
    });
    expect(contents(dir)).toEqual({ a: '1', b: '2', e: '1', 'kept/mine.ts': 'mine' });
  });

  it('are not written by planning', () => {
    const dir = join(tempFolder(), 'new/sdk');
    expect(statuses(plan(dir, { a: '1' }))).toEqual({ a: 'created' });
    expect(existsSync(dir)).toBe(false);
  });

  it('keep their time stamps while unchanged, as do the manifest and the folder', () => {
    const dir = tempFolder();
    const files = { a: 'lone \ud800 surrogate' };
    generate(dir, files);
    const paths = ['a', MANIFEST, '.'].map((path) => join(dir, path));
    for (const path of paths) utimesSync(path, 1, 1);
    generate(dir, files);
    expect(paths.map((path) => statSync(path).mtimeMs)).toEqual([1000, 1000, 1000]);
  });

  it('keep their permissions when updated', () => {
    const dir = tempFolder();
    generate(dir, { run: '1' });
    chmodSync(join(dir, 'run'), 0o750);
    generate(dir, { run: '2' });
    expect(statSync(join(dir, 'run')).mode & 0o777).toBe(0o750);
  });

  it('count as unedited with other line ends', () => {
    const dir = tempFolder();
    generate(dir, { a: '1\n', b: '1\n', c: '1\n' });
    writeFiles(dir, { a: '1\r\n', b: '1\r\n', c: '1\r\n' });
    generate(dir, { a: '1\n', b: '2\n' });
    expect(contents(dir)).toEqual({ a: '1\r\n', b: '2\n' });
  });

  it('may turn into folders and back', () => {
    const dir = tempFolder();
    for (const files of [{ m: '1' }, { 'm/n/a': '1' }, { m: '2' }] as Record<string, string>[]) {
      generate(dir, files);
      expect(contents(dir)).toEqual(files);
    }
  });
});

describe('files in the way', () => {
  function editedOutput() {
    const dir = tempFolder({ theirs: 'mine', other: 'mine' });
    generate(dir, { edited: '1', gone: '1', plain: '1' });
    return writeFiles(dir, { edited: 'mine', gone: 'mine' });
  }
  const next = { edited: '2', theirs: '2', plain: '2', added: '2' };

  it('stop the run before the first write, with their names and the ways out', () => {
    const dir = editedOutput();
    const before = [contents(dir), read(dir, MANIFEST)];
    const text = refusal(() => generate(dir, next));
    expect(text).toMatch(/output-edited: .*\n {2}edited .*\.sdkpressignore.*--force.*format hook/);
    expect(text).toMatch(/output-unowned: .*\n {2}theirs /);
    expect(text).toMatch(/output-abandoned: .*\n {2}gone /);
    expect([contents(dir), read(dir, MANIFEST)]).toEqual(before);
  });

  it('are overwritten by force, which releases an edited file that is no longer generated', () => {
    const dir = editedOutput();
    expect(generate(dir, next, true).warnings).toMatchObject([
      { code: 'file-released', file: join(dir, 'gone') },
    ]);
    expect(generate(dir, next).warnings).toEqual([]);
    expect(contents(dir)).toEqual({ ...next, gone: 'mine', other: 'mine' });
  });

  it('are left alone once ignored, even by force', () => {
    const dir = writeFiles(editedOutput(), {
      '.sdkpressignore': '\uFEFF/edited\r\n# mine\r\ngone\r\nthe*\r\ndocs/*\r\n!docs/b\r\n',
    });
    generate(dir, { ...next, 'docs/a': '2', 'docs/b': '2', 'sub/edited': '2' }, true);
    expect(contents(dir)).toMatchObject({
      edited: 'mine',
      gone: 'mine',
      theirs: 'mine',
      'docs/b': '2',
      'sub/edited': '2',
    });
    expect(existsSync(join(dir, 'docs/a'))).toBe(false);
  });

  it('include one that was edited after the plan was made', () => {
    const dir = tempFolder();
    generate(dir, { a: '1' });
    const planned = plan(dir, { a: '2' });
    writeFiles(dir, { a: 'mine' });
    expect(refusal(() => applyPlan(planned))).toContain('output-edited');
    expect(contents(dir)).toEqual({ a: 'mine' });
  });

  it('are not forced where a folder and a file would change places', () => {
    const dir = tempFolder({ 'a/mine': 'mine', b: 'mine' });
    expect(refusal(() => generate(dir, { a: '1', 'b/c': '1', 'b/d': '1' }, true))).toMatch(
      /output-obstructed: .*\n {2}a\n {2}b Move/,
    );
  });

  it('are counted when there are too many to name', () => {
    const files = (text: string) =>
      Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`f${n}`, text]));
    expect(refusal(() => generate(tempFolder(files('mine')), files('1')))).toContain('and 5 more');
  });

  it('include an output that is itself a file', () => {
    expect(refusal(() => plan(join(tempFolder({ sdk: '' }), 'sdk'), {}))).toContain('not a folder');
  });
});

describe('files shared with the user', () => {
  const merged = (version: string) => ({
    content: `version ${version}\n`,
    ownership: 'merged' as const,
    merge: (existing: string) =>
      existing.includes('version')
        ? { content: existing.replace(/version \d/, `version ${version}`) }
        : { content: existing, advice: 'Add a version.' },
  });

  it('are written once, and then neither forced nor pruned', () => {
    const dir = tempFolder();
    generate(dir, { was: '1', once: { content: '1', ownership: 'once' }, package: merged('1') });
    generate(
      dir,
      { was: { content: '2', ownership: 'once' }, once: { content: '2', ownership: 'once' } },
      true,
    );
    generate(dir, {}, true);
    expect(contents(dir)).toEqual({ was: '1', once: '1', package: 'version 1\n' });
  });

  it('are merged into, keeping their line ends', () => {
    const dir = tempFolder({ package: 'mine\r\nversion 1\r\n' });
    expect(statuses(generate(dir, { package: merged('1') }))).toEqual({ package: 'unchanged' });
    expect(statuses(generate(dir, { package: merged('2') }, true))).toEqual({ package: 'updated' });
    expect(read(dir, 'package')).toBe('mine\r\nversion 2\r\n');
  });

  it('give a warning where the merge is left to the user', () => {
    const latin1 = Buffer.from('caf\xe9 version 1', 'latin1');
    const dir = tempFolder({ a: 'mine', b: latin1 });
    const { warnings } = generate(dir, { a: merged('2'), b: merged('2') });
    expect(warnings.map((warning) => warning.message)).toEqual([
      'Add a version.',
      expect.stringContaining('not UTF-8'),
    ]);
    expect(readFileSync(join(dir, 'b'))).toEqual(latin1);
  });
});
