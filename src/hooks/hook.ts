import { resolve } from 'node:path';
import { unique } from '../collections.js';
import type { HookConfig } from '../config/config.js';
import type { Target } from '../config/select.js';
import { SdkpressError } from '../diagnostics.js';
import { getOwn } from '../json.js';
import { suggest } from '../nearest.js';
import type { Pack } from '../pack/load.js';
import type { HookRule, ToolRule } from '../pack/manifest.js';
import type { HookFolders } from './programs.js';

const DEFAULT_TIMEOUT_SECONDS = 300;

/** A pack's hook or a user's command, for one target. */
export interface Hook {
  name: string;
  tools: ToolRule[];
  /** The globs of a formatter's files. */
  formats?: string[];
  /** Where a user's command runs. A pack's tool says for itself. */
  cwd?: string;
  /** False for a user's command. */
  isPacks: boolean;
  folders: HookFolders;
  timeoutSeconds: number;
}

/** The hooks of a pack and its add-ons. Where both have a name, the pack's holds. */
export function hookRules(packs: Pack[]): Record<string, HookRule> {
  return Object.assign({}, ...packs.map(({ hooks }) => hooks), packs[0]?.hooks);
}

export function hookFolders(packs: Pack[], output: string, baseDir: string): HookFolders {
  return { output, baseDir, bin: unique(packs.flatMap(({ project }) => project.bin ?? [])) };
}

export function resolveHooks(target: Target, packs: Pack[]): Hook[] {
  const rules = hookRules(packs);
  const shared = {
    folders: hookFolders(packs, target.output, target.baseDir),
    timeoutSeconds: target.hookTimeout ?? DEFAULT_TIMEOUT_SECONDS,
  };
  return target.hooks.map((entry) => {
    if (typeof entry !== 'string') return { ...ownCommand(entry, target), ...shared };
    const rule = getOwn(rules, entry);
    if (rule)
      return { name: entry, tools: rule.tools, formats: rule.formats, isPacks: true, ...shared };
    throw new SdkpressError({
      code: 'unknown-hook',
      message: `The pack "${packs[0]?.name}" has no hook "${entry}".`,
      fix: `${suggest(entry, Object.keys(rules))} A command of your own is written { run: [program, argument] }.`,
    });
  });
}

function ownCommand(
  entry: Exclude<HookConfig, string>,
  { output, baseDir }: Target,
): Omit<Hook, 'folders' | 'timeoutSeconds'> {
  const isFormatter = 'format' in entry;
  const command = isFormatter ? entry.format : entry.run;
  // Its arguments may hold a secret, so they are no part of its name.
  const name = command[0] ?? '';
  const missing =
    'Install it. No shell is used, so give the program and each argument as separate items.';
  return {
    name,
    isPacks: false,
    tools: [{ name, commands: [command], missing }],
    formats: isFormatter ? (entry.files ?? ['**']) : undefined,
    cwd: resolve(baseDir, entry.cwd ?? (isFormatter ? '.' : output)),
  };
}
