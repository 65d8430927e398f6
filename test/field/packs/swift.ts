import { join } from 'node:path';
import { execa } from 'execa';
import { writeFiles } from '../../support/paths.js';
import { buildSwift } from '../../support/swift.js';
import { capitalized, copyProgram, type Pack } from '../pack.js';

/** Each SDK has a runtime, and so needs a module of its own. */
const targets = (name: string) => `
    .target(name: "${name}SDK"),
    .executableTarget(name: "${name}", dependencies: ["${name}SDK", "Steps"]),`;

const manifest = (names: string[]) => `// swift-tools-version: 6.0
import PackageDescription

let package = Package(name: "Field", platforms: [.macOS(.v13)], targets: [
    .target(name: "Steps"),${names.map(targets).join('')}
])
`;

export default {
  target: (server) => ({ output: `Sources/${capitalized(server)}SDK` }),
  config: { responses: 'lenient' },
  async build(folder, servers, isMended) {
    const names = servers.map(capitalized);
    writeFiles(folder, { 'Package.swift': manifest(names) });
    copyProgram('swift/Steps.swift', join(folder, 'Sources/Steps/Steps.swift'));
    for (const name of names) {
      copyProgram(`swift/${name}.swift`, join(folder, 'Sources', name, 'main.swift'), isMended);
    }
    await buildSwift(folder);
  },
  async run(cwd, server, args) {
    const command = ['run', '-c', 'release', '--skip-build', capitalized(server), ...args];
    return (await execa('swift', command, { cwd })).stdout;
  },
} satisfies Pack;
