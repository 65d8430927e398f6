import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { sdkpress } from './cli.js';
import { referenceCalls } from './markdown.js';
import { DEPENDENCY_PLUGIN, maven } from './maven.js';
import { root, writeFiles } from './paths.js';
import { findProgram, lacks } from './toolchain.js';
import { cachedTool } from './tools.js';

/** For `describe.skipIf`. */
export function lacksKotlin() {
  return lacks('Maven and Java', findProgram('mvn') && findProgram('java'));
}

/** The pom.xml that the pack writes. */
async function generatedPom() {
  const folder = mkdtempSync(join(tmpdir(), 'sdkpress-'));
  try {
    const flags = [
      '--pack=kotlin',
      '--output=sdk',
      '--option=package=true',
      '--option=build=maven',
    ];
    await sdkpress(folder, ['generate', join(root, 'docs/example/bookshop.yaml'), ...flags]);
    return readFileSync(join(folder, 'sdk/pom.xml'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A Maven repository with the compiler and the libraries that the pack's pom.xml names. */
async function install() {
  const pom = await generatedPom();
  const hash = createHash('sha256').update(pom).digest('hex').slice(0, 12);
  const folder = await cachedTool(`kotlin-${hash}`, async (staging) => {
    writeFiles(staging, { 'pom.xml': pom, 'src/main/kotlin/Empty.kt': 'class Empty\n' });
    const listing = ['-Dmdep.outputFile=classpath', '-Dmdep.localRepoProperty=REPOSITORY'];
    const goals = ['compile', `${DEPENDENCY_PLUGIN}:build-classpath`, ...listing];
    const { failed, all } = await maven(staging, join(staging, 'repository'), goals);
    if (failed) throw new Error(all);
  });
  const repository = join(folder, 'repository');
  const libraries = readFileSync(join(folder, 'classpath'), 'utf8').replaceAll(
    'REPOSITORY',
    repository,
  );
  return { pom, repository, libraries };
}

let toolchain: ReturnType<typeof install> | undefined;

/** The errors and warnings from one compiler run over a folder's src/main/kotlin. Empty is a pass. */
export async function kotlinComplaints(folder: string) {
  toolchain ??= install();
  const { pom, repository } = await toolchain;
  if (!existsSync(join(folder, 'pom.xml'))) writeFiles(folder, { 'pom.xml': pom });
  const { failed, all } = await maven(folder, repository, ['--offline', 'compile']);
  const lines = all.split('\n').filter((line) => /^\[(ERROR|WARNING)\]/.test(line));
  const said = [...new Set(lines)].join('\n').replaceAll(`${folder}/`, '');
  return failed ? said || all : said;
}

/** An SDK's `api.md` as one source file. Its first block makes the client. */
export function referenceProgram(output: string, name: string) {
  const [setUp, ...calls] = referenceCalls(output, 'kotlin');
  const functions = calls.map((code, at) => `suspend fun call${at}() {\n${code}}\n`);
  return [`package ${name}\n`, setUp, ...functions].join('\n');
}

/** `api.md` shows deprecated methods too. */
export function withoutDeprecations(complaints: string) {
  const lines = complaints.split('\n');
  return lines.filter((line) => !/WARNING.*Reference\.kt.* is deprecated/.test(line)).join('\n');
}

/** Runs a compiled file's `main`, and gives what it printed. */
export async function runKotlin(folder: string, mainClass: string, args: string[] = []) {
  toolchain ??= install();
  const classpath = [join(folder, 'target/classes'), (await toolchain).libraries].join(delimiter);
  // A zone far from UTC shows any date that is read or written as local time.
  const flags = [
    '-Duser.timezone=Pacific/Honolulu',
    '-Dfile.encoding=UTF-8',
    '-Dstdout.encoding=UTF-8',
    '-XX:TieredStopAtLevel=1',
  ];
  return (await execa('java', [...flags, '-cp', classpath, mainClass, ...args], { cwd: folder }))
    .stdout;
}
