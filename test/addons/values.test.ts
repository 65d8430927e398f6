import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { faker } from '@faker-js/faker';
import { describe, expect, test } from 'vitest';
import { generate, inspect } from '../../src/index.js';
import { tempFolder, workFolder, writeFiles } from '../support/paths.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { hardCaseSpecs, object, ref, specOf } from '../support/specs.js';
import { importGenerated } from '../support/typescript.js';
import { schemaAt, specOracle } from './spec-oracle.js';
import { testedSpecs } from './support.js';
import { unsatisfiable } from './unsatisfiable.js';

const SEEDS = [1, 2, 3, 4, 5];

/** Values for a property that its type rules out. */
function wrongValues({ kind, constraints: own = {} }, named) {
  if (kind === 'string' && own.maxLength < 100_000) return [7, 'x'.repeat(own.maxLength + 1)];
  if (kind === 'integer' && own.minimum > -1e9) return ['7', 0.5, own.minimum - 1];
  if (kind === 'array' && own.minItems > 0) return [7, []];
  if (named?.kind === 'enum' && !named.open) return ['not a member'];
  return (
    { string: [7], integer: ['7', 0.5], number: ['7'], boolean: ['yes'], array: [7] }[kind] ?? []
  );
}

const without = (value: object, name: string) =>
  Object.fromEntries(Object.entries(value).filter(([key]) => key !== name));

function mutations(type, value, types, document) {
  // A type that is merged from several places has more rules than the schema at its pointer.
  const isWhole = (own) =>
    own.pointer.startsWith(`${type.pointer}/`) && !own.pointer.includes('/allOf/');
  const fields = type.kind === 'object' ? type.properties.filter(isWhole) : [];
  return (
    fields
      .filter((own) => !own.readOnly && !own.writeOnly && own.name !== '__proto__')
      // With `items` alone a schema allows any value, although the SDK takes it for a list.
      .filter((own) => !(own.type.kind === 'array' && !schemaAt(document, own.pointer)?.type))
      .slice(0, 4)
      .flatMap(({ name, required, type: use }) => [
        ...wrongValues(use, types.get(use.id)).map((wrong) => [name, { ...value, [name]: wrong }]),
        ...(required ? [[name, without(value, name)]] : []),
      ])
  );
}

const onWire = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, own) => (own instanceof Blob ? 'bytes' : own)));

/** What is wrong with the fake values of a spec's types, by type. */
async function faultsOf(name: string, input: string) {
  const cwd = workFolder(`addons-values-${name}`);
  const targets = [{ pack: 'typescript', output: 'sdk', with: ['faker', 'zod'] }];
  const config = { version: 1, input, specOutput: true, targets };
  writeFiles(cwd, { 'sdkpress.config.json': JSON.stringify(config) });
  await generate({ cwd });
  writeFiles(cwd, { 'all.ts': "export * from './sdk/faker.js'; export * from './sdk/zod.js';" });
  const sdk = await importGenerated(join(cwd, 'all.ts'));
  const document = JSON.parse(readFileSync(join(cwd, 'sdk/openapi.json'), 'utf8'));
  const errorsOf = specOracle(document);
  const { model } = await inspect({ cwd });
  const types = new Map(model.types.map((type) => [type.id, type]));
  const faults = {};
  const counts = { types: 0, mutations: 0 };
  for (const type of model.types) {
    const identifier = [type.name, `_${type.name}`, `${type.name}Model`].find(
      (own) => sdk[`fake${own}`],
    );
    if (!identifier) continue;
    counts.types++;
    const schema = sdk[`${identifier}Schema`] ?? sdk[`${identifier}ZodSchema`];
    try {
      for (const seed of SEEDS) {
        faker.seed(seed);
        const value = sdk[`fake${identifier}`]({ includeOptional: [0.5, true, false][seed % 3] });
        const fault =
          schema.safeParse(value).error?.message ?? errorsOf(type.pointer, onWire(value));
        if (fault) throw new Error(fault);
        for (const [key, wrong] of seed === 1 ? mutations(type, value, types, document) : []) {
          counts.mutations++;
          if (schema.safeParse(wrong).success) throw new Error(`Zod takes a wrong ${key}`);
          if (!errorsOf(type.pointer, onWire(wrong))) throw new Error(`Ajv takes a wrong ${key}`);
        }
      }
    } catch (error) {
      faults[type.id] = `${type.pointer} ${error.message.replace(/\s+/g, ' ').slice(0, 300)}`;
    }
  }
  return { faults, counts };
}

async function expectValid(name: string, input: string) {
  const { faults, counts } = await faultsOf(name, input);
  const reasons = Object.keys(unsatisfiable[name] ?? {}).map((id) => [id, expect.any(String)]);
  expect(faults, `of ${counts.types} types`).toEqual(Object.fromEntries(reasons));
  return counts;
}

describe('fake values pass Zod and the spec’s own schemas, and wrong ones pass neither', () => {
  test.each(hardCaseSpecs)('$name', async ({ name, input }) => {
    await expectValid(name, input);
  });

  test('where one keyword forbids what another lists', async () => {
    const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
    const either = [{ required: ['a'] }, { required: ['b'] }];
    const schemas = {
      State: { ...text, enum: ['done', 'failed', 'lost', 'late'] },
      Base: object({ state: { ...text, enum: ['done', 'open'] }, at: { oneOf: [integer, text] } }),
      Child: { allOf: [ref('Base'), object({ 'state!': ref('State'), 'at!': text })] },
      Twice: { oneOf: [text, { ...text, enum: ['auto', 'none'] }] },
      Slip: { type: 'object', oneOf: [{ ...text, enum: ['auto'] }, ref('Base')] },
      Either: object({ a: text, b: text }, { anyOf: either, not: { required: ['a', 'b'] } }),
      Stray: object({ a: text }, { anyOf: either }),
    };
    const folder = tempFolder({ 'api.json': JSON.stringify(specOf({ schemas })) });
    await expectValid('forbidden', join(folder, 'api.json'));
  });

  describe.skipIf(lacksRealSpecs())('in the real specs', () => {
    test.each(testedSpecs)('%s', async (name) => {
      const counts = await expectValid(name, await realSpec(name));
      expect(counts.mutations).toBeGreaterThan(counts.types);
    });
  });
});
