import { expect } from 'vitest';
import { requestViews } from './compare-request.js';
import type { Failure, Outcome } from './protocol.js';
import { hangs } from './reply.js';
import type { Stage } from './stage.js';
import type { Expectation } from './table.js';
import { comparable } from './wire-json.js';

/** Every credential in the table has this in it. */
const SECRET = 's3cret';

function verifyRequests({ testCase, visits }: Stage, context: string) {
  for (const [position, visit] of visits.entries()) {
    const label = `request ${position + 1}, ${visit.request}`;
    const exchange = testCase.wire[visit.index ?? -1];
    if (!exchange) expect.fail(`Unexpected ${label}${context}`);
    const { seen, wanted } = requestViews(exchange, visit);
    expect(seen, label).toEqual(wanted);
    expect(visit.leftOpen ?? false, `The client left open ${label}`).toBe(false);
    const waited = visit.time - (visits[position - 1]?.time ?? 0);
    expect(waited, `The wait before ${label}`).toBeGreaterThanOrEqual(exchange.after ?? 0);
  }
  const mayCutShort = testCase.expected.some(
    ({ error }) => error?.kind === 'timeout' || error?.kind === 'cancelled',
  );
  const missing = testCase.wire.filter(
    (exchange, index) =>
      !visits.some((visit) => visit.index === index) && !(mayCutShort && hangs(exchange)),
  );
  expect(
    missing.map((exchange) => exchange.request),
    `Requests not made${context}`,
  ).toEqual([]);
}

function pickHeaders(seen: Record<string, string> = {}, wanted?: Record<string, string>) {
  const named = Object.entries(seen).map(([name, value]) => [name.toLowerCase(), value] as const);
  return wanted && Object.fromEntries(named.filter(([name]) => name in wanted));
}

/** Compared only if the table lists them. Null stands for none. */
const DETAILS = ['json', 'serverMessage', 'requestId'] as const;

function seenFailure(seen: Failure, wanted?: Failure) {
  if (seen.kind !== wanted?.kind) return seen;
  const { kind, status, side, data } = seen;
  const body = wanted.body === undefined ? undefined : seen.body;
  if (kind !== 'http') return { kind, body };
  const headers = pickHeaders(seen.headers, wanted.headers);
  const details = DETAILS.filter((key) => key in wanted).map((key) => [key, seen[key] ?? null]);
  return { kind, status, side, data, body, headers, ...Object.fromEntries(details) };
}

function sideOf({ status = 0 }: Failure) {
  return status >= 500 ? 'server' : status >= 400 ? 'client' : undefined;
}

function verifyOutcome(seen: Outcome, wanted: Expectation, tellsVariants: boolean) {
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
  expect(comparable(view), label).toEqual(comparable({ items: [], ...exact, error }));
  if (includes) expect(seen.value, label).toMatchObject(includes);
  if (variant && tellsVariants) expect(seen.variant, `The variant of ${label}`).toBe(variant);
  if (seen.error) expect(seen.error.message, `The message of ${label}`).toBeTruthy();
  for (const text of says) expect(seen.error?.message, `The message of ${label}`).toContain(text);
  for (const text of log)
    expect((seen.log ?? []).join('\n'), `The log of ${label}`).toContain(text);
}

function verifySecrecy({ visits }: Stage, outcomes: Outcome[]) {
  const said = outcomes.flatMap(({ error, log = [] }) => [error?.message, ...log]).join('\n');
  const tokens = visits.flatMap(({ headers }) => headers.authorization?.split(' ')[1] ?? []);
  for (const secret of [SECRET, ...tokens]) expect(said, 'A secret shows').not.toContain(secret);
}

/** Throws unless a case's requests and outcomes are those in the table. */
export function verify(stage: Stage, printed: Outcome[], tellsVariants: boolean) {
  const { id, expected } = stage.testCase;
  const outcomes = printed.filter((outcome) => outcome.case === id).sort((a, b) => a.call - b.call);
  const messages = outcomes.flatMap((outcome) => outcome.error?.message ?? []);
  verifyRequests(stage, messages.length > 0 ? ` (${messages.join('; ')})` : '');
  expect(
    outcomes.map((outcome) => outcome.call),
    'One outcome for each call',
  ).toEqual([...expected.keys()]);
  for (const outcome of outcomes)
    verifyOutcome(outcome, expected[outcome.call] ?? {}, tellsVariants);
  verifySecrecy(stage, outcomes);
}
