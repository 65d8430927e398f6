import { type Json, Refusal } from './api.js';
import { fromBase64, toBase64 } from './bytes.js';

/** Where a list goes on. It may hold a URL, which is why a caller can neither read nor make one. */
export interface Place {
  args: Json;
  from?: unknown;
  /** How many of that page's items were given already. */
  skip: number;
}

const NONCE_BYTES = 12;
let secret: ReturnType<typeof newKey> | undefined;

function newKey() {
  return crypto.subtle.importKey(
    'raw',
    crypto.getRandomValues(new Uint8Array(32)),
    'AES-GCM',
    false,
    ['encrypt', 'decrypt'],
  );
}

function keyOfProcess() {
  secret ??= newKey();
  return secret;
}

const bytesOf = (text: string) => new TextEncoder().encode(text);

export async function seal(operation: string, place: Place): Promise<string> {
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const cipher = { name: 'AES-GCM', iv, additionalData: bytesOf(operation) };
  const text = JSON.stringify(place, (_, value) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  const sealed = await crypto.subtle.encrypt(cipher, await keyOfProcess(), bytesOf(text));
  return toBase64(new Uint8Array([...iv, ...new Uint8Array(sealed)]));
}

export async function unseal(operation: string, token: unknown): Promise<Place> {
  try {
    const bytes = fromBase64(String(token));
    const cipher = {
      name: 'AES-GCM',
      iv: bytes.slice(0, NONCE_BYTES),
      additionalData: bytesOf(operation),
    };
    return JSON.parse(
      new TextDecoder().decode(
        await crypto.subtle.decrypt(cipher, await keyOfProcess(), bytes.slice(NONCE_BYTES)),
      ),
    );
  } catch {
    throw new Refusal(
      'That is not a page of this operation, or the server has restarted. Call it again without "page".',
    );
  }
}
