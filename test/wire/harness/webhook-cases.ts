// The rows for webhooks. They are signed by the packages that the senders themselves publish.
import { createHmac } from 'node:crypto';
import { sign } from '@octokit/webhooks-methods';
import { Webhook } from 'standardwebhooks';
import Stripe from 'stripe';
import type { WrittenCase } from '../../../src/wire/table.js';

type Headers = Record<string, string>;

interface Sender {
  spec: string;
  /** Payloads, by the name of their type. */
  events: Record<string, object>;
  secrets: [current: string, other: string];
  sign(body: string, secret: string, time: number): Headers | Promise<Headers>;
  /** One delivery's headers with the signatures of both, if the scheme allows several. */
  join?(first: Headers, second: Headers): Headers;
  hasTime: boolean;
}

const base64 = (text: string) => Buffer.from(text).toString('base64');

const SENDERS: Record<string, Sender> = {
  standard: {
    spec: 'configured',
    events: {
      NoteAdded: { type: 'note.added', text: 'é 🐈' },
      NoteRemoved: { type: 'note.removed', count: 2 },
    },
    secrets: [`whsec_${base64('current-s3cret\xff')}`, `whsec_${base64('other-s3cret')}`],
    sign: (body, secret, time) => ({
      'Webhook-Id': 'msg_1',
      'Webhook-Timestamp': `${time}`,
      'Webhook-Signature': new Webhook(secret).sign('msg_1', new Date(time * 1000), body),
    }),
    join: (first, second) => ({
      ...first,
      'Webhook-Signature': `v1a,AAAA ${first['Webhook-Signature']} ${second['Webhook-Signature']}`,
    }),
    hasTime: true,
  },
  github: {
    spec: 'tenants',
    events: { NoteOpened: { action: 'opened', note: 'é 🐈' }, Ping: { zen: 'Hello.' } },
    secrets: ['current-s3cret-é', 'other-s3cret'],
    sign: async (body, secret) => ({ 'X-Hub-Signature-256': await sign(secret, body) }),
    hasTime: false,
  },
  stripe: {
    spec: 'events',
    events: { event: { id: 'é 🐈', created: 1 } },
    secrets: ['whsec_current-s3cret', 'whsec_other-s3cret'],
    sign: (payload, secret, timestamp) => ({
      'Stripe-Signature': Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp }),
    }),
    join: (first, second) => ({
      'Stripe-Signature': `${first['Stripe-Signature']},v0=00,${second['Stripe-Signature'].split(',')[1]}`,
    }),
    hasTime: true,
  },
};

const DAY = 86_400;
const REFUSED = { error: { kind: 'signature' as const } };

async function casesOf({ spec, events, secrets, sign, join, hasTime }: Sender) {
  const [current, other] = secrets;
  const now = Math.floor(Date.now() / 1000);
  // A driver may take minutes to build, so only a replay is judged with the default tolerance.
  const deliver = async (body: string, time = now) => ({
    mode: 'webhook' as const,
    body,
    headers: await sign(body, current, time),
    secrets: [current],
    tolerance: hasTime ? DAY : undefined,
  });
  const [value] = Object.values(events);
  // Its spaces show whether the signature is checked on the body as it came.
  const good = await deliver(JSON.stringify(value, null, 3));
  const { headers, body } = good;
  const accepted = { ...good, expect: { value } };
  const refused = { ...good, expect: REFUSED };
  const names = Object.keys(headers);
  const rows: Record<string, WrittenCase['calls']> = {
    'gives-the-typed-event': await Promise.all(
      Object.entries(events).map(async ([variant, event]) => ({
        ...(await deliver(JSON.stringify(event))),
        expect: { value: event, variant: Object.keys(events).length > 1 ? variant : undefined },
      })),
    ),
    'any-of-the-secrets': [{ ...accepted, secrets: [other, current] }],
    'altered-body': [{ ...refused, body: `${body} ` }],
    'wrong-secret': [[other], [''], []].map((wrong) => ({ ...refused, secrets: wrong })),
    'missing-header': names.map((name) => ({
      ...refused,
      headers: Object.fromEntries(Object.entries(headers).filter(([own]) => own !== name)),
    })),
    'malformed-header': names.flatMap((name) =>
      ['', 'x', headers[name].slice(0, -4)].map((text) => ({
        ...refused,
        headers: { ...headers, [name]: text },
      })),
    ),
    'signed-but-not-json': [{ ...(await deliver('{')), expect: { error: { kind: 'decoding' } } }],
  };
  if (join) {
    const both = join(await sign(body, other, now), headers);
    rows['any-of-the-signatures'] = [{ ...accepted, headers: both }];
  }
  if (hasTime) {
    const old = await deliver(body, now - 600);
    const renewed = JSON.stringify(old.headers).replace(`${now - 600}`, `${now}`);
    rows.replay = [
      { ...old, tolerance: undefined, expect: REFUSED },
      { ...refused, headers: JSON.parse(renewed) },
      { ...(await deliver(body, now + 2 * DAY)), expect: REFUSED },
    ];
  }
  if (spec === 'tenants') {
    const digest = createHmac('sha256', '').update(body).digest('hex');
    const forged = { 'X-Hub-Signature-256': `sha256=${digest}` };
    rows['empty-secret-signs-nothing'] = [{ ...refused, headers: forged, secrets: [''] }];
  }
  if (spec === 'configured') {
    const later = { type: 'note.pinned', pin: 1 };
    rows['unknown-event'] = [
      { ...(await deliver(JSON.stringify(later))), expect: { value: later, variant: 'unknown' } },
    ];
  }
  return Object.entries(rows).map(([name, calls]) => [name, { spec, calls }] as const);
}

/** By id. */
export const webhookCases: Record<string, WrittenCase> = {};
for (const [scheme, sender] of Object.entries(SENDERS)) {
  for (const [name, written] of await casesOf(sender))
    webhookCases[`webhooks/${scheme}-${name}`] = written;
}
