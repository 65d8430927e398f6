import type { SecurityScheme } from '../model/view-model.js';
import type { Migration } from './migration.js';
import type { Setting } from './setting.js';

/** What we add to a scheme's variable, for a credential that has two parts. */
export const SUFFIXES = {
  basic: ['_USERNAME', '_PASSWORD'],
  oauth: ['_CLIENT_ID', '_CLIENT_SECRET'],
};

export function suffixesOf({ kind }: SecurityScheme): string[] {
  return kind === 'basic' ? SUFFIXES.basic : kind === 'oauth2' ? ['', ...SUFFIXES.oauth] : [''];
}

/** Has a credential read from the variable that the setting names, if ours can have that name. */
export function readVariable({ env }: Migration, scheme: SecurityScheme, setting: Setting): void {
  const variable = setting.text();
  if (variable === undefined) return;
  if (!/^[A-Za-z_]\w*$/.test(variable)) setting.fail('cannot name a variable', 'Correct it.');
  const suffixes = suffixesOf(scheme);
  const suffix = suffixes.findLast((own) => variable.endsWith(own)) ?? '';
  env[scheme.name] ??= variable.slice(0, variable.length - suffix.length);
  const ours = suffixes.map((own) => env[scheme.name] + own);
  if (!ours.includes(variable))
    setting.leave(`The SDKs read ${ours.join(' and ')}. Rename the variable.`);
}
