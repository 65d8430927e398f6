import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Paths are from the repository's root. */
export interface Import {
  file: string;
  specifier: string;
  /** The path that a relative specifier names. */
  target?: string;
}

/** Every import in a folder's TypeScript files, with those of types, re-exports and `import()`. */
export function importsIn(folder: string): Import[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => posix.join(folder, path.replaceAll('\\', '/')))
    .flatMap((file) => {
      const { importedFiles } = ts.preProcessFile(
        readFileSync(join(ROOT, file), 'utf8'),
        true,
        true,
      );
      return importedFiles.map(({ fileName: specifier }) => ({
        file,
        specifier,
        target: specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined,
      }));
    });
}
