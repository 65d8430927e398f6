import { existsSync, readFileSync } from 'node:fs';
import { type Finding, SdkpressError } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
import { decodeText } from '../parse/decode.js';
import { positionFinder } from '../parse/outline.js';
import type { DataFile } from '../parse/read-data.js';

const TABLE = /^\s*\[{1,2}\s*tool\s*\.\s*"?sdkpress\b/m;

export function hasSdkpressTable(path: string): boolean {
  return existsSync(path) && TABLE.test(decodeText(readFileSync(path)));
}

/** The config under `[tool.sdkpress]`, or the list under `[[tool.sdkpress]]`. */
export async function readPyproject(text: string, file: string): Promise<DataFile> {
  const { parse, TomlError } = await import('smol-toml');
  let value: unknown;
  try {
    value = Object(parse(text).tool).sdkpress;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const { line, column } = error;
    throw new SdkpressError({
      code: 'invalid-toml',
      message: `${error.message.split('\n')[0]}.`,
      file,
      line,
      column,
    });
  }
  if (value === undefined) {
    const message = `${file} has no [tool.sdkpress] table.`;
    throw new SdkpressError({
      code: 'invalid-config',
      message,
      fix: 'Add one, with "input" and "targets".',
      file,
    });
  }
  const locate = (findings: Finding[]): Finding[] =>
    findings.map((finding) => ({ ...finding, file, ...positionOf(text, finding) }));
  return { value, locate };
}

/** The parser keeps no positions, so this finds each key of the pointer after the one before. */
function positionOf(text: string, { pointer = '#' }: Finding): { line: number; column: number } {
  let offset = Math.max(text.search(TABLE), 0);
  let previous = 'sdkpress';
  for (const token of pointerTokens(pointer)) {
    const isIndex = /^\d+$/.test(token);
    const key = (isIndex ? previous : token).replace(/\W/g, '\\$&');
    const pattern = new RegExp(
      isIndex ? `${key}\\s*\\]\\]` : `(?<![\\w-])${key}["']?\\s*[=.\\]]`,
      'g',
    );
    const found = [...text.slice(offset).matchAll(pattern)][isIndex ? Number(token) : 0];
    offset += found?.index ?? 0;
    previous = token;
  }
  return positionFinder(text)(offset);
}
