import { join } from 'node:path';
import { referenceCalls } from '../../support/markdown.js';
import { writeFiles } from '../../support/paths.js';
import { typeErrors } from '../../support/typescript.js';

/** What the compiler has against the calls in `sdk/api.md`. */
export function referenceErrors(folder: string) {
  const blocks = referenceCalls(join(folder, 'sdk'), 'ts').map((code) => `{\n${code}}`);
  const head = "import type { Client } from './sdk/index.js';\nexport declare const api: Client;";
  writeFiles(folder, { 'reference.ts': [head, ...blocks].join('\n') });
  return typeErrors(folder, { options: { noUnusedLocals: false } });
}
