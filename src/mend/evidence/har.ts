import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { type Diagnostic, SdkpressError } from '../../diagnostics.js';
import { isObject, type JsonObject } from '../../json.js';
import { limits } from '../../parse/limits.js';
import { objectOrEmpty, valueAt } from '../../parse/tree.js';
import { readRecorded } from './files.js';
import { isJsonType, jsonOrNothing, mediaTypeOf, type Reply } from './reply.js';
import type { Router } from './router.js';

export interface Recording {
  replies: Reply[];
  entries: number;
  /** The hosts of the entries that were for some other API. */
  otherHosts: Set<string>;
  /** How many went to the API's host, and fit no operation. */
  unmatched: number;
  warnings: Diagnostic[];
}

/** The replies in a HAR file that are the API's. */
export function readHar(path: string, file: string, router: Router): Recording {
  const entries = valueAt(readRecorded(path, file, 'a HAR file'), ['log', 'entries']);
  if (!Array.isArray(entries)) {
    throw new SdkpressError({
      code: 'invalid-recording',
      message: `${file} is not a HAR file: it is JSON, but has no list under "log.entries".`,
      fix: 'Export the traffic as HAR. For one saved body, use --reply OPERATION=FILE.',
      file,
    });
  }
  const [replies, otherHosts] = [[] as Reply[], new Set<string>()];
  let [unmatched, unread] = [0, 0];
  for (const entry of entries) {
    const { request, response } = objectOrEmpty(entry);
    const { method, url: address } = objectOrEmpty(request);
    if (typeof address !== 'string' || !URL.canParse(address) || !isObject(response)) continue;
    const url = new URL(address);
    if (!router.knowsHost(url)) {
      if (url.hostname) otherHosts.add(url.hostname);
      continue;
    }
    const operation = router.find(String(method), url);
    const status = String(response.status);
    if (!operation) unmatched++;
    // A client follows a redirect, and a request that failed has no status.
    if (!operation || !/^[245]\d\d$/.test(status)) continue;
    const content = objectOrEmpty(response.content);
    const mediaType = mediaTypeOf(labelOf(response));
    const text = textOf(content, dirname(path));
    const isEmpty = operation.method === 'HEAD' || status === '204' || status === '205';
    if (isEmpty || (!text && !(Number(content.size) > 0))) {
      replies.push({ operation, status });
      continue;
    }
    const mayBeJson = text && (isJsonType(mediaType) || /^\s*[[{]/.test(text));
    const body = mayBeJson ? jsonOrNothing(text) : undefined;
    if (body === undefined && isJsonType(mediaType)) unread++;
    replies.push({ operation, status, mediaType, body });
  }
  const warning: Diagnostic = {
    severity: 'warning',
    code: 'unread-body',
    message: `The JSON of ${unread} of its replies was not saved, or is cut off or invalid.`,
    fix: 'Save the traffic with its content, to have those checked too.',
    file,
  };
  const warnings = unread > 0 ? [warning] : [];
  return { replies, entries: entries.length, otherHosts, unmatched, warnings };
}

function labelOf({ headers, content }: JsonObject): string {
  const header = (Array.isArray(headers) ? headers : [])
    .map(objectOrEmpty)
    .find(({ name }) => String(name).toLowerCase() === 'content-type');
  return String(header?.value ?? objectOrEmpty(content).mimeType ?? '');
}

/** Playwright may save a body beside the HAR, under its hash. Some proxies leave one compressed. */
function textOf({ text, encoding, _file }: JsonObject, folder: string): string | undefined {
  if (typeof text === 'string' && encoding !== 'base64') return text;
  try {
    const isBeside = typeof _file === 'string' && /^[\da-f]{40}\.\w+$/.test(_file);
    const saved = isBeside ? readFileSync(join(folder, _file)) : undefined;
    const bytes = typeof text === 'string' ? Buffer.from(text, 'base64') : saved;
    const isPacked = bytes?.[0] === 0x1f && bytes[1] === 0x8b;
    const plain = isPacked ? gunzipSync(bytes, { maxOutputLength: limits.bytes }) : bytes;
    return plain?.toString();
  } catch {
    return undefined;
  }
}
