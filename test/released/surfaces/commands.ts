import { INPUT } from '../compare/lines.js';
import { run } from '../project.js';

/** The entries under a heading of the help, each on one line. */
function section(help: string, heading: string) {
  const [, body = ''] = new RegExp(`^${heading}:\\n((?: .*\\n?)+)`, 'm').exec(help) ?? [];
  const entries = body.replace(/\n {3,}/g, ' ').split('\n');
  return entries.map((own) => own.trim()).filter(Boolean);
}

/** The choices and the default that commander prints after a description. */
function valueFacts(name: string, entry: string) {
  const choices = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(entry)?.[1].match(/"[^"]*"/g) ?? [];
  const usual = /default: ("[^"]*")\)/.exec(entry)?.[1];
  return [
    ...choices.map((own) => `${name} accepts ${own}`),
    ...(usual ? [`${name} defaults to ${usual}`] : []),
  ];
}

function flagFacts(entry: string) {
  const [, short, long, value] = /^(?:(-\w), )?(--[\w-]+)( [<[])?/.exec(entry);
  return [
    value ? `${long} takes a value` : long,
    ...(short ? [`${short} is ${long}`] : []),
    ...valueFacts(long, entry),
  ];
}

/** Each command with its arguments and flags, as the help of the built program gives them. */
export async function commandLines(checkout: string, path: string[] = []): Promise<string[]> {
  const help = await run(checkout, checkout, [...path, '--help']);
  const usage = help.split('\n')[0].match(/[<[](?!options|command)[^ ]+/g) ?? [];
  const facts = [
    INPUT,
    ...usage.map((own, at) => {
      const type = own.includes('...') ? 'word | words' : 'word';
      return `argument ${at + 1}${own.startsWith('[') ? '?' : ''}: ${type}`;
    }),
    ...section(help, 'Arguments').flatMap((own, at) => valueFacts(`argument ${at + 1}`, own)),
    ...section(help, 'Options').flatMap(flagFacts),
  ];
  const lines = facts.map((fact) => `${['sdkpress', ...path].join('.')} ${fact}`);
  for (const entry of section(help, 'Commands')) {
    const [name] = entry.split(/[ |]/);
    if (name !== 'help') lines.push(...(await commandLines(checkout, [...path, name])));
  }
  return lines;
}
