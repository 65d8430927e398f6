import { isPresent } from './values.js';

/** A delivery's headers, as `fetch`, Node or a framework gives them. */
export type WebhookHeaders =
  | { get(name: string): string | null | undefined }
  | Readonly<Record<string, string | readonly string[] | undefined>>;

export interface WebhookOptions {
  /** How many seconds a time stamp may be away from now: 300 by default. */
  tolerance?: number | undefined;
}

/** A delivery that cannot be trusted. Answer it with a 400, and do not act on it. */
export class WebhookSignatureError extends Error {
  override readonly name = 'WebhookSignatureError';
}

/** How a sender signs, always with HMAC-SHA256. */
interface SignatureScheme {
  read(header: (name: string) => string): Delivery;
  key(secret: string): Uint8Array;
}

interface Delivery {
  /** What was signed before the body. */
  prefix: string;
  /** Seconds since 1970. */
  time?: string;
  signatures: (Uint8Array | undefined)[];
}

/** Standard Webhooks. */
export const standardSignatures: SignatureScheme = {
  read(header) {
    const time = header('webhook-timestamp');
    const signatures = valuesAfter('v1,', header('webhook-signature').split(' ')).map(
      bytesOfBase64,
    );
    return { prefix: `${header('webhook-id')}.${time}.`, time, signatures };
  },
  key: (secret) => bytesOfBase64(secret.replace(/^whsec_/, '')) ?? utf8Of(secret),
};

/** It has no time stamp. */
export const githubSignatures: SignatureScheme = {
  read: (header) => ({
    prefix: '',
    signatures: valuesAfter('sha256=', [header('x-hub-signature-256')]).map(bytesOfHex),
  }),
  key: utf8Of,
};

export const stripeSignatures: SignatureScheme = {
  read(header) {
    const parts = header('stripe-signature').split(',');
    const [time = ''] = valuesAfter('t=', parts);
    return { prefix: `${time}.`, time, signatures: valuesAfter('v1=', parts).map(bytesOfHex) };
  },
  key: utf8Of,
};

/** The body's text, if one of the secrets signed it a moment ago. */
export async function verifiedBody(
  scheme: SignatureScheme,
  body: string | Uint8Array | ArrayBuffer,
  headers: WebhookHeaders,
  secrets: string | readonly string[],
  { tolerance = 300 }: WebhookOptions = {},
): Promise<string> {
  const bytes = rawBytesOf(body);
  const { prefix, time, signatures } = scheme.read((name) => signedHeaderOf(headers, name));
  const isRecent = (stamp: string) =>
    /^\d+$/.test(stamp) && Math.abs(Date.now() / 1000 - Number(stamp)) <= tolerance;
  if (time !== undefined && !isRecent(time)) {
    throw new WebhookSignatureError(`The time stamp is not within ${tolerance} seconds of now`);
  }
  // An unset variable must not become a key that anyone can sign with.
  const keys = [secrets].flat().flatMap((secret) => (secret ? scheme.key(secret) : []));
  const usable = keys.filter((key) => key.length > 0);
  if (usable.length === 0) throw new WebhookSignatureError('No secret was given');

  const lead = utf8Of(prefix);
  const signed = new Uint8Array(lead.length + bytes.length);
  signed.set(lead);
  signed.set(bytes, lead.length);
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  for (const secret of usable) {
    const key = await crypto.subtle.importKey('raw', secret.slice(), algorithm, false, ['sign']);
    const wanted = new Uint8Array(await crypto.subtle.sign('HMAC', key, signed));
    if (signatures.filter(isPresent).some((given) => isSameInConstantTime(given, wanted))) {
      return new TextDecoder().decode(bytes);
    }
  }
  throw new WebhookSignatureError('No signature matches the body and a secret');
}

function isSameInConstantTime(given: Uint8Array, wanted: Uint8Array): boolean {
  const difference = wanted.reduce((sum, byte, at) => sum | (byte ^ (given[at] ?? 0)), 0);
  return difference === 0 && given.length === wanted.length;
}

function rawBytesOf(body: string | Uint8Array | ArrayBuffer): Uint8Array {
  if (typeof body === 'string') return utf8Of(body);
  if (typeof body?.byteLength === 'number') return new Uint8Array(body);
  throw new TypeError('A signature is checked on the raw body: pass its text or bytes, not JSON');
}

function signedHeaderOf(headers: WebhookHeaders, name: string): string {
  const value =
    typeof headers.get === 'function'
      ? headers.get(name)
      : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  const text: unknown = [value].flat()[0];
  if (typeof text === 'string' && text) return text;
  throw new WebhookSignatureError(`The header ${name} is missing`);
}

function valuesAfter(label: string, parts: string[]): string[] {
  return parts
    .map((part) => part.trim())
    .flatMap((part) => (part.startsWith(label) ? part.slice(label.length) : []));
}

function utf8Of(source: string): Uint8Array {
  return new TextEncoder().encode(source);
}

function bytesOfHex(digits: string): Uint8Array | undefined {
  if (!/^([\da-f]{2})+$/i.test(digits)) return undefined;
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

function bytesOfBase64(encoded: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}
