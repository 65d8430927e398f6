import { join } from 'node:path';
import { importGenerated, PLATFORMS, typeErrors } from '../../support/typescript.js';
import { clientOperations } from '../../typescript/support/client-operations.js';
import { referenceErrors } from '../../typescript/support/reference.js';
import { typeEscapes } from '../../typescript/support/sources.js';
import type { Generated } from '../worker.js';

export async function compile({ folder, output, thorough }: Generated) {
  for (const platform of thorough ? Object.keys(PLATFORMS) : ['bundler']) {
    const errors = await typeErrors(folder, { platform });
    if (errors) return errors;
  }
  return typeEscapes(output).join('\n');
}

export function compileReference({ folder }: Generated) {
  return referenceErrors(folder);
}

export async function countMethods({ output }: Generated) {
  return (await clientOperations(await importGenerated(join(output, 'index.ts')))).length;
}
