import { readFileSync } from 'node:fs';

/** The code of each fenced block of one language in a Markdown file. */
export function codeBlocks(file: string, language: string) {
  const blocks = readFileSync(file, 'utf8').matchAll(/^```(\w*)\r?\n(.*?)^```\r?$/gms);
  return [...blocks].filter(([, own]) => own === language).map(([, , code]) => code);
}
