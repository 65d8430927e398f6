import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../../template-packs/swift/language/syntax.js';
import type { View } from '../../../template-packs/swift/language/view.js';
import { codeBlocks } from '../../support/markdown.js';
import { writeFiles } from '../../support/paths.js';
import { buildSwift, runSwift, swiftErrors, swiftFiles } from '../../support/swift.js';
import { referenceSource } from '../../swift/reference.js';
import { driverSource, type ReplyDecoder } from '../replies/decode.js';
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

export function compileReference({ folder, output }: Generated) {
  writeFiles(output, { 'Sources/ReferenceCalls.swift': referenceSource(output) });
  return swiftErrors(folder, 'sdk/Sources', 6);
}

/** Each method starts a call with its operation's id, which siblings share. */
export async function countMethods({ folder }: Generated) {
  // The runtime's own call is for routes that the spec lacks.
  const files = swiftFiles(folder, 'sdk').filter((path) => !path.endsWith('+Unlisted.swift'));
  const calls = files.flatMap(
    (path) =>
      readFileSync(join(folder, path), 'utf8').match(
        /(?<=^ +var _?call = APICall<.*>\()"(?:[^"\\]|\\.)*"/gm,
      ) ?? [],
  );
  return new Set(calls).size;
}

const MANIFEST = `// swift-tools-version: 6.0
import PackageDescription

let package = Package(name: "App", platforms: [.macOS(.v13)], targets: [
    .executableTarget(name: "App", path: "sdk/Sources")
])
`;

export const replies: ReplyDecoder = {
  settings: { responses: 'lenient' },
  async run(folder, operations: View['operations']) {
    const routes = operations.flatMap(({ id, methods }) =>
      methods
        .find(({ kind }) => kind === 'plain')
        .successes.filter(({ format }) => format)
        .map(({ status, format }) => `add(${quote(id)}, ${quote(status)}, ${format})`),
    );
    const source = driverSource('Driver.swift').replace('// ROUTES', () => routes.join('\n'));
    writeFiles(folder, { 'Package.swift': MANIFEST, 'sdk/Sources/CorpusDriver.swift': source });
    await buildSwift(folder);
    await runSwift(folder);
  },
};
