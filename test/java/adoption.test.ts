// How a Java project comes to sdkpress: through the wizard, or from another generator.
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { bakery, migrated } from '../migrate/support.js';
import { sdkpress } from '../support/cli.js';
import { project, read } from '../support/project.js';

const JAVA = { pack: 'java', output: 'src/main/java/com/acme/sdk' };
const KOTLIN = { pack: 'kotlin', output: 'src/main/kotlin/sdk' };

test.each([
  ['pom.xml', '<project>\n</project>\n', JAVA],
  ['build.gradle', "plugins {\n  id 'java'\n}\n", JAVA],
  ['build.gradle.kts', 'plugins {\n  application\n}\n', JAVA],
  ['pom.xml', '<project>\n<kotlin.version/>\n</project>\n', KOTLIN],
  ['build.gradle.kts', 'plugins {\n  kotlin("jvm")\n  application\n}\n', KOTLIN],
])('the wizard reads a %s with %j', async (file, text, target) => {
  const sources = {
    'src/main/java/com/acme/Main.java': '',
    'src/main/kotlin/.keep': '',
    'settings.gradle.kts': '',
  };
  const folder = project(undefined, { [file]: text, ...sources });
  await sdkpress(folder, ['init', '--yes', '--no-generate']);
  expect(load(read(folder, 'sdkpress.config.yaml')).targets).toMatchObject([target]);
});

const fern = {
  name: 'fernapi/fern-java-sdk',
  output: { location: 'maven', coordinate: 'test.bakery:bakery-java' },
  config: { 'client-class-name': 'BakeryClient', 'package-prefix': 'test.bakery' },
};
const speakeasy = {
  generation: { sdkClassName: 'BakeryClient' },
  java: { groupID: 'test.bakery', artifactID: 'bakery-java', packageName: 'test.bakery' },
};

test.each([
  [
    'Stainless',
    {
      'stainless.yml': {
        organization: { name: 'bakery' },
        targets: { java: { reverse_domain: 'test.bakery', package_name: 'bakery-java' } },
        resources: { loaves: { methods: { list: 'get /loaves' } } },
      },
    },
  ],
  [
    'Fern',
    {
      'generators.yml': {
        api: { specs: [{ openapi: 'openapi.yml' }] },
        groups: { java: { generators: [fern] } },
      },
    },
  ],
  [
    'Speakeasy',
    {
      '.speakeasy/gen.yaml': speakeasy,
      '.speakeasy/workflow.yaml': {
        sources: { main: { inputs: [{ location: 'openapi.yml' }] } },
        targets: { jvm: { target: 'java', source: 'main' } },
      },
    },
  ],
])('a Java SDK from %s keeps its names', async (_, files) => {
  const { optionsOf } = await migrated({ 'openapi.yml': bakery(), ...files });
  const names = {
    clientName: 'BakeryClient',
    namespace: 'test.bakery',
    packageName: 'bakery-java',
  };
  expect(optionsOf('java')).toMatchObject(names);
});
