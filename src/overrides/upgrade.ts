import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fs from 'fs-extra';
import { groupBy } from '../collections.js';
import type { Diagnostic } from '../diagnostics.js';
import { shownPath } from '../pack/shown-path.js';
import type { PackSource } from '../pack/sources.js';
import { diagnose } from './audit.js';
import { basePath, record, settle, writing } from './bases.js';
import type { TemplateResult, TemplateSelection } from './job.js';
import { markerLine, mergeText } from './merge.js';
import { selectOverrides } from './names.js';
import type { Override } from './overrides.js';

export interface Upgraded {
  name: string;
  path: string;
  /** `recorded` had no base, and now has the pack's version as one. `skipped` is untouched. */
  status: 'current' | 'merged' | 'conflict' | 'renamed' | 'recorded' | 'skipped';
}

interface Step extends Upgraded {
  diagnostics: Diagnostic[];
  apply?(): void;
}

export async function upgrade(
  options: TemplateSelection & { names?: string[]; dryRun?: boolean },
): Promise<TemplateResult & { templates: Upgraded[] }> {
  const byPath = groupBy(await selectOverrides(options), ({ source }) => source.path);
  const steps: Step[] = [];
  for (const uses of byPath.values()) {
    const [override = uses[0], ...others] = uses.filter(({ state }) => state !== 'foreign');
    if (!override) continue;
    const rivals = others.filter(({ upstream }) => upstream);
    const chosen = override.upstream ? override : (rivals[0] ?? override);
    const isShared = rivals.some(({ upstream }) => upstream?.text !== chosen.upstream?.text);
    const step = isShared ? refuseShared(chosen) : await plan(chosen);
    steps.push(step);
    if (options.dryRun) continue;
    writing(step.path, () => {
      settle(chosen.folder, chosen.source.name);
      step.apply?.();
    });
  }
  const diagnostics = steps.flatMap((step) => step.diagnostics);
  const templates = steps.map(({ name, path, status }) => ({ name, path, status }));
  return { ok: diagnostics.every(({ severity }) => severity !== 'error'), templates, diagnostics };
}

async function plan(override: Override): Promise<Step> {
  const { state, folder, source, base, upstream } = override;
  const step = (status: Step['status'], diagnostics: Diagnostic[] = []): Step => ({
    name: override.name,
    path: source.path,
    status,
    diagnostics,
  });
  if (state === 'conflict') return step('conflict', diagnose(override));
  if (state === 'removed') {
    return step(
      'skipped',
      diagnose(override).map((diagnostic) => ({ ...diagnostic, severity: 'error' })),
    );
  }
  if (state === 'foreign' || state === 'unused') return step('skipped', diagnose(override));
  if (!upstream) return step('current');
  if (state === 'renamed') return planMove(override, upstream);
  if (state === 'untracked') {
    const warning: Diagnostic = {
      ...about(override, 'warning', 'override-untracked'),
      message: `${override.name} had no recorded base, so nothing could be merged. The pack's current version is its base from now on.`,
      fix: `If it was copied from an older version, see what it lacks: sdkpress templates diff ${override.name}`,
    };
    return { ...step('recorded', [warning]), apply: () => record(folder, source.name, upstream) };
  }
  if (!base || base.text === upstream.text) return step('current');
  if (state === 'wrapper') {
    return { ...step('current'), apply: () => record(folder, source.name, upstream) };
  }
  const text = await mergeText(source.text, base.text, upstream.text);
  const apply = (): void => record(folder, source.name, upstream, inStyleOf(source.path, text));
  if (markerLine(text) === undefined) return { ...step('merged'), apply };
  const conflicted = diagnose({ ...override, state: 'conflict', source: { ...source, text } });
  return { ...step('conflict', conflicted), apply };
}

/** Writes the new base first and removes the old one last, so the override always has a base. */
async function planMove(override: Override, upstream: PackSource): Promise<Step> {
  const { layer, folder, source, base } = override;
  const moved = { ...source, name: upstream.name, path: join(folder, upstream.name) };
  const name = layer.prefix + moved.name;
  if (existsSync(moved.path)) {
    const message = `The pack has renamed ${override.name} to ${name}, and you have both.`;
    return skip(override, 'override-outdated', message, 'Combine them under the new name.');
  }
  const state = base ? 'outdated' : 'untracked';
  const next = await plan({ ...override, name, source: moved, state });
  const apply = (): void => {
    if (base) record(folder, moved.name, base);
    fs.moveSync(source.path, moved.path, { overwrite: true });
    rmSync(basePath(folder, source.name), { force: true });
    next.apply?.();
  };
  return { ...next, status: next.status === 'conflict' ? 'conflict' : 'renamed', apply };
}

function refuseShared(override: Override): Step {
  const message = `${override.name} serves several targets, whose packs have different versions of it.`;
  const fix = 'Give each a templates folder of its own, or make the override wrap {{> original}}.';
  if (override.state === 'wrapper') {
    return { name: override.name, path: override.source.path, status: 'current', diagnostics: [] };
  }
  return skip(override, 'ambiguous-selection', message, fix);
}

function skip(override: Override, code: string, message: string, fix: string): Step {
  const diagnostics = [{ ...about(override, 'error', code), message, fix }];
  return { name: override.name, path: override.source.path, status: 'skipped', diagnostics };
}

function about(
  { source }: Override,
  severity: Diagnostic['severity'],
  code: string,
): Omit<Diagnostic, 'message'> {
  return { severity, code, file: shownPath(source.path) };
}

/** With the line ends and the byte-order mark that the user's file has. */
function inStyleOf(path: string, text: string): string {
  const existing = readFileSync(path, 'utf8');
  const mark = existing.startsWith('\ufeff') ? '\ufeff' : '';
  return mark + (existing.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}
