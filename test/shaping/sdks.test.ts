import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate, inspect } from '../../src/index.js';
import { refsIn, usesOf } from '../../src/model/uses.js';
import { snakeCase } from '../../src/names/casing.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { lacksPython, mypyErrors, python } from '../support/python.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { recordingServer } from '../support/recording-server.js';
import { object, ok, ref, specOf } from '../support/specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const input = specOf({
  tags: [{ name: 'bills', parent: 'money' }, { name: 'money' }],
  schemas: { invoice_v2: object({ 'id!': { type: 'integer' } }), Spare: { type: 'string' } },
  paths: {
    '/api/v1/billing/invoices': {
      get: { operationId: 'bills_list', tags: ['bills'], ...ok(ref('invoice_v2')) },
    },
    '/api/v1/billing/plans': { get: ok(ref('Spare')) },
  },
});
const billing = {
  paths: '/billing',
  groups: {
    invoices: { paths: '/billing/invoices', className: 'Ledger', stripPrefix: '/billing' },
  },
};

// Each setting, and the method that must then call GET /api/v1/billing/invoices.
const SETTINGS = {
  filter: [{ filter: { include: { tags: ['bills'] } } }, 'bills.list'],
  tag: [{ grouping: { strategy: 'tag', nestTags: true } }, 'money.bills.list'],
  path: [{ grouping: { strategy: 'path', depth: 2 } }, 'billing.invoices.billsList'],
  custom: [
    {
      grouping: { strategy: 'custom', stripPrefixes: ['/api/v1'], groups: { billing } },
      naming: { strategy: 'path' },
    },
    'billing.invoices.getInvoices',
  ],
  none: [{ grouping: { strategy: 'none' } }, 'billsList'],
  folded: [{ grouping: { minSize: 2, fallback: 'other' } }, 'other.billsList'],
  rest: [{ naming: { strategy: 'rest' } }, 'bills.getBillingInvoices'],
  alias: [
    { naming: { operations: { bills_list: 'everything' }, types: { invoice_v2: 'Invoice' } } },
    'bills.everything',
  ],
  untidy: [{ naming: { cleanUp: false } }, 'bills.billsList'],
  by_function: [{ naming: { operationName: ({ name }) => `${name} now` } }, 'bills.listNow'],
  overlaid: [{ overlays: ['fix.json'], specVersion: '3.0', specOutput: true }, 'bills.fixed'],
};
const names = Object.keys(SETTINGS);

async function generateAll(pack: string) {
  const actions = [
    { target: "$.paths['/api/v1/billing/invoices'].get", update: { operationId: 'fixed' } },
  ];
  const cwd = writeFiles(workFolder(`shaping-${pack}`), {
    'fix.json': JSON.stringify({ overlay: '1.0.0', actions }),
  });
  const targets = names.map((name) => ({ name, pack, output: name, ...SETTINGS[name][0] }));
  await generate({ cwd, config: { input, targets } });
  return cwd;
}

describe('in TypeScript', () => {
  let folder: string;
  beforeAll(async () => {
    folder = await generateAll('typescript');
  });

  test('every setting compiles, with the names that it gives', async () => {
    writeFiles(folder, {
      'names.ts':
        "export type { Invoice } from './alias/index.js';\nexport { Ledger } from './custom/index.js';",
    });
    expect(await typeErrors(folder)).toBe('');
  });

  test.each(names)('%s calls the same URL', async (name) => {
    const server = await recordingServer({ id: 7 });
    const { createClient } = await importGenerated(join(folder, name, 'index.ts'));
    const path = SETTINGS[name][1].split('.');
    const group = path
      .slice(0, -1)
      .reduce((owner, key) => owner[key], createClient({ baseUrl: server.url }));
    expect([await group[path.at(-1)](), server.requests]).toEqual([
      { id: 7 },
      ['GET /api/v1/billing/invoices'],
    ]);
  });
});

test.skipIf(lacksPython())(
  'in Python, every setting type-checks and calls the same URL',
  async () => {
    const [folder, server] = [await generateAll('python'), await recordingServer({ id: 7 })];
    const call = (name) =>
      `print(${name}.Client(base_url="${server.url}").${SETTINGS[name][1].split('.').map(snakeCase).join('.')}().id)`;
    const lines = [
      ...names.map((name) => `import ${name}`),
      'from alias.models import Invoice',
      ...names.map(call),
    ];
    lines.push('assert type(custom.Client().billing.invoices).__name__ == "Ledger", Invoice');
    writeFiles(folder, { 'app.py': lines.join('\n') });
    expect(await mypyErrors(folder, ['app.py'])).toBe('');
    expect((await python(folder, ['-W', 'ignore::ResourceWarning', 'app.py'])).all).toBe(
      names.map(() => '7').join('\n'),
    );
    expect(server.requests).toEqual(names.map(() => 'GET /api/v1/billing/invoices'));
  },
);

test.skipIf(lacksRealSpecs())(
  'GitHub filtered to its issues compiles, and has no type that it does not use',
  async () => {
    const cwd = workFolder('shaping-github');
    const config = {
      input: await realSpec('github'),
      filter: { include: { tags: ['issues'] } },
      targets: [{ output: 'sdk' }],
    };
    await generate({ cwd, config });
    expect(await typeErrors(cwd)).toBe('');
    const { model } = await inspect({ cwd, config });
    expect(model.groups.map(({ id }) => id)).toEqual(['issues']);
    // Whatever no operation, webhook or other type refers to would be left over.
    const outer = JSON.stringify([model.operations, model.webhooks]).matchAll(
      /"kind":"ref","id":"([^"]+)"/g,
    );
    const used = new Set(Array.from(outer, ([, id]) => id));
    for (const id of used) {
      for (const { id: held } of refsIn(usesOf(model.types.find((type) => type.id === id))))
        used.add(held);
    }
    expect(model.types.map(({ id }) => id).sort()).toEqual([...used].sort());
    expect(used.size).toBeGreaterThan(50);
  },
);
