import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importsIn } from '../support/imports.js';

const ENTRY_POINTS = ['sdkpress/pack', 'sdkpress/python', 'sdkpress/typescript'];

describe('a built-in pack', () => {
  const imports = importsIn('template-packs');

  it('imports no file from outside its own folder', () => {
    const files = imports.filter(({ target }) => target !== undefined);
    const packOf = (path = ''): string => join(...path.split('/').slice(0, 2));
    expect(files).not.toEqual([]);
    expect(files.filter(({ file, target }) => packOf(file) !== packOf(target))).toEqual([]);
  });

  it('uses sdkpress only through the entry points for packs', () => {
    const used = imports
      .map(({ specifier }) => specifier)
      .filter((name) => /^sdkpress\b/.test(name));
    expect([...new Set(used)].sort()).toEqual(ENTRY_POINTS);
  });
});
