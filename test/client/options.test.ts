import { describe, expect, test } from 'vitest';
import { ClientPlan } from '../../src/client/plan.js';
import { findSharedFields } from '../../src/client/unions.js';
import { withWebhookEvent } from '../../src/client/webhooks.js';
import { TypeIndex } from '../../src/model/uses.js';
import { modelOf } from '../model/support.js';
import { json, object, ref } from '../support/specs.js';

const text = { type: 'string' };
const responses = { 204: { description: 'Done' } };

function planWith(parts, options = {}) {
  const model = withWebhookEvent(modelOf(parts), options);
  const index = new TypeIndex(model.types);
  const warnings = [];
  const plan = new ClientPlan({ model, index, options, warn: (one) => warnings.push(one) });
  return { plan, index, warnings };
}

describe('named servers', () => {
  test.each([
    [
      ['Production server (uses live data)', 'The sandbox environment', 'EU Staging API. Slow.'],
      ['production', 'sandbox', 'eu-staging'],
    ],
    [['Production'], []],
    [['Server', undefined, 'It is used for load tests only'], []],
    [['Test', 'Test server', 'Live'], ['live']],
  ])('%j are %j', (descriptions, names) => {
    const servers = descriptions.map((description, at) => ({ url: `/v${at}`, description }));
    expect(planWith({ servers }).plan.servers.map(({ name }) => name)).toEqual(names);
  });

  test("a name wins over another server's description", () => {
    const servers = [
      { url: '/a', description: 'Live' },
      { url: '/b', name: 'live' },
    ];
    expect(planWith({ servers }).plan.servers).toMatchObject([{ name: 'live', url: '/b' }]);
  });
});

describe('clientParameters', () => {
  const parameters = [
    { name: 'tenant', in: 'query', required: true, schema: text },
    { name: 'ids', in: 'query', schema: { type: 'array', items: text } },
  ];
  const paths = { '/a': { get: { parameters, responses } } };

  test('are left out of sample calls', () => {
    const examples = planWith({ paths }, { clientParameters: ['tenant'] }).plan.examples();
    expect(examples).toMatchObject({ parameters: ['tenant'], first: { parameters: [] } });
  });

  test('warns of a name that no operation takes', () => {
    const { plan, warnings } = planWith({ paths }, { clientParameters: ['tenants'] });
    expect(plan.clientParameters).toEqual([]);
    expect(warnings).toMatchObject([{ fix: expect.stringContaining('"tenant"') }]);
  });

  test('refuses a list', () => {
    expect(() => planWith({ paths }, { clientParameters: ['ids'] })).toThrow(/not a single value/);
  });
});

test('an unlisted route gets no credential that only another server asks for', () => {
  const get = (scheme, more = {}) => ({
    get: { security: [{ [scheme]: [] }], responses, ...more },
  });
  const elsewhere = { servers: [{ url: 'https://uploads.example.com' }] };
  const bearer = { type: 'http', scheme: 'bearer' };
  const { plan } = planWith({
    paths: { '/a': get('own'), '/b': get('upload', elsewhere), '/c': get('upload', elsewhere) },
    components: { securitySchemes: { own: bearer, unused: bearer, upload: bearer } },
  });
  expect(plan.unlistedSecurity()).toEqual([['own'], ['unused']]);
});

describe("a webhook's event", () => {
  const schemas = {
    A: object({ 'type!': { const: 'a' }, 'id!': text, note: text }),
    B: object({ 'type!': { const: 'b' }, 'id!': text, note: text, size: text }),
    WebhookEvent: object({ id: text }),
  };
  const eventOf = (...names: string[]) => {
    const hooks = names.map((name, at) => [
      `hook${at}`,
      { post: { requestBody: json(ref(name)) } },
    ]);
    const parts = { schemas, webhooks: Object.fromEntries(hooks) };
    const { plan, index } = planWith(parts, { webhooks: 'standard' });
    return { event: index.resolve(plan.webhooks.event), index };
  };

  test("is a tagged union, whose name gives way to the spec's", () => {
    expect(eventOf('A', 'B', 'A').event).toMatchObject({
      name: 'AnyWebhookEvent',
      discriminator: { property: 'type' },
      variants: [{ tags: ['a'] }, { tags: ['b'] }],
    });
  });

  test('is the only payload, or else a schema named for events', () => {
    expect(eventOf('A', 'A').event).toMatchObject({ name: 'A' });
    expect(eventOf().event).toMatchObject({ name: 'WebhookEvent' });
  });

  test('shares the fields that all payloads have in one type', () => {
    const { event, index } = eventOf('A', 'B');
    expect(findSharedFields(event, index, ({ type }) => JSON.stringify(type))).toMatchObject([
      { name: 'id', isAlwaysThere: true },
      { name: 'note', isAlwaysThere: false },
    ]);
  });
});
