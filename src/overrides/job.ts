import type { Selection } from '../config/select.js';
import type { Diagnostic } from '../diagnostics.js';

/** Which packs and templates folders a job is for. It needs no spec. */
export type TemplateSelection = Pick<
  Selection,
  'pack' | 'with' | 'templates' | 'config' | 'target' | 'cwd'
>;

export interface TemplateResult {
  ok: boolean;
  diagnostics: Diagnostic[];
}
