import type { Diagnostic } from '../diagnostics.js';
import type { TemplateDiff } from '../templates/diff.js';
import type { ListedTarget } from '../templates/list.js';
import type { Upgraded } from '../templates/upgrade.js';
import type { Selection } from './select.js';

// Each job is imported on first use, so that `generate` as a library starts no slower for them.

/** Which packs and templates folders a job is for. It needs no spec. */
export type TemplateSelection = Pick<
  Selection,
  'pack' | 'with' | 'templates' | 'config' | 'target' | 'cwd'
>;

export interface TemplateResult {
  ok: boolean;
  diagnostics: Diagnostic[];
}

/** The files of the selected packs, and the state of each override. */
export async function listTemplates(
  options: TemplateSelection = {},
): Promise<TemplateResult & { targets: ListedTarget[] }> {
  return (await import('../templates/list.js')).list(options);
}

/** Copies files of a pack into the templates folder, and records their bases. */
export async function ejectTemplates(
  options: TemplateSelection & { names: string[] },
): Promise<TemplateResult & { templates: { name: string; path: string }[] }> {
  return (await import('../templates/eject.js')).eject(options);
}

/** What each override changes in its base; with `upstream`, what the pack has changed in it. */
export async function diffTemplates(
  options: TemplateSelection & { names?: string[]; upstream?: boolean } = {},
): Promise<TemplateResult & { templates: TemplateDiff[] }> {
  return (await import('../templates/diff.js')).diff(options);
}

/** Merges the pack's changes into overrides. `ok` is false while one needs the user's hand. */
export async function upgradeTemplates(
  options: TemplateSelection & { names?: string[]; dryRun?: boolean } = {},
): Promise<TemplateResult & { templates: Upgraded[] }> {
  return (await import('../templates/upgrade.js')).upgrade(options);
}

/** Checks the selected packs' templates, and the user's, without rendering them. */
export async function lintTemplates(
  options: TemplateSelection & { strict?: boolean } = {},
): Promise<TemplateResult> {
  return (await import('../templates/lint/lint.js')).lint(options);
}
