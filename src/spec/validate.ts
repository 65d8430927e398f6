import type { Diagnostic } from '../diagnostics.js';
import type { JsonObject } from '../json.js';
import type { Spec } from './spec.js';
import { type AjvError, condense } from './validate/condense.js';
import { prepare } from './validate/prepare.js';

/** Where the spec breaks the rules of its own version, with the user's files and lines. */
export async function validateSpec(spec: Spec): Promise<Diagnostic[]> {
  const { document, locate } = spec.original ?? spec;
  const prepared = prepare(document);
  const findings = [...prepared.findings, ...condense(await schemaErrors(prepared.copy), prepared)];
  const warnings = findings.map((finding): Diagnostic => ({ ...finding, severity: 'warning' }));
  return locate(warnings, { lines: true }).sort(byPlace);
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  if (a.file !== b.file) return (a.file ?? '') < (b.file ?? '') ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

async function schemaErrors(document: JsonObject): Promise<AjvError[]> {
  const { default: parser } = await import('@apidevtools/swagger-parser');
  // Its types take only a document that is valid already.
  const validate = parser.validate as (api: unknown, options: object) => Promise<unknown>;
  try {
    await validate(document, {
      resolve: { external: false, file: false, http: false },
      dereference: { excludedPathMatcher: () => true },
      // These rules need a dereferenced document and stop at the first fault. The model has them.
      validate: { spec: false },
    });
    return [];
  } catch (error) {
    if (error instanceof Error && 'details' in error) return error.details as AjvError[];
    throw error;
  }
}
