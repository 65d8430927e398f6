import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The code of each fenced block of one language in a Markdown file. */
export function codeBlocks(file: string, language: string) {
  const blocks = readFileSync(file, 'utf8').matchAll(/^```(\w*)\r?\n(.*?)^```\r?$/gms);
  return [...blocks].filter(([, own]) => own === language).map(([, , code]) => code);
}

/** The calls in an SDK's `api.md`. It throws if a method has none. */
export function referenceCalls(output: string, language: string) {
  const file = join(output, 'api.md');
  const methods = readFileSync(file, 'utf8').split(/^### /m).slice(1);
  const lacking = methods.filter((text) => !text.includes(`\n\`\`\`${language}\n`));
  if (lacking.length > 0)
    throw new Error(`api.md has no call of ${lacking.map((text) => text.split('\n')[0])}`);
  return codeBlocks(file, language);
}
