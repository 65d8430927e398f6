import { dump, load } from 'js-yaml';
import { generate, inspect } from '../../src/index.js';
import { migrate } from '../../src/run/migrate.js';
import { tempFolder } from '../support/paths.js';
import { read } from '../support/project.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';

const text = { type: 'string' };
const inPath = (name: string) => ({ name, in: 'path', required: true, schema: text });
const inQuery = (name: string, schema = text) => ({ name, in: 'query', schema });

/** A small API. `marks` adds keys to the operations, by their ids. */
export function bakery(marks = {}, rest = {}) {
  const operation = (operationId: string, tag: string, fields: object) => ({
    operationId,
    tags: [tag],
    ...fields,
    ...marks[operationId],
  });
  const loaves = { type: 'array', items: ref('LoafRecord') };
  return specOf({
    servers: [{ url: 'https://bakery.test' }],
    security: [{ token: [] }],
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    schemas: {
      LoafRecord: object({ id: text, flour_kind: text }, { required: ['id'] }),
      Crumb: object({ word: text }),
      Secret: object({ recipe: text }),
    },
    paths: {
      '/loaves': {
        get: operation('loavesListAll', 'loaves', {
          parameters: [inQuery('mark'), inQuery('limit', { type: 'integer' })],
          ...ok(object({ batch: loaves, meta: object({ onward: text }) })),
        }),
        post: operation('bakeLoaf', 'loaves', {
          requestBody: {
            required: true,
            ...json(object({ flour_kind: text, live: { type: 'boolean' } })),
          },
          ...ok(ref('LoafRecord')),
        }),
      },
      '/loaves/{loaf_id}/slices/{slice_id}': {
        parameters: [inPath('loaf_id'), inPath('slice_id')],
        get: operation(
          'getSlice',
          'slices',
          ok(object({ data: ref('Crumb') }, { required: ['data'] })),
        ),
      },
      '/ovens': { get: operation('listOvens', 'ovens', ok(object({ data: loaves, hot: text }))) },
      '/secrets': { get: operation('getSecret', 'secrets', ok(ref('Secret'))) },
    },
    ...rest,
  });
}

/** A folder with these files. An object is written as YAML. */
export function folderOf(files: Record<string, unknown>) {
  const texts = Object.entries(files).map(([name, own]) => [
    name,
    typeof own === 'string' ? own : dump(own),
  ]);
  return tempFolder(Object.fromEntries(texts));
}

/** Migrates a project, and generates from the result. */
export async function migrated(files: Record<string, unknown>, options = {}) {
  const cwd = folderOf(files);
  const report = await migrate({ cwd, ...options });
  const generated = await generate({ cwd });
  const { model } = await inspect({ cwd });
  const config = load(read(cwd, 'sdkpress.config.yaml'));
  return {
    cwd,
    report,
    generated,
    model,
    config,
    methods: model.operations.map(({ group, name }) => (group ? `${group}.${name}` : name)).sort(),
    left: report.left.map(({ setting }) => setting),
    optionsOf: (pack: string) => config.targets.find((target) => target.pack === pack).options,
  };
}
