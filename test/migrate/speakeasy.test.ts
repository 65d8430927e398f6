import { expect, test } from 'vitest';
import { migrate } from '../../src/run/migrate.js';
import { sdkpress } from '../support/cli.js';
import { bakery, folderOf, migrated } from './support.js';

const workflow = (location: string) => ({
  workflowVersion: '1.0.0',
  sources: { main: { inputs: [{ location }], overlays: [{ location: 'names.yaml' }] } },
  targets: {
    web: { target: 'typescript', source: 'main', publish: { npm: { token: '$npm_token' } } },
    data: { target: 'python', source: 'main', output: 'py' },
    cloud: { target: 'terraform', source: 'main' },
  },
});

const files = {
  'openapi.yml': bakery({
    getSecret: { 'x-speakeasy-ignore': true },
    listOvens: { tags: ['ovens', 'tools'] },
    loavesListAll: {
      'x-speakeasy-pagination': {
        type: 'cursor',
        inputs: [{ name: 'mark', in: 'parameters', type: 'cursor' }],
        outputs: { nextCursor: '$.batch[-1].id' },
      },
    },
  }),
  'names.yaml': {
    overlay: '1.0.0',
    actions: [
      {
        target: "$.paths['/loaves'].post",
        update: { 'x-speakeasy-group': 'kitchen.loaves', 'x-speakeasy-name-override': 'bake' },
      },
    ],
  },
  '.speakeasy/workflow.yaml': workflow('openapi.yml'),
  '.speakeasy/gen.yaml': {
    generation: { sdkClassName: 'bakery', maintainOpenAPIOrder: true },
    typescript: {
      version: '2.1.0',
      packageName: '@bakery/sdk',
      envVarPrefix: 'BAKERY',
      maxMethodParams: 0,
    },
  },
  'py/.speakeasy/gen.yaml': {
    generation: { sdkClassName: 'Bakery' },
    python: { packageName: 'bakery' },
  },
};

test("the names, packages and variables are Speakeasy's", async () => {
  const { methods, model, optionsOf, left, report, generated } = await migrated(files);
  expect(methods).toEqual([
    'kitchen.loaves.bake',
    'loaves.loavesListAll',
    'ovens.listOvens',
    'slices.getSlice',
    'tools.listOvens',
  ]);
  const { pagination } = model.operations.find(({ id }) => id === 'loavesListAll');
  expect(pagination).toMatchObject({ style: 'lastId', items: ['batch'], id: ['id'] });
  expect(optionsOf('typescript')).toMatchObject({
    clientName: 'Bakery',
    packageName: '@bakery/sdk',
    packageVersion: '2.1.0',
    casing: 'camel',
    pathArguments: 'none',
  });
  expect(optionsOf('python')).toMatchObject({ packageName: 'bakery', arguments: 'flat' });
  expect(report.variables).toEqual(['BAKERY_TOKEN']);
  expect(left).toEqual(['targets.web.publish', 'targets.cloud', 'generation.maintainOpenAPIOrder']);
  expect(generated.diagnostics).toEqual([]);
});

test('a spec in a registry is not fetched, and --input takes its place', async () => {
  const remote = {
    ...files,
    '.speakeasy/workflow.yaml': workflow('registry.example.test/bakery:main'),
  };
  const { diagnostics } = await migrate({ cwd: folderOf(remote) }).catch((error) => error);
  expect(diagnostics).toMatchObject([{ line: 5, fix: 'Pass the OpenAPI spec with --input.' }]);
  expect((await migrated(remote, { input: 'openapi.yml' })).methods).toHaveLength(5);
});

test('init points to migrate when it sees such a config', async () => {
  const { stdout } = await sdkpress(folderOf(files), [
    'init',
    '--yes',
    '--no-generate',
    '--input',
    'openapi.yml',
  ]);
  expect(stdout).toContain('Found .speakeasy/workflow.yaml. `sdkpress migrate`');
});
