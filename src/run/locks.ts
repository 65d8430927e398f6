import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../diagnostics.js';
import type { FileRule } from '../pack/manifest.js';
import { decodeText } from '../parse/decode.js';
import { MANIFEST } from '../write/paths.js';

/** The lock files that earlier runs left in an output, by path, and a warning for any that is lost. */
export function readLocks(
  rules: FileRule[],
  output: string,
): { locks: Record<string, string>; warnings: Diagnostic[] } {
  const paths = rules.filter(({ ownership }) => ownership === 'lock').map((rule) => rule.output);
  const present = paths.filter((path) => existsSync(join(output, path)));
  const lost = paths.filter(
    (path) => !present.includes(path) && existsSync(join(output, MANIFEST)),
  );
  return {
    locks: Object.fromEntries(
      present.map((path) => [path, decodeText(readFileSync(join(output, path)))]),
    ),
    warnings: lost.map((path) => ({
      severity: 'warning',
      code: 'lock-missing',
      message: `${path} is missing from an output that was generated before, so what it fixed is chosen anew.`,
      fix: 'If data or code depends on the old choices, restore the file from version control and generate again.',
      file: join(output, path),
    })),
  };
}
