import { join } from 'node:path';
import { execa } from 'execa';
import { go, lacksGo } from '../../support/go.js';
import { root } from '../../support/paths.js';
import { findPython, lacksPython } from '../../support/python.js';
import { commandLines } from './commands.js';
import { kotlinLines } from './kotlin.js';
import { exportLines, viewLines } from './library.js';
import { packLines } from './packs.js';
import { protoLines } from './proto.js';
import { swiftLines } from './swift.js';
import { typescriptLines } from './typescript.js';

export interface Subject {
  /** A built copy of sdkpress. */
  checkout: string;
  /** The fixture project, with the SDKs that this copy has generated. */
  project: string;
}

interface SurfaceReader {
  read(subject: Subject): string[] | Promise<string[]>;
  lacksToolchain?(): boolean;
}

const here = join(root, 'test/released/surfaces');
const ADDONS = ['faker', 'msw', 'routes', 'schemas', 'swr', 'tanstack-query', 'zod'];

function typescript(entries: string[]): SurfaceReader {
  return { read: ({ project }) => typescriptLines(join(project, 'typescript/sdk'), entries) };
}

function python(folder: string, keep = /./): SurfaceReader {
  return {
    lacksToolchain: lacksPython,
    async read({ project }) {
      const args = ['-B', join(here, 'python_surface.py'), join(project, folder)];
      const { stdout } = await execa(findPython().program, args, { lines: true });
      return stdout.filter((line) => keep.test(line));
    },
  };
}

async function goLines({ project }: Subject) {
  const args = ['run', join(here, 'go/main.go'), join(project, 'go/sdk')];
  const { stdout, all, failed } = await go(join(project, 'go'), args);
  if (failed) throw new Error(all);
  return stdout.split('\n');
}

/** Each surface by the name of its file in the record. */
export const surfaces: Record<string, SurfaceReader> = {
  commands: { read: ({ checkout }) => commandLines(checkout) },
  exports: { read: ({ checkout }) => exportLines(checkout) },
  packs: { read: ({ checkout }) => packLines(checkout) },
  views: { read: ({ checkout }) => viewLines(checkout) },
  'sdk-typescript': typescript(['index']),
  'sdk-typescript-addons': typescript(ADDONS),
  'sdk-python': python('python/shop'),
  'sdk-python-stdlib': python('python/plain_shop'),
  'sdk-fastapi': python('python/server'),
  'sdk-dataframes': python('frames', / \w+_(df|pl): /),
  'sdk-go': { read: goLines, lacksToolchain: lacksGo },
  'sdk-kotlin': { read: ({ project }) => kotlinLines(join(project, 'kotlin/src/main/kotlin/sdk')) },
  'sdk-swift': { read: ({ project }) => swiftLines(join(project, 'swift/SDK')) },
  'sdk-proto': { read: ({ project }) => protoLines(join(project, 'proto')) },
};
