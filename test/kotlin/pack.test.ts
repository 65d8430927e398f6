import { chmodSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { lacksKotlin } from '../support/kotlin.js';
import { formatterJar } from '../support/maven.js';
import { root, tempFolder } from '../support/paths.js';
import { read } from '../support/project.js';
import { object, specOf } from '../support/specs.js';
import { edgeSpec } from './edge-spec.js';

const bookshop = join(root, 'docs/example/bookshop.yaml');

async function generated(options: object, input: unknown = bookshop, cwd = tempFolder()) {
  const { diagnostics } = await generate({ cwd, pack: 'kotlin', input, output: 'out', options });
  const folder = join(cwd, 'out');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.kt'),
  );
  return { cwd, folder, diagnostics, files: files.sort() };
}

describe('the Kotlin pack', () => {
  it('keeps every paragraph of a description', async () => {
    const input = specOf({ schemas: { Note: object({}, { description: 'One.\n\nTwo.' }) } });
    const { folder } = await generated({ client: false }, input);
    expect(read(folder, 'models/NoteModels.kt')).toContain('/**\n * One.\n *\n * Two.\n */');
  });

  it('places files by kind and by name', async () => {
    const placement = {
      models: 'data/dto/',
      interfaces: '.',
      'GenreModels.kt': 'enums',
      'Gone.kt': 'x',
    };
    const { files, folder, diagnostics } = await generated({
      placement,
      interfaceOnly: true,
      runtimePackage: 'other',
    });
    expect(files).toEqual([
      'Api.kt',
      'BooksApi.kt',
      'data/dto/BookModels.kt',
      'data/dto/ListModels.kt',
      'data/dto/ProblemModels.kt',
      'enums/GenreModels.kt',
    ]);
    expect(read(folder, 'enums/GenreModels.kt')).toContain('package sdk.data.dto\n');
    expect(diagnostics).toMatchObject([{ code: 'unused-placement' }]);
  });

  it.each([
    { placement: { models: '../up' } },
    { placement: { 'Api.kt': '/etc' } },
    { placement: { 'Api.kt': '/' } },
    { placement: { model: 'a' } },
    { namespace: 'com.in.api' },
    { clientName: 'Auth' },
    { interfaceName: 'Api' },
    { implName: '{name}Api' },
    { packageVersion: '1"' },
    { dependencyVersions: { ktor: '1' } },
  ])('refuses %j', async (options) => {
    const cwd = tempFolder();
    await expect(generated(options, bookshop, cwd)).rejects.toThrow(Object.keys(options)[0]);
    expect(existsSync(join(cwd, 'out'))).toBe(false);
  });

  it('warns of what it renames, splits or widens', async () => {
    const { diagnostics } = await generated({}, edgeSpec);
    expect(diagnostics.map(({ code }) => code)).toEqual(
      expect.arrayContaining([
        'too-many-fields',
        'too-many-parameters',
        'too-many-values',
        'widened-tuple',
      ]),
    );
    expect(diagnostics.find(({ message }) => message.includes('is ListModel'))?.fix).toContain(
      '{ "List": YourName }',
    );
  });

  it('names clashing keys alike in any order', async () => {
    const fields = async (keys: string[]) => {
      const schemas = {
        Pet: object(Object.fromEntries(keys.map((key) => [key, { type: 'string' }]))),
      };
      const { folder } = await generated({ client: false }, specOf({ schemas }));
      return read(folder, 'models/PetModels.kt').split('\n').sort();
    };
    const keys = ['a_b', 'aB', 'a-b', 'aB2'];
    expect(await fields(keys)).toEqual(await fields(keys.toReversed()));
  });

  it('gives Gradle and Maven the same libraries', async () => {
    const options = { package: true, dependencyVersions: { okhttp: '5.3.0' } };
    const gradle = read((await generated(options)).folder, 'build.gradle.kts');
    const pom = read((await generated({ ...options, build: 'maven' })).folder, 'pom.xml');
    const inGradle = [...gradle.matchAll(/api\("(.*)"\)/g)].map(([, own]) => own);
    const inMaven = [
      ...pom.matchAll(/<groupId>(.*)<.*\s+<artifactId>(.*)-jvm<.*\s+<version>(.*)</g),
    ];
    expect(inMaven.map((own) => own.slice(1).join(':'))).toEqual(inGradle);
    expect(inGradle).toContain('com.squareup.okhttp3:okhttp:5.3.0');
  });

  it.each([
    ['gradle', 'build.gradle.kts', '\ngroup =', '\n// mine\ngroup ='],
    ['maven', 'pom.xml', '  <groupId>', '  <parent><version>7</version></parent>\n  <groupId>'],
  ])(
    "keeps the user's %s file, and brings its version up to date",
    async (build, file, from, to) => {
      const { cwd, folder } = await generated({ package: true, build, client: false });
      const edited = read(folder, file).replace(from, to);
      writeFileSync(join(folder, file), edited);
      const { diagnostics } = await generated(
        { package: true, build, packageVersion: '3.0' },
        bookshop,
        cwd,
      );
      expect(read(folder, file)).toBe(edited.replace('1.0.0', '3.0'));
      expect(JSON.stringify(diagnostics)).toContain('kotlinx-coroutines-core, okhttp');
    },
  );

  it.skipIf(lacksKotlin())('is formatted by the hook', async () => {
    const jar = await formatterJar('com.facebook:ktfmt:0.64:jar:with-dependencies');
    const cwd = tempFolder({
      'bin/ktfmt': `#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 -jar '${jar}' "$@"\n`,
    });
    chmodSync(join(cwd, 'bin/ktfmt'), 0o755);
    const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
    const flags = [bookshop, '--pack=kotlin', '--output=sdk', '--option=runtimePackage=other'];
    expect((await sdkpress(cwd, ['generate', ...flags, '--hook=format'], { env })).exitCode).toBe(
      0,
    );
    expect((await sdkpress(cwd, ['check', ...flags, '--hook=format'], { env })).exitCode).toBe(0);
    expect((await sdkpress(cwd, ['check', ...flags], { env })).exitCode).toBe(1);
  });
});
