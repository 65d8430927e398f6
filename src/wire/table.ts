import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { packageRoot } from '../pack/find.js';
import type { Call, DriverCase, Outcome } from '../pack/wire-protocol.js';

/** A body, in one of several notations. */
export interface Payload {
  type?: string;
  json?: unknown;
  text?: string;
  bytes?: string;
}

export interface Part extends Payload {
  name: string;
  /** `true` for any name. */
  filename?: string | true;
}

export interface Reply extends Payload {
  status?: number;
  headers?: Record<string, string>;
  delay?: number;
  earlyHints?: boolean;
  chunks?: (string | number | { $bytes: string })[];
  split?: number;
  end?: 'drop' | 'hang';
}

export interface Exchange extends Payload {
  request: string;
  anyEscapes?: boolean;
  headers?: Record<string, string>;
  accept?: string;
  form?: string;
  parts?: Part[];
  after?: number;
  reply?: Reply | 'drop' | 'hang';
}

export type Expectation = Omit<Outcome, 'case' | 'call'> & {
  includes?: object;
  nothing?: boolean;
  says?: string[];
};

export interface WireCase extends DriverCase {
  wire: Exchange[];
  expected: Expectation[];
  /** Variables for the driver's process, which all cases share. */
  env?: Record<string, string>;
  /** Whether it is only for languages that read a missing field as absent, or only for the rest. */
  forgiving?: boolean;
  /** The only edition that it is for. */
  edition?: 1 | 2;
}

type WrittenCall = Omit<Call, 'mode'> & Partial<Pick<Call, 'mode'>> & { expect?: Expectation };

interface RoundTrip {
  op: string;
  request: string;
  values: unknown[];
  variants?: string[];
  send?: unknown;
}

export interface WrittenCase extends Partial<Pick<DriverCase, 'spec' | 'client' | 'concurrent'>> {
  forgiving?: boolean;
  edition?: 1 | 2;
  env?: Record<string, string>;
  call?: WrittenCall;
  calls?: WrittenCall[];
  wire?: string | Exchange | (string | Exchange)[];
  roundTrip?: RoundTrip;
}

const KEYS = {
  case: 'spec client concurrent forgiving edition env call calls wire roundTrip',
  call: 'op mode as route field secrets tolerance path query headers cookies querystring body contentType bodyFrom options take cancel expect',
  expect: 'value includes nothing variant status headers items download error says log',
  exchange: 'request anyEscapes headers accept type json text bytes form parts after reply',
  reply: 'status headers delay earlyHints type json text bytes chunks split end',
};

/** A misspelt key would check nothing, and so pass. */
function checkKeys(id: string, kind: keyof typeof KEYS, value: unknown): void {
  const keys = typeof value === 'object' && value ? Object.keys(value) : [];
  const unknown = keys.find((key) => !KEYS[kind].split(' ').includes(key));
  if (unknown) throw new Error(`${id}: "${unknown}" is not a key of ${kind}.`);
}

/** Each value is sent, received, and sent back as it was decoded. */
function expandRoundTrip({
  op,
  request,
  values,
  variants,
  send,
}: RoundTrip): Pick<WrittenCase, 'calls' | 'wire'> {
  const calls: WrittenCall[] = [];
  const wire: Exchange[] = [];
  for (const [index, value] of values.entries()) {
    const expect = { value, ...(variants && { variant: variants[index] }) };
    const body = send ?? value;
    calls.push({ op, body, expect }, { op, bodyFrom: calls.length, expect });
    const reply = { json: value };
    wire.push({ request, json: body, reply }, { request, json: value, reply });
  }
  return { calls, wire };
}

function usualSpec(id: string): string {
  if (id.startsWith('hard-cases/')) return basename(id);
  if (/^(configured|tenants)\//.test(id)) return dirname(id);
  return id.startsWith('field-') ? 'field' : 'wire';
}

export function expandCase(id: string, written: WrittenCase): WireCase {
  checkKeys(id, 'case', written);
  const { calls = written.call ? [written.call] : [], wire = [] } = written.roundTrip
    ? expandRoundTrip(written.roundTrip)
    : written;
  if (calls.length === 0) throw new Error(`${id} makes no call.`);
  const exchanges = [wire].flat().map((one) => (typeof one === 'string' ? { request: one } : one));
  for (const call of calls) {
    checkKeys(id, 'call', call);
    checkKeys(id, 'expect', call.expect);
  }
  for (const exchange of exchanges) {
    checkKeys(id, 'exchange', exchange);
    checkKeys(id, 'reply', exchange.reply);
  }
  const { baseUrl = '$origin/api', ...client } = written.client ?? {};
  return {
    id,
    spec: written.spec ?? usualSpec(id),
    client: baseUrl === null ? client : { baseUrl, ...client },
    concurrent: written.concurrent ?? false,
    calls: calls.map(({ expect: _, ...call }) => ({ mode: 'plain', ...call })),
    expected: calls.map((call) => call.expect ?? {}),
    wire: exchanges,
    forgiving: written.forgiving,
    edition: written.edition,
    env: written.env,
  };
}

const SUITE = join(packageRoot, 'test/wire');

export function loadTable(): WireCase[] {
  const folder = join(SUITE, 'cases');
  const schema = CORE_SCHEMA.withTags(mergeTag);
  return readdirSync(folder).flatMap((file) => {
    const written = load(readFileSync(join(folder, file), 'utf8'), { schema, filename: file });
    return Object.entries(written as Record<string, WrittenCase>).map(([name, one]) =>
      expandCase(`${basename(file, '.yaml')}/${name}`, one),
    );
  });
}

export const SETTINGS: Record<string, object> = { lenient: { responses: 'lenient' } };

export const OPTIONS: Record<string, object> = {
  configured: {
    userAgent: 'acme-sdk/2.0',
    env: 'WIRE',
    idempotencyHeader: 'X-Once',
    errorMessages: true,
    queryStyle: 'brackets',
    webhooks: 'standard',
  },
  tenants: { clientParameters: ['tenant', 'X-Version', 'locale'], webhooks: 'github' },
  events: { webhooks: 'stripe' },
};

export function specPath(name: string): string {
  if (name === 'wire') return join(SUITE, 'openapi.yaml');
  const hardCase = join(packageRoot, 'test/fixtures/hard-cases', name);
  const paths = [join(SUITE, 'field', `${name}.yaml`), `${hardCase}.yaml`];
  return paths.find(existsSync) ?? join(hardCase, 'openapi.yaml');
}
