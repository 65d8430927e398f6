import assert from 'node:assert/strict';
import { isObject } from '../json.js';
import type { Failure, Outcome } from '../pack/wire-protocol.js';
import { requestViews } from './compare-request.js';
import { hangs } from './reply.js';
import type { Stage } from './stage.js';
import type { Expectation } from './table.js';
import { comparable } from './wire-json.js';

/** Every credential in the table has this in it. */
const SECRET = 's3cret';

/** As JSON, in which a key that is undefined is absent. */
function assertSame(seen: unknown, wanted: unknown, label: string): void {
  const [got = 'null', due = 'null'] = [seen, wanted].map((value) => JSON.stringify(value));
  const message = `${label} differs.\n  wanted: ${due}\n  got:    ${got}`;
  assert.deepEqual(JSON.parse(got), JSON.parse(due), message);
}

/** A value with only the keys that `like` has, at any depth. */
function partOf(value: unknown, like: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(like))
    return value.map((item, at) => partOf(item, like[at]));
  if (!isObject(value) || !isObject(like)) return value;
  return Object.fromEntries(Object.keys(like).map((key) => [key, partOf(value[key], like[key])]));
}

function verifyRequests({ testCase, visits }: Stage, context: string): void {
  for (const [position, visit] of visits.entries()) {
    const label = `request ${position + 1}, ${visit.request}`;
    const exchange = testCase.wire[visit.index ?? -1];
    if (!exchange) assert.fail(`Unexpected ${label}${context}`);
    const { seen, wanted } = requestViews(exchange, visit);
    assertSame(seen, wanted, label);
    assert(!visit.leftOpen, `The client left open ${label}`);
    const waited = visit.time - (visits[position - 1]?.time ?? 0);
    assert(
      waited >= (exchange.after ?? 0),
      `The wait before ${label} was ${Math.round(waited)} ms`,
    );
  }
  const mayCutShort = testCase.expected.some(
    ({ error }) => error?.kind === 'timeout' || error?.kind === 'cancelled',
  );
  const missing = testCase.wire.filter(
    (exchange, index) =>
      !visits.some((visit) => visit.index === index) && !(mayCutShort && hangs(exchange)),
  );
  const lines = missing.map((exchange) => exchange.request);
  assert(missing.length === 0, `Requests not made: ${lines.join(', ')}${context}`);
}

function pickHeaders(
  seen: Record<string, string> = {},
  wanted?: Record<string, string>,
): Record<string, string> | undefined {
  const named = Object.entries(seen).map(([name, value]) => [name.toLowerCase(), value] as const);
  return wanted && Object.fromEntries(named.filter(([name]) => name in wanted));
}

/** Compared only if the table lists them. Null stands for none. */
const DETAILS = ['json', 'serverMessage', 'requestId'] as const;

function seenFailure(seen: Failure, wanted?: Failure): object {
  if (seen.kind !== wanted?.kind) return seen;
  const { kind, status, side, data } = seen;
  const body = wanted.body === undefined ? undefined : seen.body;
  if (kind !== 'http') return { kind, body };
  const headers = pickHeaders(seen.headers, wanted.headers);
  const details = DETAILS.filter((key) => key in wanted).map((key) => [key, seen[key] ?? null]);
  return { kind, status, side, data, body, headers, ...Object.fromEntries(details) };
}

function sideOf({ status = 0 }: Failure): Failure['side'] {
  return status >= 500 ? 'server' : status >= 400 ? 'client' : undefined;
}

function verifyOutcome(seen: Outcome, wanted: Expectation, tellsVariants: boolean): void {
  const label = `call ${seen.call}`;
  const { includes, nothing, says = [], log = [], variant, ...exact } = wanted;
  const view = {
    value: includes || (nothing && seen.value === null) ? undefined : seen.value,
    status: wanted.status && seen.status,
    headers: pickHeaders(seen.headers, wanted.headers),
    items: seen.items ?? [],
    download: seen.download,
    error: seen.error && seenFailure(seen.error, wanted.error),
  };
  const error = wanted.error && { side: sideOf(wanted.error), ...wanted.error };
  assertSame(comparable(view), comparable({ items: [], ...exact, error }), label);
  if (includes) assertSame(partOf(seen.value, includes), includes, label);
  if (variant && tellsVariants) assertSame(seen.variant, variant, `The variant of ${label}`);
  if (seen.error) assert(seen.error.message, `The message of ${label} is empty`);
  for (const text of says)
    assert(
      seen.error?.message?.includes(text),
      `The message of ${label} lacks "${text}": ${seen.error?.message}`,
    );
  for (const text of log)
    assert(seen.log?.join('\n').includes(text), `The log of ${label} lacks "${text}"`);
}

function verifySecrecy({ visits }: Stage, outcomes: Outcome[]): void {
  const said = outcomes.flatMap(({ error, log = [] }) => [error?.message, ...log]).join('\n');
  const tokens = visits.flatMap(({ headers }) => headers.authorization?.split(' ')[1] ?? []);
  for (const secret of [SECRET, ...tokens])
    assert(!said.includes(secret), `A secret shows: ${said}`);
}

/** Throws unless a case's requests and outcomes are those in the table. */
export function verify(stage: Stage, printed: Outcome[], tellsVariants: boolean): void {
  const { id, expected } = stage.testCase;
  const outcomes = printed.filter((outcome) => outcome.case === id).sort((a, b) => a.call - b.call);
  const messages = outcomes.flatMap((outcome) => outcome.error?.message ?? []);
  verifyRequests(stage, messages.length > 0 ? ` (${messages.join('; ')})` : '');
  assertSame(
    outcomes.map((outcome) => outcome.call),
    [...expected.keys()],
    'One outcome for each call',
  );
  for (const outcome of outcomes)
    verifyOutcome(outcome, expected[outcome.call] ?? {}, tellsVariants);
  verifySecrecy(stage, outcomes);
}
