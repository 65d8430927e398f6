import { DecodingError } from './errors.js';
import type { ApiShape, Codec } from './shape.js';

/** The event in a body whose signature is good. */
export function verifiedEventOf(body: string, codec?: Codec, shape?: ApiShape): unknown {
  try {
    return codec ? codec.parse(body, shape) : JSON.parse(body);
  } catch (cause) {
    const delivery = { id: 'verifyWebhook', method: 'POST', path: 'webhook' };
    throw new DecodingError(delivery, new Response(), body, cause);
  }
}
