import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { beforeAll, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { COUNT, hostileApi, SEED } from '../hostile/api.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { importGenerated } from '../support/typescript.js';
import { referenceErrors } from './support/reference.js';

const wire = (name: string) => join(root, 'test/wire', name);

const TYPED_EVENT = `
import { verifyWebhook, WebhookSignatureError } from './events/index.js';
const event = await verifyWebhook('', { 'webhook-id': ['a'] }, ['secret']);
export const count: number = event.type === 'note.removed' ? event.count : event.text.length;
export const error: Error = new WebhookSignatureError();`;

let folder: string;

beforeAll(async () => {
  const { spec } = hostileApi(SEED, COUNT);
  // json-p3, which applies overlays, refuses most control characters in a name even when escaped.
  const paths = Object.entries(spec.paths).filter(
    ([key]) => !/\\u00[01]/.test(JSON.stringify(key)),
  );
  const hostile = JSON.stringify({ ...spec, paths: Object.fromEntries(paths) });
  folder = writeFiles(workFolder('typescript-publishing'), { 'hostile.json': hostile });
  const events = { webhooks: 'standard', dates: 'date' };
  const shared = { clientParameters: ['tenant', 'X-Version'], webhooks: 'github' };
  const config = [
    { input: wire('openapi.yaml'), targets: [{ output: 'sdk', options: { reference: true } }] },
    { input: 'hostile.json', targets: [{ output: 'hostile', options: { codeSamples: true } }] },
    {
      input: wire('field/configured.yaml'),
      targets: [
        { name: 'a', output: 'events', options: events, with: ['zod', 'faker', 'schemas'] },
        { name: 'b', output: 'bundled', options: { ...events, layout: 'bundled' } },
      ],
    },
    {
      input: wire('field/tenants.yaml'),
      targets: [{ output: 'tenants', options: shared, with: ['zod', 'routes', 'msw', 'swr'] }],
    },
  ];
  await generate({ cwd: folder, config });
  writeFiles(folder, { 'typed-event.ts': TYPED_EVENT });
});

test('every call in api.md compiles, and so do events and add-ons', async () => {
  expect(await referenceErrors(folder)).toBe('');
});

test.each(['events', 'bundled'])('%s accepts a fresh delivery by default', async (name) => {
  const { verifyWebhook } = await importGenerated(join(folder, name, 'index.ts'));
  const [secret, body, now] = ['whsec_c2VjcmV0', '{"type":"note.added","text":"a"}', new Date()];
  const headers = new Headers({
    'webhook-id': 'id',
    'webhook-timestamp': `${Math.floor(+now / 1000)}`,
    'webhook-signature': new Webhook(secret).sign('id', now, body),
  });
  expect(await verifyWebhook(Buffer.from(body), headers, secret)).toEqual(JSON.parse(body));
  await expect(verifyWebhook(JSON.parse(body), headers, secret)).rejects.toThrow(/raw body/);
});

test('the overlay gives each operation its call, whatever its path holds', async () => {
  const overlays = ['hostile/code-samples.overlay.yaml'];
  const targets = [{ output: 'again', specOutput: true, options: { client: false } }];
  await generate({ cwd: folder, config: { input: 'hostile.json', overlays, targets } });
  const document = JSON.parse(readFileSync(join(folder, 'again/openapi.json'), 'utf8'));
  const plain = JSON.parse(readFileSync(join(folder, 'hostile.json'), 'utf8'));
  const operations = (spec) => Object.values(spec.paths).flatMap(Object.values);
  const sample = { lang: 'TypeScript', source: expect.stringMatching(/^import .*await api\./s) };
  expect(operations(document)).toEqual(
    operations(plain).map((operation) => ({ ...operation, 'x-codeSamples': [sample] })),
  );
});
