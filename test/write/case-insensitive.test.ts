import { describe, expect, it, vi } from 'vitest';
import { tempFolder, writeFiles } from '../support/paths.js';
import { contents, generate, MANIFEST, read, refusal } from './support.js';

const disk = vi.hoisted(() => ({ ignoresCase: false }));

// Stands in for macOS and Windows: a name finds its file in any case, and keeps the case it has.
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const spelled = (path: string) =>
    path.split('/').reduce((folder, name) => {
      const names = fs.existsSync(`${folder}/`) ? fs.readdirSync(`${folder}/`) : [];
      return `${folder}/${names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name}`;
    });
  const respell = (arg: unknown) =>
    disk.ignoresCase && typeof arg === 'string' && arg.startsWith('/') ? spelled(arg) : arg;
  const names = [
    'lstatSync',
    'readFileSync',
    'renameSync',
    'unlinkSync',
    'mkdirSync',
    'rmdirSync',
  ] as const;
  const wrapped = names.map((name) => [
    name,
    (...args: unknown[]) => Reflect.apply(fs[name], fs, args.map(respell)),
  ]);
  return { ...fs, ...Object.fromEntries(wrapped) };
});

describe.each([false, true])(
  'a rename that only changes case (case ignored: %s)',
  (ignoresCase) => {
    function output() {
      disk.ignoresCase = ignoresCase;
      return generate(tempFolder(), { 'Pet.ts': '1', 'Models/a': '1' }).dir;
    }

    it.each(['1', '2'])('works with the content %s', (content) => {
      const dir = output();
      generate(dir, { 'pet.ts': content, 'models/a': content });
      expect(contents(dir)).toEqual({ 'pet.ts': content, 'models/a': content });
    });

    it('is completed after a run that stopped before its last manifest', () => {
      const dir = output();
      const before = JSON.parse(read(dir, MANIFEST)).files;
      generate(dir, { 'pet.ts': '2' });
      const files = { ...before, ...JSON.parse(read(dir, MANIFEST)).files };
      writeFiles(dir, { [MANIFEST]: JSON.stringify({ version: 1, files }) });
      generate(dir, { 'pet.ts': '2' });
      expect(contents(dir)).toEqual({ 'pet.ts': '2' });
    });

    it('stops at an edited file', () => {
      const dir = writeFiles(output(), { 'Pet.ts': 'mine' });
      expect(refusal(() => generate(dir, { 'pet.ts': '2' }))).toContain('Pet.ts');
      expect(read(dir, 'Pet.ts')).toBe('mine');
    });
  },
);
