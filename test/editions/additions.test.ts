import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultsOf } from '../../src/editions.js';
import { buildModel } from '../../src/model/build.js';
import { formatLock, parseLock } from '../../src/model/lock/format.js';
import { refsIn, TypeIndex } from '../../src/model/uses.js';
import { addOperation, anyApi, anyObject, anyOperation, variant } from './random-api.js';

const RUNS = { seed: 18, numRuns: Number(process.env.RUNS ?? 50) };

function build(document, naming, lockText?: string) {
  const settings = { naming: { ...defaultsOf(2).settings.naming, ...naming } };
  const earlier = lockText && parseLock(lockText, 'lock');
  if (lockText) expect(earlier).toBeDefined();
  const { model, lock } = buildModel(
    { document, brokenRefs: new Map(), size: 0 },
    settings,
    earlier,
  );
  return { model, lock: formatLock(lock) };
}

/** Every name that a caller can meet, by the way that leads to it. */
function namesOf({ types, operations, groups }) {
  const index = new TypeIndex(types);
  const names = new Map<string, string>();
  const visit = (way: string, use, depth: number) => {
    for (const { id } of refsIn([use])) {
      const type = index.get(id);
      names.set(way, type.name);
      if (depth === 0) continue;
      for (const own of type.properties ?? []) visit(`${way}.${own.name}`, own.type, depth - 1);
      for (const own of type.variants ?? []) {
        const key = index.resolve(own.type).properties.find(({ required }) => required).name;
        names.set(`variant ${way}|${key}`, own.name);
        visit(`${way}|${key}`, own.type, depth - 1);
      }
    }
  };
  for (const { method, path, name, uniqueName, group, body, responses } of operations) {
    const owner = groups.find(({ id }) => id === group)?.uniqueName;
    names.set(`method ${method} ${path}`, `${group}.${name} ${uniqueName} ${owner}`);
    if (body) visit(`${method} ${path} body`, body.contents[0].type, 4);
    visit(`${method} ${path} reply`, responses[0].content.type, 4);
  }
  return names;
}

function schemasIn(value, found = []) {
  if (typeof value !== 'object' || value === null) return found;
  if (value.oneOf || value.type === 'object') found.push(value);
  for (const inner of Object.values(value)) schemasIn(inner, found);
  return found;
}

const anyAddition = fc.record({
  kind: fc.constantFrom('operation', 'field', 'readOnly', 'variant', 'schema'),
  pick: fc.nat(),
  operation: anyOperation,
  object: anyObject,
});

/** Whether it changed an inline schema, which may then stop sharing its type. */
function add(spec, { types }, { kind, pick, operation, object }, serial: number): boolean {
  const one = (list) => list[pick % list.length];
  const fresh = JSON.parse(JSON.stringify({ object, operation }));
  const { schemas } = spec.components;
  if (kind === 'operation') addOperation(spec, fresh.operation);
  else if (kind === 'schema') schemas[one(types).name] ??= fresh.object;
  else if (kind === 'variant') {
    const union = one(schemasIn(spec).filter(({ oneOf }) => oneOf));
    union?.oneOf.splice(pick % 3, 0, variant(`new${serial}`, fresh.object));
    return true;
  } else {
    const owner = one(schemasIn(spec).filter(({ properties }) => properties));
    const key = ['wire', 'rope', `new${serial}`].find((name) => !owner.properties[name]);
    owner.properties = {
      [key]: { ...fresh.object, readOnly: kind === 'readOnly' },
      ...owner.properties,
    };
    return !Object.values(schemas).includes(owner);
  }
  return false;
}

test.each([
  ['edition 2', {}],
  ['resource names', { strategy: 'resource' }],
  ['types that are not shared', { shareTypes: false }],
  ['long names', { shareTypes: false, shortNames: false, strategy: 'operationId' }],
])('under the lock, additions rename nothing with %s', (_, naming) => {
  const additions = fc.array(anyAddition, { minLength: 1, maxLength: 4 });
  const property = fc.property(anyApi, additions, (start, steps) => {
    const spec = structuredClone(start);
    let before = build(spec, naming);
    for (const [serial, step] of steps.entries()) {
      const mayUnshare = add(spec, before.model, step, serial) && naming.shareTypes !== false;
      const after = build(spec, naming, before.lock);
      const [old, now] = [namesOf(before.model), namesOf(after.model)];
      const renamed = [...old].filter(([way, name]) => now.get(way) !== name);
      if (!mayUnshare) expect(renamed).toEqual([]);
      // Only a place that stops sharing gets a new type, so the old one is still there, in some form.
      const left = new Set(after.model.types.map(({ name }) => name));
      const gone = before.model.types.filter(
        ({ name, input, inputOf }) => !left.has(name) && !input && !inputOf,
      );
      expect(gone.map(({ name }) => name)).toEqual([]);
      expect(renamed.filter(([way]) => way.startsWith('method'))).toEqual([]);
      // Otherwise `check` would fail straight after `generate`.
      expect(build(spec, naming, after.lock)).toEqual(after);
      before = after;
    }
  });
  fc.assert(property, { ...RUNS, endOnFailure: true });
});

test('the order of paths, methods and schemas changes nothing', () => {
  const property = fc.property(anyApi, fc.infiniteStream(fc.nat()), (spec, numbers) => {
    const shuffled = (map, change = (value) => value) =>
      Object.fromEntries(
        Object.entries(map)
          .map(([key, value]) => ({ entry: [key, change(value)], rank: numbers.next().value }))
          .sort((a, b) => a.rank - b.rank)
          .map(({ entry }) => entry),
      );
    const components = { schemas: shuffled(spec.components.schemas) };
    const other = shuffled({ ...spec, paths: shuffled(spec.paths, shuffled), components });
    expect(JSON.stringify(build(other, {}))).toBe(JSON.stringify(build(spec, {})));
  });
  fc.assert(property, { ...RUNS, endOnFailure: true });
});
