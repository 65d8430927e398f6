import type { Target } from '../config/select.js';
import { type Diagnostic, SdkpressError } from '../diagnostics.js';
import type { Spec } from '../spec/spec.js';

/** Finding lines means scanning the spec again, so a larger one gets them only on request. */
const LARGEST_SPEC_WITH_FREE_LINES = 500_000;

/** The warnings of all of an API's variants, each once, at the places that the user wrote. */
export function locateWarnings(
  variants: { spec: Spec; warnings: Diagnostic[] }[],
  wantsLines = false,
): Diagnostic[] {
  const lines = wantsLines || (variants[0]?.spec.size ?? 0) <= LARGEST_SPEC_WITH_FREE_LINES;
  return withoutRepeats(
    variants.flatMap(({ spec, warnings }) => [
      ...spec.diagnostics,
      ...locate(spec, warnings, lines),
    ]),
  );
}

/** With `strictAdvice` on any of these targets, advice counts like any other warning. */
export function judgedAs(targets: Target[], diagnostics: Diagnostic[]): Diagnostic[] {
  if (!targets.some(({ strictAdvice }) => strictAdvice)) return diagnostics;
  return diagnostics.map(({ advisory: _, ...diagnostic }) => diagnostic);
}

export function locateErrors(spec: Spec, errors: Diagnostic[]): SdkpressError {
  return new SdkpressError(locate(spec, errors, true));
}

export function withoutRepeats(diagnostics: Diagnostic[]): Diagnostic[] {
  const keyOf = ({ file, pointer, message }: Diagnostic): string => `${file} ${pointer} ${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}

function locate(spec: Spec, diagnostics: Diagnostic[], lines: boolean): Diagnostic[] {
  const isInSpec = ({ pointer, file }: Diagnostic): boolean =>
    pointer !== undefined && file === undefined;
  const located = spec.locate(diagnostics.filter(isInSpec), { lines });
  return [...diagnostics.filter((diagnostic) => !isInSpec(diagnostic)), ...located];
}
