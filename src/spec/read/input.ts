import { resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SdkpressError } from '../../diagnostics.js';
import { displayPath } from '../../display-path.js';
import type { SpecInput } from '../spec.js';
import { readCommand } from './command.js';
import { isStream, readFile, realPath } from './file.js';
import { copyObject } from './object.js';
import { collect, parseSource, type Source, watchTraits } from './source.js';
import { type Credentials, credentialsFor, download, isHttp } from './url.js';

/** The document that the user named. */
export interface Input {
  source: Source;
  /** Its absolute path, if it is a file. */
  path?: string;
  credentials?: Credentials;
}

export async function readInput(input: SpecInput, baseDir: string): Promise<Input> {
  // What has no place of its own refers to files from the project's folder.
  const url = pathToFileURL(realPath(resolve(baseDir)) + sep);
  const placeless = async (name: string, bytes: Uint8Array) => ({
    source: await parseSource({ url, name, bytes }),
  });
  if (input === '-') return placeless('<stdin>', await readStdin('<stdin>'));
  if (typeof input === 'string') {
    if (/^https?:/i.test(input)) return readUrl(input);
    const typed = input.startsWith('file:///') ? fileURLToPath(input) : input;
    const [path, name] = [resolve(baseDir, typed), displayPath(typed, baseDir)];
    if (isStream(path)) return placeless(name, await readFile(path, name));
    const real = pathToFileURL(realPath(path));
    const source = await parseSource({ url: real, name, bytes: await readFile(path, name) });
    return { source, path };
  }
  if (typeof input !== 'object' || input === null) {
    throw invalidInput('The input must be a path, a URL, a command or a parsed spec.');
  }
  const isDocument = 'openapi' in input || 'swagger' in input;
  if (!isDocument && 'url' in input) return readUrl(input.url, input.headers);
  if (!isDocument && 'command' in input) {
    const name = `<output of ${input.command[0]}>`;
    return placeless(name, await readCommand(input.command, baseDir, name));
  }
  const name = '<object>';
  const { traits, onEntry } = watchTraits();
  const value = copyObject(input, name, onEntry);
  return { source: { url, name, value, documentIndex: 0, ...traits } };
}

async function readUrl(text: string, headers?: Record<string, string>): Promise<Input> {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !isHttp(url)) throw invalidInput('The input is not a valid http or https URL.');
  const credentials = credentialsFor(url, headers);
  return { source: await parseSource(await download(url, credentials)), credentials };
}

function readStdin(name: string): Promise<Uint8Array> {
  if (!process.stdin.isTTY) return collect(process.stdin, name);
  throw invalidInput('The input is "-", but nothing is piped to standard input.');
}

function invalidInput(message: string): SdkpressError {
  return new SdkpressError({ code: 'invalid-input', message });
}
