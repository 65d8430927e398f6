import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { sdkpress } from '../support/cli.js';
import { FORMATTER, lacksJava } from '../support/java.js';
import { formatterJar } from '../support/maven.js';
import { root, tempFolder } from '../support/paths.js';
import { read } from '../support/project.js';

const input = join(root, 'docs/example/bookshop.yaml');

describe('the Java pack', () => {
  it.each([
    ['src/main/java/com/acme/shop', {}, 'ApiClient.java', 'com.acme.shop'],
    ['src/main/java/shop', { namespace: 'mine.{title}' }, 'ApiClient.java', 'mine.bookshop'],
    ['out', {}, 'ApiClient.java', 'sdk'],
    ['out', { package: true }, 'src/main/java/sdk/bookshop/ApiClient.java', 'sdk.bookshop'],
  ])('names its package after %s and %j', async (output, options, file, namespace) => {
    const cwd = tempFolder();
    await generate({ cwd, pack: 'java', input, output, options });
    expect(read(join(cwd, output), file)).toContain(`\npackage ${namespace};\n`);
  });

  it.each([
    { namespace: 'com.new.api' },
    { namespace: 'my-sdk' },
    { namespace: 'java.shop' },
    { clientName: 'RequestOptions' },
    { packageVersion: '1"' },
    { dependencyVersions: { gson: '1' } },
  ])('refuses %j', async (options) => {
    await expect(
      generate({ cwd: tempFolder(), pack: 'java', input, output: 'out', options }),
    ).rejects.toThrow(`The option "${Object.keys(options)}" must be`);
  });

  it.each([
    ['gradle', 'build.gradle.kts'],
    ['maven', 'pom.xml'],
  ])("keeps the user's %s file, and brings its version up to date", async (build, file) => {
    const cwd = tempFolder();
    const run = (more = {}) =>
      generate({
        cwd,
        pack: 'java',
        input,
        output: '.',
        options: { package: true, build, ...more },
      });
    await run();
    const edited = read(cwd, file).replaceAll('jspecify', 'mine');
    writeFileSync(join(cwd, file), edited);
    const { diagnostics } = await run({ packageVersion: '3.0' });
    expect(read(cwd, file)).toBe(edited.replace('1.0.0', '3.0'));
    expect(JSON.stringify(diagnostics)).toContain('Add these dependencies: jspecify.');
  });
});

describe.skipIf(lacksJava())('google-java-format', () => {
  it('formats an SDK through the hook', async () => {
    const script = `#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 -jar '${await formatterJar(FORMATTER)}' "$@"\n`;
    const cwd = tempFolder({ 'bin/google-java-format': script });
    chmodSync(join(cwd, 'bin/google-java-format'), 0o755);
    const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
    const flags = [input, '--pack=java', '--output=sdk', '--option=client=false'];
    expect((await sdkpress(cwd, ['generate', ...flags, '--hook=format'], { env })).exitCode).toBe(
      0,
    );
    expect(read(cwd, 'sdk/models/Book.java')).toContain('\n  public String title() {\n');
    expect((await sdkpress(cwd, ['check', ...flags], { env })).exitCode).toBe(1);
  });

  it("has nothing to change in the project's own Java", async () => {
    const files = ['template-packs/java', 'test'].flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('.java'))
        .map((path) => join(folder, path)),
    );
    const flags = [
      '--aosp',
      '--skip-sorting-imports',
      '--skip-reflowing-long-strings',
      '--dry-run',
    ];
    const jar = ['-XX:TieredStopAtLevel=1', '-jar', await formatterJar(FORMATTER)];
    expect(files).not.toEqual([]);
    expect((await execa('java', [...jar, ...flags, ...files], { cwd: root })).stdout).toBe('');
  });
});
