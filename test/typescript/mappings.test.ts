import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const decimal = (type: string) => ({ type, format: 'decimal' });
const stamp = { type: 'integer', format: 'unix-time' };

const input = specOf({
  schemas: {
    Order: object({
      'price!': decimal('string'),
      rate: decimal('number'),
      tip: { oneOf: [decimal('number'), { type: 'boolean' }] },
      email: { type: 'string', format: 'email' },
      site: { type: 'string', format: 'uri' },
      placed: stamp,
      buyer: ref('User'),
      ship: ref('Address'),
      payer: { oneOf: [ref('Address'), ref('User')] },
    }),
    User: object({
      id: { type: 'string', readOnly: true },
      'name!': { type: 'string' },
      seen: stamp,
    }),
    Address: object({ 'city!': { type: 'string' } }),
  },
  paths: {
    '/orders': {
      put: {
        operationId: 'save',
        parameters: [
          { name: 'min', in: 'query', schema: decimal('number') },
          { name: 'since', in: 'query', schema: stamp },
        ],
        requestBody: json(ref('Order')),
        ...ok(object({ 'data!': ref('Order'), took: { type: 'integer' } })),
      },
      get: { operationId: 'count', ...ok(object({ total: { type: 'integer' } })) },
    },
  },
});

const typeMappings = {
  formats: {
    decimal: { type: 'Decimal', from: '../app.js' },
    email: { type: 'Email', from: '../app.js', decode: 'none' },
    uri: 'URL',
    'unix-time': { type: 'Moment', from: '../app.js', decode: 'fromUnix', encode: 'toUnix' },
  },
  schemas: {
    User: { type: 'User', from: '../app.js', decode: 'User.from' },
    Address: { type: 'Address', from: '../app.js' },
  },
};

const folder = writeFiles(workFolder('typescript-mappings'), {
  'app.ts': `
    export class Decimal {
      readonly digits: string;
      constructor(digits: string) {
        if (Number.isNaN(Number(digits))) throw new Error('Not a number: ' + digits);
        this.digits = digits;
      }
      toString() { return this.digits; }
    }
    export type Email = \`\${string}@\${string}\`;
    export type Moment = Date;
    export const fromUnix = (seconds: number) => new Date(seconds * 1000);
    export const toUnix = (date: Date) => date.getTime() / 1000;
    export interface Address { city: string; note?: any }
    export class User {
      name = '';
      static from(data: object) { return Object.assign(new User(), data); }
      greet() { return 'Hi ' + this.name; }
    }`,
  'use.ts': `
    import type { Decimal } from './app.js';
    import { createClient } from './sdk/index.js';
    export * from './app.js';
    export { createClient };
    export async function typed() {
      const order = await createClient().orders.save();
      const price: Decimal = order.price;
      const { data } = await createClient().orders.save().withResponse();
      // @ts-expect-error
      await createClient().orders.save({ body: { price: '1.5' } });
      return [price, order.buyer?.greet(), order.site?.hostname, order.placed?.getTime(), data.took];
    }`,
});

beforeAll(() => generate({ input, cwd: folder, options: { typeMappings, unwrap: 'data' } }));

async function clientAnswering(reply: string) {
  const seen: string[] = [];
  const baseUrl = await loopbackServer(async (request, response) => {
    seen.push(`${request.url} ${Buffer.concat(await request.toArray())}`);
    response.setHeader('content-type', 'application/json').end(reply);
  });
  const app = await importGenerated(join(folder, 'use.ts'));
  return { app, seen, orders: app.createClient({ baseUrl }).orders };
}

test.each(['typescript', 'typescript-5'])(
  '%s sees mapped and unwrapped types',
  async (compiler) => {
    expect(await typeErrors(folder, { compiler, files: ['use.ts'] })).toBe('');
  },
);

test('mapped values are built on the way in, and written back exactly', async () => {
  const order = (id: string) =>
    `{"price":"0.10","rate":0.12345678901234567890123,"tip":1.50,"email":"a@b.c","site":"https://a.example/","placed":60,"buyer":{"name":"Al",${id}"seen":120},"ship":{"city":"Oslo"},"payer":{"name":"Bo","seen":180}}`;
  const { app, seen, orders } = await clientAnswering(`{"data":${order('"id":"7",')}}`);
  const found = await orders.save();
  expect(found).toStrictEqual({
    price: new app.Decimal('0.10'),
    rate: new app.Decimal('0.12345678901234567890123'),
    tip: new app.Decimal('1.50'),
    email: 'a@b.c',
    site: new URL('https://a.example/'),
    placed: new Date(60_000),
    buyer: app.User.from({ name: 'Al', id: '7', seen: new Date(120_000) }),
    ship: { city: 'Oslo' },
    payer: app.User.from({ name: 'Bo', seen: new Date(180_000) }),
  });
  await orders.save({ body: found, query: { min: found.rate, since: found.placed } });
  expect(seen[1]).toBe(`/orders?min=0.12345678901234567890123&since=60 ${order('')}`);
});

test('a value that its type refuses is a decoding error, which does not quote it', async () => {
  const { orders } = await clientAnswering('{"data":{"price":"s3cret"}}');
  const error = await orders.save().catch((own) => own);
  expect(error).toMatchObject({ kind: 'decoding', message: expect.stringContaining('data.price') });
  expect(error.message).not.toContain('s3cret');
});

test('unwrap leaves the whole body to withResponse, and to operations with no envelope', async () => {
  const { orders } = await clientAnswering('{"data":{"price":"1"},"took":5,"total":2}');
  expect((await orders.save().withResponse()).data.took).toBe(5);
  expect((await orders.count()).total).toBe(2);
});

test('a class with no decode does not compile, since its methods would be missing', async () => {
  const options = { typeMappings: { schemas: { User: { type: 'User', from: '../app.js' } } } };
  await generate({ input, cwd: folder, output: 'unbuilt', options });
  expect(await typeErrors(folder, { files: ['unbuilt/index.ts'] })).toContain('greet');
});
