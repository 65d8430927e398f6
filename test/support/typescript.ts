import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { execa } from 'execa';
import { root, writeFiles } from './paths.js';

const STRICTEST = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  skipLibCheck: true,
  noEmit: true,
  target: 'es2022',
  typeRoots: [join(root, 'node_modules/@types')],
};

export const PLATFORMS = {
  bundler: { module: 'esnext', moduleResolution: 'bundler', types: [] },
  nodenext: { module: 'nodenext', lib: ['es2022'], types: ['node'] },
};

/** What the compiler says about all the TypeScript in a folder, at its strictest. Empty is a pass. */
export async function typeErrors(
  folder: string,
  { platform = 'bundler', compiler = 'typescript', options = {}, files = undefined } = {},
) {
  const name = `tsconfig.${compiler}.${platform}.json`;
  const compilerOptions = { ...STRICTEST, ...PLATFORMS[platform], ...options };
  writeFiles(folder, { [name]: JSON.stringify({ compilerOptions, files }) });
  const tsc = join(root, 'node_modules', compiler, 'bin/tsc');
  const { all, failed } = await execa(process.execPath, [tsc, '-p', name], {
    cwd: folder,
    reject: false,
    all: true,
  });
  return failed ? all || 'The compiler failed, and printed nothing.' : '';
}

/** Bundles a generated module and loads it into this process. */
export async function importGenerated(entry: string) {
  const outfile = `${entry}.bundle.mjs`;
  await build({ entryPoints: [entry], outfile, bundle: true, format: 'esm', packages: 'external' });
  return import(pathToFileURL(outfile).href);
}
