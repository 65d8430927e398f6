import { type Finding, SdkpressError } from '../diagnostics.js';
import { getOwn, isObject, type JsonValue } from '../json.js';
import { suggest } from '../nearest.js';
import { parseText } from '../parse/parse.js';
import type { PackOptions } from './language.js';
import type { Pack } from './load.js';
import type { OptionRule } from './manifest.js';
import { readOptionFile, readOptionFiles } from './option-files.js';

const EXPECTED: Record<OptionRule['type'], [string, (value: unknown) => boolean]> = {
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  string: ['a string', (value) => typeof value === 'string'],
  number: ['a number', (value) => typeof value === 'number'],
  list: ['a list', Array.isArray],
  object: ['a map', isObject],
  stringOrObject: ['a string or a map', (value) => typeof value === 'string' || isObject(value)],
  file: ['a path', (value) => typeof value === 'string'],
  files: [
    'a list of paths',
    (value) => Array.isArray(value) && value.every((own) => typeof own === 'string'),
  ],
};

/** A pack's options with defaults filled in. `others` are keys that belong to its add-ons. */
export async function resolveOptions(
  pack: Pack,
  given: Record<string, unknown>,
  baseDir: string,
  others: string[] = [],
): Promise<PackOptions> {
  const findings: Finding[] = [];
  const refuse = (message: string, fix: string): void => {
    findings.push({ code: 'invalid-option', message, fix });
  };
  const known = [...Object.keys(pack.options), ...others];
  for (const key of Object.keys(given).filter((name) => !known.includes(name))) {
    refuse(`The pack "${pack.name}" has no option "${key}".`, suggest(key, known));
  }
  const options: PackOptions = {};
  for (const [key, rule] of Object.entries(pack.options)) {
    const value = await fromText(getOwn(given, key) ?? rule.default, rule);
    if (value === undefined) continue;
    const [expected, fits] = EXPECTED[rule.type];
    const subject = `The option "${key}" of the pack "${pack.name}"`;
    const wrong = [value].flat().find((item) => rule.choices?.includes(String(item)) === false);
    if (wrong !== undefined) {
      refuse(`${subject} cannot be "${wrong}".`, `Choose from: ${rule.choices?.join(', ')}.`);
    } else if (!fits(value)) {
      const fix = rule.type === 'string' ? 'Put it in quotes.' : rule.description;
      refuse(`${subject} must be ${expected}, not ${JSON.stringify(value)}.`, fix);
    }
    options[key] = value as JsonValue;
    if (!rule.type.startsWith('file') || !fits(value)) continue;
    try {
      options[key] = Array.isArray(value)
        ? Object.fromEntries(value.flatMap((path) => readOptionFiles(baseDir, path, rule.suffix)))
        : readOptionFile(baseDir, String(value));
    } catch (error) {
      refuse(
        `${subject} names ${value}, which cannot be read (${(error as NodeJS.ErrnoException).code}).`,
        'Check the path.',
      );
    }
  }
  if (findings.length > 0) throw new SdkpressError(findings);
  return options;
}

/** The command line and `${VAR}` give only text, which the option's type says how to read. */
async function fromText(value: unknown, { type }: OptionRule): Promise<unknown> {
  if (typeof value !== 'string' || type === 'string' || type === 'file') return value;
  if (type === 'stringOrObject' && !value.startsWith('{')) return value;
  if ((type === 'list' || type === 'files') && !value.startsWith('['))
    return value.split(',').filter(Boolean);
  return parseText(value, 'option').then(
    (parsed) => parsed.documents[0] ?? value,
    () => value,
  );
}
