import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/paths.js';

/**
 * What a module in packs/ exports by default. A program takes a base URL and a secret, and prints
 * a line for each call: `ok NAME`, or `failed NAME: MESSAGE`.
 */
export interface Pack {
  /** The config's target for a server's SDK, without `pack`. */
  target(server: string): { output: string; options?: object };
  /** Keys for the API in the config, such as `responses`. */
  config?: object;
  /** Adds the programs for these servers to a folder that has their SDKs, and builds them. */
  build(folder: string, servers: string[], isMended?: boolean): Promise<void>;
  /** Runs a server's program, and gives what it printed. */
  run(folder: string, server: string, args: string[]): Promise<string>;
}

/** Copies one of the files or folders in programs/, or its form for a mended spec if it has one. */
export function copyProgram(path: string, destination: string, isMended = false) {
  const paths = [...(isMended ? [path.replace('/', '/mended/')] : []), path];
  const source = paths.map((own) => join(root, 'test/field/programs', own)).find(existsSync);
  cpSync(source, destination, { recursive: true });
}

/** Throws what a compiler or a type checker said, if it said anything. */
export function assertNoComplaints(complaints: string) {
  if (complaints) throw new Error(complaints);
}

export function capitalized(name: string) {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
