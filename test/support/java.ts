import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { packageView } from '../../template-packs/java/language/build.js';
import { referenceCalls } from './markdown.js';
import { DEPENDENCY_PLUGIN, maven } from './maven.js';
import { writeFiles } from './paths.js';
import { findProgram, lacks } from './toolchain.js';
import { cachedTool } from './tools.js';

export const FORMATTER = 'com.google.googlejavaformat:google-java-format:1.28.0:jar:all-deps';

const MODULE = 'src/main/java/module-info.java';

/** Java 17 names files by the locale. */
const env = { LC_ALL: 'C.UTF-8' };

/** The JVM's second compiler would take one of two cores from a run this short. */
const QUICK = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:MaxRAMPercentage=40'];

/** For `describe.skipIf`. */
export function lacksJava() {
  return lacks('Maven and a JDK', findProgram('mvn') && findProgram('javac'));
}

/** A class path with these artifacts and what they depend on. */
async function mavenJars(coordinates: string[]) {
  const hash = createHash('sha256').update(coordinates.join()).digest('hex').slice(0, 12);
  const folder = await cachedTool(`jars-${hash}`, async (staging) => {
    const listed = coordinates.map((own) => {
      const [group, artifact, version] = own.split(':');
      return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
    });
    const project =
      '<modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId><version>1</version>';
    writeFiles(staging, {
      'pom.xml': `<project>${project}<dependencies>${listed.join('')}</dependencies></project>`,
    });
    const goal = [`${DEPENDENCY_PLUGIN}:copy-dependencies`, '-DoutputDirectory=jars'];
    const { failed, all } = await maven(staging, join(staging, 'repository'), goal);
    if (failed) throw new Error(all);
    rmSync(join(staging, 'repository'), { recursive: true });
  });
  return readdirSync(join(folder, 'jars'))
    .map((jar) => join(folder, 'jars', jar))
    .join(delimiter);
}

/** The class path of what the pack's build files name. */
export function javaLibraries() {
  const { dependencies } = packageView({ title: '', version: '' }, {}, 'sdk');
  return mavenJars(dependencies.map((own) => `${own.group}:${own.artifact}:${own.version}`));
}

/** Without `module-info.java`, so that several SDKs and their callers can be built together. */
export function javaFiles(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths
    .filter((path) => path.endsWith('.java') && !path.endsWith('module-info.java'))
    .sort();
}

/** A folder that holds one packaged SDK and nothing else is built as the module that it is. */
async function jdkTool(tool: string, folder: string, flags: string[], more: string[] = []) {
  const sources = javaFiles(folder);
  const isModule =
    existsSync(join(folder, MODULE)) && sources.every((path) => path.startsWith('src'));
  const listed = [...sources, ...(isModule ? [MODULE] : [])].map((path) => JSON.stringify(path));
  writeFiles(folder, { 'sources.txt': listed.join('\n') });
  const args = [
    ...QUICK.map((flag) => `-J${flag}`),
    ...['-encoding', 'UTF-8', '-Werror', '-Xdoclint:all,-missing', ...flags],
    ...[isModule ? '--module-path' : '-cp', [await javaLibraries(), ...more].join(delimiter)],
  ];
  const settings = { cwd: folder, env, all: true, reject: false };
  const { all, failed, shortMessage } = await execa(tool, [...args, '@sources.txt'], settings);
  return all || (failed ? shortMessage : '');
}

/** What the compiler has against all Java in a folder, which it builds into `classes`. Empty is a pass. */
export function javaComplaints(folder: string, classpath: string[] = []) {
  return jdkTool('javac', folder, ['-Xlint:all', '--release', '17', '-d', 'classes'], classpath);
}

/** What Javadoc has against a folder's sources, whose pages it writes to `javadoc`. */
export function javadocComplaints(folder: string) {
  return jdkTool('javadoc', folder, ['-quiet', '-d', 'javadoc']);
}

/** Runs a class that `javaComplaints` built, and gives what it printed. */
export async function runJava(folder: string, mainClass: string, args: string[] = []) {
  const classpath = [join(folder, 'classes'), await javaLibraries()].join(delimiter);
  // A zone far from UTC shows any date that is read or written as local time.
  const flags = [...QUICK, '-ea', '-Duser.timezone=Pacific/Honolulu', '-cp', classpath];
  return (await execa('java', [...flags, mainClass, ...args], { cwd: folder, env })).stdout;
}

/** An SDK's `api.md` as one class. Its first block has the imports, and makes the client. */
export function referenceClass(
  output: string,
  name: string,
  blocks = referenceCalls(output, 'java'),
) {
  const [setUp, ...calls] = blocks;
  const [imports, client] = setUp.split('\nvar api = ');
  const type = client.slice(0, client.indexOf('.'));
  const methods = calls.map((code, at) => `static void call${at}(${type} api) {\n${code}}\n`);
  const body = `static ${type} api() {\nreturn ${client}}\n${methods.join('')}`;
  // It shows deprecated methods too.
  return `${imports}\n@SuppressWarnings("deprecation")\nfinal class ${name} {\n${body}}\n`;
}
