import type { Diagnostic } from '../../diagnostics.js';
import { fits } from '../fits.js';
import type { Parameter } from '../operation-model.js';
import type { Property } from '../type-model.js';
import type { TypeIndex } from '../uses.js';

/** Takes away a default that its own type would not accept. The declared type wins. */
export function checkDefaults(
  holders: (Property | Parameter)[],
  index: TypeIndex,
  findings: Diagnostic[],
): void {
  for (const holder of holders) {
    const value = holder.default;
    if (value === undefined || fits(value, holder.type, index)) continue;
    holder.default = undefined;
    // Many generators write a null default to mean that there is none.
    if (value === null) continue;
    findings.push({
      severity: 'warning',
      code: 'wrong-default',
      message: `The default ${JSON.stringify(value).slice(0, 60)} does not fit the type of "${holder.name}", and is ignored.`,
      fix: 'Correct the default or the type.',
      pointer: holder.pointer,
    });
  }
}
