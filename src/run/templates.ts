import type { TemplateDiff } from '../overrides/diff.js';
import type { TemplateResult, TemplateSelection } from '../overrides/job.js';
import type { ListedTarget } from '../overrides/list.js';
import type { Upgraded } from '../overrides/upgrade.js';

// Each job is imported on first use, so that `generate` as a library starts no slower for them.

/** The files of the selected packs, and the state of each override. */
export async function listTemplates(
  options: TemplateSelection = {},
): Promise<TemplateResult & { targets: ListedTarget[] }> {
  return (await import('../overrides/list.js')).list(options);
}

/** Copies files of a pack into the templates folder, and records their bases. */
export async function ejectTemplates(
  options: TemplateSelection & { names: string[] },
): Promise<TemplateResult & { templates: { name: string; path: string }[] }> {
  return (await import('../overrides/eject.js')).eject(options);
}

/** What each override changes in its base; with `upstream`, what the pack has changed in it. */
export async function diffTemplates(
  options: TemplateSelection & { names?: string[]; upstream?: boolean } = {},
): Promise<TemplateResult & { templates: TemplateDiff[] }> {
  return (await import('../overrides/diff.js')).diff(options);
}

/** Merges the pack's changes into overrides. `ok` is false while one needs the user's hand. */
export async function upgradeTemplates(
  options: TemplateSelection & { names?: string[]; dryRun?: boolean } = {},
): Promise<TemplateResult & { templates: Upgraded[] }> {
  return (await import('../overrides/upgrade.js')).upgrade(options);
}

/** Checks the selected packs' templates, and the user's, without rendering them. */
export async function lintTemplates(
  options: TemplateSelection & { strict?: boolean } = {},
): Promise<TemplateResult> {
  return (await import('../overrides/lint/lint.js')).lint(options);
}
