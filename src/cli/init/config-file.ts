import { isAbsolute, relative, sep } from 'node:path';
import type { ApiConfig } from '../../config/config.js';
import { isInside } from '../../display-path.js';
import { NEWEST_EDITION } from '../../editions.js';
import { resolveOptions } from '../../pack/options.js';
import type { Choices, TargetChoice } from './choices.js';
import { stamp } from './stamp.js';

export const CONFIG_FILE = 'sdkpress.config.yaml';

export async function configOf({ input, targets }: Choices, cwd: string): Promise<ApiConfig> {
  const isOurs = isAbsolute(input) && isInside(cwd, input);
  const configs = targets.map(async (target) => ({
    pack: target.reference,
    with: target.addons.map(({ reference }) => reference),
    output: target.output,
    options: await typedOptions(target),
    hooks: target.hooks,
  }));
  return {
    edition: NEWEST_EDITION,
    input: isOurs ? relative(cwd, input).replaceAll(sep, '/') : input,
    targets: await Promise.all(configs),
  };
}

export function configText(config: ApiConfig): string {
  // What was typed is meant as it stands, and not as a variable.
  const literal: ApiConfig = JSON.parse(
    JSON.stringify(config).replace(/\$(?=\{[A-Za-z_]\w*[}:])/g, '$$$$'),
  );
  const targets = literal.targets?.map((target) => ({
    ...target,
    options: Object.entries(target.options ?? {}).map(([key, value]) => ({ key, value })),
  }));
  return stamp(CONFIG_FILE, { ...literal, targets });
}

/** The options that were given, with `true` from the command line as a boolean and so on. */
async function typedOptions({
  pack,
  addons,
  options,
}: TargetChoice): Promise<Record<string, unknown>> {
  const names = addons.map((addon) => addon.pack.name);
  const typed = await resolveOptions(pack, options, process.cwd(), names);
  return Object.fromEntries(
    Object.entries(options).map(([key, value]) => [key, typed[key] ?? value]),
  );
}
