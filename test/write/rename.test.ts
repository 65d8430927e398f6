import { renameSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { generate } from '../../src/index.js';
import { project, read } from '../support/project.js';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

function failOnce(...codes: string[]) {
  for (const code of codes) {
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code, syscall: 'rename' });
    });
  }
}

test('a rename is tried again while a scanner holds the file', async () => {
  const cwd = project({});
  failOnce('EPERM', 'EBUSY', 'EPERM');
  await generate({ cwd });
  expect(read(cwd, 'sdk/types.ts')).toContain('Pet');
});

test('any other failure of a rename stops the run', async () => {
  failOnce('ENOSPC');
  await expect(generate({ cwd: project({}) })).rejects.toThrow('ENOSPC');
});
