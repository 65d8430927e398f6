import { SdkpressError } from '../../diagnostics.js';
import { camelCase } from '../../names/casing.js';
import type { NamingSettings } from '../settings.js';

type Key = 'operationName' | 'typeName';

/** The name that the config's function gives, if it has one and gives one. */
export function askForName<K extends Key>(
  naming: NamingSettings,
  key: K,
  subject: Parameters<NonNullable<NamingSettings[K]>>[0],
): string | undefined {
  const ask: unknown = naming[key];
  if (ask === undefined) return undefined;
  const refuse = (problem: string, fix: string): never => {
    throw new SdkpressError({ code: 'invalid-config', message: `naming.${key} ${problem}.`, fix });
  };
  if (typeof ask !== 'function')
    return refuse('is not a function', 'Write it in sdkpress.config.ts.');
  const id = typeof subject === 'string' ? subject : subject.id;
  let name: unknown;
  try {
    name = ask(subject) ?? undefined;
  } catch (error) {
    refuse(`failed on "${id}": ${(error as Error).message}`, 'Correct the function.');
  }
  if (name === undefined || (typeof name === 'string' && camelCase(name) !== '')) return name;
  return refuse(
    `gave ${JSON.stringify(name)} for "${id}"`,
    'Return a name, or undefined for the usual one.',
  );
}
