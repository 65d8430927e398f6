import { expect, test } from 'vitest';
import { diff } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { object, ok, ref, specOf } from '../support/specs.js';

function api(names: string[]) {
  const schema = { type: 'string' };
  const parameters = names.map((name) => ({ name, in: 'query', required: true, schema }));
  const Move = object(Object.fromEntries(names.map((name) => [`${name}!`, schema])));
  const get = { operationId: 'plan', tags: ['moves'], parameters, ...ok(ref('Move')) };
  return specOf({ schemas: { Move }, paths: { '/moves': { get } } });
}

test('a new order of required fields or parameters is a break, since Rust takes them by position', async () => {
  const specs = { old: api(['from', 'to']), new: api(['to', 'from']) };
  const { bump, changes } = await diff({ ...specs, pack: 'rust', cwd: tempFolder() });
  expect([bump, ...changes.map(({ message }) => message)]).toEqual([
    'major',
    'constructor takes (to, from) by position, not (from, to)',
    'takes (to, from) by position, not (from, to)',
  ]);
});
