import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { writeFiles } from './paths.js';
import { findProgram, lacks } from './toolchain.js';

export function lacksSwift() {
  const name = 'Swift 6 (on Debian 12: sudo bash .ci/toolchains/swift.sh)';
  return lacks(name, findProgram('swift') && findProgram('swiftc'));
}

/** The Swift files under a folder, by their paths from `cwd`. */
export function swiftFiles(cwd: string, folder: string) {
  const paths = readdirSync(join(cwd, folder), { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => path.endsWith('.swift')).map((path) => join(folder, path));
}

/** The compiler's errors and warnings about a folder as one module. Empty is a pass. */
export async function swiftErrors(
  cwd: string,
  folder: string,
  mode: 5 | 6,
  action = ['-typecheck'],
) {
  // Thousands of paths are too many for a command line.
  const sources = swiftFiles(cwd, folder).map((path) => JSON.stringify(path));
  writeFiles(cwd, { 'sources.txt': sources.join('\n') });
  const flags = [
    '-wmo',
    '-swift-version',
    String(mode),
    '-module-name',
    'SDK',
    '-parse-as-library',
  ];
  const args = [...action, ...flags, '-diagnostic-style=llvm', '@sources.txt'];
  const { all, failed, shortMessage } = await execa('swiftc', args, {
    cwd,
    all: true,
    reject: false,
  });
  return all || (failed ? shortMessage : '');
}

/** A manifest for a library `SDK` and an executable `App` that imports it. */
export function manifestWithApp(toolsVersion: string) {
  return `// swift-tools-version: ${toolsVersion}
import PackageDescription

let package = Package(name: "App", platforms: [.macOS(.v13)], targets: [
    .target(name: "SDK"),
    .executableTarget(name: "App", dependencies: ["SDK"]),
])
`;
}

/** Builds a package. It throws on any warning. */
export async function buildSwift(cwd: string) {
  // For one build from nothing, a module compiles faster as a whole.
  const flags = [
    '-Xswiftc',
    '-Onone',
    '-Xswiftc',
    '-warnings-as-errors',
    '-debug-info-format',
    'none',
  ];
  await execa('swift', ['build', '-c', 'release', ...flags], { cwd });
}

/** What the built package's `App` prints. */
export async function runSwift(cwd: string, args: string[] = [], env = {}) {
  const command = ['run', '-c', 'release', '--skip-build', 'App', ...args];
  return (await execa('swift', command, { cwd, env })).stdout;
}
