// Builds this pack's SDKs with the Java driver beside this file, for `sdkpress packs test`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WireJob, WireSdk } from 'sdkpress/pack';
import type { View } from '../language/view.js';

const HERE = dirname(fileURLToPath(import.meta.url));
const PLACES = { header: 'headers', cookie: 'cookies' };

function run(command: string, args: string[], cwd: string) {
  // Java 17 names files by the locale.
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  execFileSync(command, args, { cwd, env, stdio: ['ignore', command === 'java' ? 1 : 2, 2] });
}

/** The jars that the SDKs need: those in `CLASSPATH`, or else what Maven finds. */
function librariesOf({ package: { dependencies } }: View, folder: string) {
  if (process.env.CLASSPATH?.includes('jackson-databind')) return process.env.CLASSPATH;
  const listed = dependencies.map(
    ({ group, artifact, version }) =>
      `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`,
  );
  const project =
    '<modelVersion>4.0.0</modelVersion><groupId>wire</groupId><artifactId>wire</artifactId><version>1</version>';
  writeFileSync(
    join(folder, 'pom.xml'),
    `<project>${project}<dependencies>${listed.join('')}</dependencies></project>`,
  );
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';
  run('mvn', ['--batch-mode', '--quiet', goal, '-Dmdep.outputFile=classpath'], folder);
  return readFileSync(join(folder, 'classpath'), 'utf8');
}

/** The SDKs' runtimes are the same, so all use one, by whose package the driver knows it. */
function sourcesOf(sdks: WireJob['sdks']) {
  const sources = new Map<string, string>();
  const add = (from: string, to: string, runtime: string) => {
    for (const path of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
      if (!path.endsWith('.java')) continue;
      const text = readFileSync(join(from, path), 'utf8').replaceAll(runtime, 'sdk.runtime');
      sources.set(/^runtime\b/.test(path) ? path : join(to, path), text);
    }
  };
  add(join(HERE, 'driver'), 'driver', 'sdk.runtime');
  for (const [name, { output, view }] of Object.entries(sdks)) {
    const { sourceFolder, packages } = view as View;
    add(join(output, sourceFolder), `sdk-${name}`, packages.runtime);
  }
  return sources;
}

function compile(sources: Map<string, string>, libraries: string, folder: string) {
  const [stamp, all] = [join(folder, 'compiled.json'), JSON.stringify([...sources])];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === all) return;
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of sources) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const paths = [...sources.keys()].map((path) => path.replaceAll('\\', '/'));
  writeFileSync(join(folder, 'sources'), paths.join('\n'));
  const flags = ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-Xlint:all', '-Werror'];
  run('javac', [...flags, '-cp', libraries, '-d', 'classes', '@sources'], folder);
  writeFileSync(stamp, all);
}

/** What the driver needs to find an SDK's public methods, and the arguments of each. */
function described({ model, view, options }: WireSdk) {
  const { routes, packages, verifier, readme } = view as View;
  const entries = routes.map(({ id, accessors, methods, params }) => {
    const { parameters = [], responses = [] } = model.operations.find((own) => own.id === id) ?? {};
    const fields = params?.fields.map(({ identifier, constant }, at) => {
      const { in: place, name } = parameters[at] ?? {};
      const from = place === 'querystring' ? [place] : [PLACES[place] ?? place, name];
      return { constant, from: place ? from : [identifier] };
    });
    const mayBeEmpty = responses.some(({ success, content }) => success && !content);
    return [
      id,
      {
        accessors,
        methods,
        fields,
        mayBeEmpty,
        params: params && `${params.javaPackage}.${params.identifier}`,
      },
    ];
  });
  return {
    client: `${packages.client}.${options.clientName ?? 'ApiClient'}`,
    item: `${packages.models}.Item`,
    verifier: verifier && `${verifier.javaPackage}.${verifier.identifier}`,
    ...readme?.methods,
    routes: Object.fromEntries(entries),
  };
}

export default function drive({ folder, sdks, cases, style }: WireJob) {
  const libraries = librariesOf(Object.values(sdks)[0].view as View, folder);
  const build = join(folder, 'java-build');
  compile(sourcesOf(sdks), libraries, build);
  const byName = Object.entries(sdks).map(([name, sdk]) => [name, described(sdk)]);
  const job = JSON.stringify({
    isAsync: style === 'async',
    sdks: Object.fromEntries(byName),
    cases,
  });
  writeFileSync(join(build, 'job.json'), job);
  const classpath = ['classes', libraries].join(process.platform === 'win32' ? ';' : ':');
  // Otherwise the JDK itself repeats a GET whose connection closes before the first byte.
  const flags = ['-XX:TieredStopAtLevel=1', '-Djdk.httpclient.redirects.retrylimit=1'];
  run('java', [...flags, '-cp', classpath, 'driver.Driver'], build);
}
