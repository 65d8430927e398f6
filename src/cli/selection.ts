import { type Command, InvalidArgumentError } from 'commander';
import type { Selection } from '../config/select.js';
import { getOwn, isObject, setOwn } from '../json.js';

/** The flags that `withSelection` adds, as parsed. */
export interface SelectionFlags extends Omit<Selection, 'input' | 'options' | 'cwd' | 'hooks'> {
  hooks?: boolean;
  option?: Record<string, unknown>;
  json?: boolean;
}

/** Adds the argument and flags that choose a spec and its targets. */
export function withSelection(command: Command): Command {
  return command
    .argument('[spec]', "a path, an http(s) URL, or - for standard input (default: the config's)")
    .option(
      '-p, --pack <name>',
      'a built-in pack, a folder or an npm package (default: typescript)',
    )
    .option('-o, --output <dir>', "the SDK's folder (default: sdk)")
    .option('--edition <number>', "the set of defaults (default: the config's, or 1)", toEdition)
    .option('--with <names>', 'add-on packs, separated by commas', addNames)
    .option('--templates <dir>', "a folder of templates that override the pack's")
    .option('--option <key=value>', "one of the pack's options; may be repeated", addOption)
    .option('-c, --config <file>', 'the config file (default: sdkpress.config.*)')
    .option('-t, --target <name>', 'a target of the config; may be repeated', addNames)
    .option('--json', 'print the result and diagnostics as JSON');
}

export function withHooks(command: Command): Command {
  return command
    .option('--hook <name>', "a pack's hook to run, such as format; may be repeated", addNames)
    .option('--no-hooks', "skip the config's hooks")
    .option('--hook-timeout <seconds>', 'how long one hook may take (default: 300)', toSeconds);
}

export function toEdition(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 2.');
}

export function toSeconds(text: string): number {
  if (Number(text) >= 0.1) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, 0.1 or more.');
}

export function toSelection<Flags extends SelectionFlags>(
  input: string | undefined,
  flags: Flags,
): Omit<Flags, 'hooks'> & Selection {
  return {
    ...flags,
    input,
    options: flags.option,
    hooks: flags.hooks === false ? false : undefined,
  };
}

export function addNames(text: string, names: string[] = []): string[] {
  return [...names, ...text.split(',').flatMap((name) => name.trim() || [])];
}

/** `a.b=c` is `{ a: { b: 'c' } }`. The option's declared type says how its text is read. */
export function addOption(
  text: string,
  options: Record<string, unknown> = {},
): Record<string, unknown> {
  const [, path, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (path === undefined) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  const keys = path.split('.');
  const last = keys.pop() ?? '';
  let holder = options;
  for (const key of keys) {
    const known = getOwn(holder, key);
    const next = isObject(known) ? known : {};
    setOwn(holder, key, next);
    holder = next;
  }
  setOwn(holder, last, value);
  return options;
}
