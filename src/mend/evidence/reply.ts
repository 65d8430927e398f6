import type { JsonValue } from '../../json.js';
import { essence, formatOf } from '../../model/media.js';
import type { Operation } from '../../model/operation-model.js';

/** What a server answered, or what an example says that it does. */
export interface Reply {
  operation: Operation;
  /** A status, or for an example the key of its response. */
  status: string;
  /** Absent where there is no body, or no label that can be trusted. */
  mediaType?: string;
  /** Absent unless it is JSON. */
  body?: JsonValue;
}

const MEDIA_TYPE = /^(application|audio|font|image|model|multipart|text|video)\/[\w.+-]{1,100}$/;

/** A label's parameters may hold anything, so only its essence is kept. */
export function mediaTypeOf(label: string): string | undefined {
  return MEDIA_TYPE.test(essence(label)) ? essence(label) : undefined;
}

export function isJsonType(mediaType: string | undefined): boolean {
  return mediaType !== undefined && formatOf(mediaType) === 'json';
}

export function jsonOrNothing(text: string): JsonValue | undefined {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}
