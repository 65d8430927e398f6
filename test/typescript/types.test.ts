import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { workFolder } from '../support/paths.js';
import { hardCaseSpecs } from '../support/specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { shareRuntimes } from './support/sources.js';

const VARIANTS = {
  plain: {},
  rich: { int64: 'bigint', dates: 'date' },
  lists: { tuples: false },
  types: { client: false },
};

const folder = workFolder('typescript-types');
const sdk = (name: string) => join(folder, 'sdk', name);

// The files in types/ are the tests: they are compiled beside these SDKs, and never run.
beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'types'), folder, { recursive: true });
  for (const [name, options] of Object.entries(VARIANTS)) {
    await generate({ input: join(folder, 'openapi.yaml'), output: sdk(name), options });
  }
  for (const { name, input } of hardCaseSpecs) await generate({ input, output: sdk(name) });
  shareRuntimes(hardCaseSpecs.map(({ name }) => sdk(name)));
});

test.each(['typescript', 'typescript-5'])(
  '%s finds the expected types, and rejects each wrong call',
  async (compiler) => {
    const files = ['calls.ts', 'schemas.ts', 'hard-models.ts', 'hard-calls.ts'];
    expect(await typeErrors(folder, { compiler, files })).toBe('');
  },
);

test.each(['plain', 'types'])('enums are values too, in the %s SDK', async (name) => {
  const { Role, Level } = await importGenerated(join(sdk(name), 'index.ts'));
  expect(Role).toEqual({ Admin: 'admin', ReadOnly: 'read-only' });
  expect(Level).toEqual({ Low: 1, High: 2 });
});

test('parseWebhook decodes dates and 64-bit integers', async () => {
  const { parseWebhook } = await importGenerated(join(sdk('rich'), 'index.ts'));
  expect(parseWebhook('paid', '{"cents":9007199254740993,"at":"2031-05-06T07:08:09Z"}')).toEqual({
    cents: 9007199254740993n,
    at: new Date('2031-05-06T07:08:09Z'),
  });
  expect(parseWebhook('saveUserRejected', '{"message":"no"}')).toEqual({ message: 'no' });
});
