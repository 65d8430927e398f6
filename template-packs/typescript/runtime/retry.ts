import type { Call } from './core.js';

const RETRIED_STATUSES = [408, 429, 500, 502, 503, 504];
const IDEMPOTENT_METHODS = /^(GET|HEAD|PUT|DELETE|OPTIONS|TRACE|QUERY)$/;
const LONGEST_RETRY_AFTER = 60_000;

/**
 * Milliseconds to wait before the next attempt, or undefined if there is to be none.
 * Without a response, the connection failed.
 */
export function retryDelay(
  { core, options, info }: Call,
  retried: number,
  sent: Headers,
  response?: Response,
): number | undefined {
  const allowed = retried < (options.retries ?? core.options.retries ?? 2);
  if (!allowed || (response && !RETRIED_STATUSES.includes(response.status))) return undefined;

  const repeatable =
    IDEMPOTENT_METHODS.test(info.method) ||
    response?.status === 429 ||
    sent.has('idempotency-key') ||
    (core.api.idempotency && sent.has(core.api.idempotency.header)) ||
    (options.retryUnsafe ?? core.options.retryUnsafe);
  if (!repeatable) return undefined;

  const asked = retryAfter(response?.headers.get('retry-after') ?? '');
  if (Number.isNaN(asked)) return Math.min(500 * 2 ** retried * (1 + Math.random() / 4), 8000);
  return asked > LONGEST_RETRY_AFTER ? undefined : Math.max(asked, 0);
}

function retryAfter(header: string): number {
  if (/^[\d.]+$/.test(header)) return Number(header) * 1000;
  // HTTP dates start with a weekday and are in GMT, although the asctime form does not say so.
  return /^[a-z]{3}/i.test(header)
    ? Date.parse(header.replace(/( GMT)?$/, ' GMT')) - Date.now()
    : NaN;
}
