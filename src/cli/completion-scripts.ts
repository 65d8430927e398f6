import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command, Option } from 'commander';
import Handlebars from 'handlebars';
import { unique } from '../collections.js';
import { packageRoot } from '../pack/find.js';
import { listPacks, type PackInfo } from '../run/list-packs.js';

interface Word {
  word: string;
  description: string;
}

/** What can follow a command, or a subcommand, such as `sdkpress templates eject`. */
interface Place {
  path: string;
  /** Subcommands, or the choices of an argument. */
  words: Word[];
  takesFiles: boolean;
  flags: Flag[];
}

interface Flag extends Word {
  /** Both without dashes. */
  name: string;
  short?: string;
  takesValue: boolean;
  /** A value without any is completed as a file. */
  choices: string[];
}

/** A shell's script, from the commands and flags that the program has. */
export async function completionScript(shell: string, program: Command): Promise<string> {
  const places = placesOf(program, program.name(), await listPacks());
  const text = readFileSync(join(packageRoot, 'templates/completions', `${shell}.hbs`), 'utf8');
  const inQuotes = shell === 'fish' ? (raw: string) => raw.replace(/[\\']/g, '\\$&') : posix;
  const helpers = { quote: (value: string) => `'${inQuotes(value)}'` };
  return Handlebars.compile(text, { noEscape: true })({ places }, { helpers });
}

function posix(text: string): string {
  return text.replaceAll("'", "'\\''");
}

function placesOf(command: Command, path: string, packs: PackInfo[]): Place[] {
  const help = command.createHelp();
  const commands = help.visibleCommands(command);
  const options = help.visibleOptions(command);
  const args = command.registeredArguments;
  const choices = [
    ...args.flatMap(({ argChoices }) => argChoices ?? []),
    ...(command.name() === 'packs' ? packs.map(({ name }) => name) : []),
  ];
  const place: Place = {
    path,
    words: [
      ...commands.map((subcommand) => ({
        word: subcommand.name(),
        description: subcommand.description(),
      })),
      ...choices.map((word) => ({ word, description: '' })),
    ],
    takesFiles: args.length > 0 && choices.length === 0,
    flags: options.map((option) => ({
      word: `--${option.name()}`,
      description: option.description,
      name: option.name(),
      short: option.short?.slice(1),
      takesValue: option.required,
      choices: valuesOf(option, packs),
    })),
  };
  return [
    place,
    ...commands.flatMap((subcommand) =>
      placesOf(subcommand, `${path} ${subcommand.name()}`, packs),
    ),
  ];
}

function valuesOf({ long, argChoices }: Option, packs: PackInfo[]): string[] {
  const names = (isAddon: boolean): string[] =>
    packs.filter(({ addonFor }) => (addonFor !== undefined) === isAddon).map(({ name }) => name);
  if (long === '--pack') return names(false);
  if (long === '--with') return names(true);
  if (long === '--hook') return unique(packs.flatMap(({ hooks }) => Object.keys(hooks)));
  return argChoices ?? [];
}
