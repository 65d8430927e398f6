import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../../support/markdown.js';
import { writeFiles } from '../../support/paths.js';
import { swiftErrors, swiftFiles } from '../../support/swift.js';
import type { Generated } from '../worker.js';

export const options = ['package=true', 'namespace=SDK'];

/** Type-checks the SDK together with its README's examples. */
export function compile({ folder, output }: Generated) {
  const examples = codeBlocks(join(output, 'README.md'), 'swift').join('');
  const body = `${examples.replace(/^import .*/gm, '')}_ = (api, token)`;
  const source = `import Foundation\n@available(*, deprecated) func readme() async throws {\n${body}\n}\n`;
  writeFiles(output, { 'Sources/ReadmeExamples.swift': source });
  return swiftErrors(folder, 'sdk/Sources', 6);
}

/** Each method starts a call with its operation's id, which siblings share. */
export async function countMethods({ folder }: Generated) {
  const calls = swiftFiles(folder, 'sdk').flatMap(
    (path) =>
      readFileSync(join(folder, path), 'utf8').match(
        /(?<=^ +var _?call = APICall<.*>\()"(?:[^"\\]|\\.)*"/gm,
      ) ?? [],
  );
  return new Set(calls).size;
}
