import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { assertSeparateOutputs, planOutput } from '../../src/write/index.js';
import { hashOf } from '../../src/write/manifest.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { contents, generate, MANIFEST, outputFiles, plan, read, refusal } from './support.js';

describe('paths', () => {
  it.each([
    '',
    '../a',
    'a/../../b',
    '/a',
    'a//b',
    './a',
    'a/',
    '..\\a',
    'C:/a',
    'a?',
    'a\0',
    'a\nb',
    'a.',
    'a /b',
    'aux.ts',
    'x/COM1',
    '.git/config',
    'é'.repeat(128),
    MANIFEST,
    '.sdkpress-run-1',
  ])('refuses %j', (path) => {
    expect(refusal(() => plan(tempFolder(), { [path]: '' }))).toContain('invalid-output-path');
  });

  it('accepts names that only look odd', () => {
    const files = { '..a': '', '.gitignore': '', 'auxiliary.ts': '', 'a b/é.ts': '' };
    expect(contents(generate(tempFolder(), files).dir)).toEqual(files);
  });

  it.each([
    ['a', 'a'],
    ['Pet.ts', 'pet.ts'],
    ['M/a', 'm/b'],
    ['a', 'a/b'],
    ['a/b', 'a'],
    ['\u00e9', 'e\u0301'],
  ])('refuses %j beside %j', (first, second) => {
    const files = [first, second].flatMap((path) => outputFiles({ [path]: '' }));
    expect(refusal(() => planOutput(tempFolder(), files))).toContain('output-path-collision');
  });
});

describe('nothing outside the output is touched', () => {
  function linkedOutput(link: string, target: string) {
    const root = tempFolder({ 'outside/a': 'mine' });
    mkdirSync(join(root, 'sdk'));
    symlinkSync(join(root, target), join(root, 'sdk', link));
    return { dir: join(root, 'sdk'), outside: join(root, 'outside') };
  }

  it('through a linked folder, even by force', () => {
    const { dir, outside } = linkedOutput('link', 'outside');
    expect(refusal(() => generate(dir, { 'link/a': '1', 'link/b/c': '1' }, true))).toContain(
      'output-obstructed',
    );
    expect(contents(outside)).toEqual({ a: 'mine' });
  });

  it.each(['outside/a', 'outside/missing'])(
    'through a link to %s, which force replaces',
    (target) => {
      const { dir, outside } = linkedOutput('a', target);
      expect(refusal(() => generate(dir, { a: '1' }))).toContain('output-unowned');
      generate(
        dir,
        { a: { content: '1', ownership: 'merged', merge: () => ({ content: '1' }) } },
        true,
      );
      expect(contents(dir)).toEqual({ a: '(link)' });
      generate(dir, { a: '1' }, true);
      expect([contents(dir), contents(outside)]).toEqual([{ a: '1' }, { a: 'mine' }]);
    },
  );

  it('through a linked manifest', () => {
    const { dir, outside } = linkedOutput(MANIFEST, 'outside/a');
    generate(dir, { a: '1' });
    expect(contents(outside)).toEqual({ a: 'mine' });
  });

  it('through the entries of a tampered manifest', () => {
    const { dir, outside } = linkedOutput('link', 'outside');
    mkdirSync(join(outside, 'empty'));
    const paths = ['../outside/a', join(outside, 'a'), 'link/a', 'link/empty/a', 'link'];
    const files = Object.fromEntries(paths.map((path) => [path, hashOf('mine')]));
    writeFiles(dir, { [MANIFEST]: JSON.stringify({ version: 1, files }) });
    expect(generate(dir, {}, true).warnings).toHaveLength(2);
    expect(contents(outside)).toEqual({ a: 'mine', empty: '(empty folder)' });
    expect(JSON.parse(read(dir, MANIFEST)).files).toEqual({});
  });

  it('though the output itself may be a link', () => {
    const { dir, outside } = linkedOutput('link', 'outside');
    generate(join(dir, 'link'), { b: '1' });
    expect(contents(outside)).toEqual({ a: 'mine', b: '1' });
  });
});

describe('the outputs of several targets', () => {
  function outputs(...names: string[]) {
    const root = tempFolder({ 'real/a': '' });
    symlinkSync(join(root, 'real'), join(root, 'link'));
    return () => assertSeparateOutputs(names.map((name) => `${root}/${name}`));
  }

  it.each([
    ['a', 'a/'],
    ['a', 'a/b'],
    ['a/b', 'x/../a'],
    ['sdk', 'SDK'],
    ['real/new', 'link/new/b'],
  ])('may not be %s and %s', (first, second) => {
    expect(refusal(outputs(first, 'other', second))).toContain('outputs-overlap');
  });

  it('may share the start of a name', () => {
    expect(outputs('sdk', 'sdk-python', 'x/sdk')).not.toThrow();
  });
});
