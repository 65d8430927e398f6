import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { selectJobs } from '../../src/config/select.js';
import { listPacks } from '../../src/index.js';
import { renderTargets } from '../../src/run/render-targets.js';
import { hardCases, root } from '../support/paths.js';
import { object, ok, ref, specOf } from '../support/specs.js';

const thing = () => object({ home: object({ a: { enum: ['x', 'y'] } }) });
const get = (operationId) => ({ get: { operationId, ...ok(thing()) } });
/** Everything here competes for a name, which is where an order could leak. */
const rivals = specOf({
  schemas: {
    ...Object.fromEntries(
      ['Pet', 'pet', 'PET', 'PetHome', 'pet_home', 'FindResponse'].map((name) => [name, thing()]),
    ),
    ...Object.fromEntries(
      ['Both', 'Twin'].map((name) => [name, { allOf: [ref('Pet'), ref('pet')] }]),
    ),
    Base: object({ kind: { type: 'string' } }, { discriminator: { propertyName: 'kind' } }),
    ...Object.fromEntries(['One', 'Two'].map((name) => [name, { allOf: [ref('Base'), thing()] }])),
  },
  paths: {
    '/a/x': get('find'),
    '/a/y': get('find'),
    '/A/x': get('Find'),
    '/b': get(),
    '/b/': get(),
  },
});
const read = (path) => load(readFileSync(path, 'utf8'));
const specs = [
  rivals,
  read(join(root, 'test/wire/openapi.yaml')),
  read(join(hardCases, 'ref-into-paths-with-escapes.yaml')),
];

async function bytesOf(input) {
  const packs = await listPacks();
  const targets = packs
    .filter(({ addonFor }) => !addonFor)
    .flatMap(({ name }) => [undefined, 2].map((edition) => ({ name, edition })))
    .map(({ name, edition }) => ({
      name: `${name}-${edition}`,
      edition,
      pack: name,
      output: `${name}-${edition}`,
      with: packs.filter((own) => own.addonFor === name).map((own) => own.name),
    }));
  const { rendered } = await renderTargets(await selectJobs({ config: { input, targets } }), {});
  return rendered.flatMap(({ target, files }) =>
    // A server hands out the spec as it was written.
    files
      .filter(({ path }) => !path.endsWith('published-spec.json'))
      .map(({ path, content }) => [target.name, path, content.toString()]),
  );
}

const shuffled = (map = {}) => {
  const entries = Object.entries(map);
  return fc.shuffledSubarray(entries, { minLength: entries.length }).map(Object.fromEntries);
};

test.each(specs.map((spec) => [spec.info.title, spec]))(
  'the order of paths and schemas in %s changes no byte of any pack',
  async (_, spec) => {
    const expected = await bytesOf(spec);
    const orders = fc.record({
      paths: shuffled(spec.paths),
      schemas: shuffled(spec.components?.schemas),
    });
    for (const { paths, schemas } of fc.sample(orders, { seed: 5, numRuns: 2 })) {
      const actual = await bytesOf({ ...spec, paths, components: { ...spec.components, schemas } });
      expect(actual.length).toBe(expected.length);
      for (const [at, file] of actual.entries()) expect(file).toEqual(expected[at]);
    }
  },
);
