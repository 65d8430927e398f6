import { sortedBy } from '../../collections.js';
import type { Response } from '../operation-model.js';
import type { SchemaReader } from '../schema/reader.js';
import type { Site } from '../site.js';
import { readContents } from './contents.js';
import type { Endpoint } from './endpoints.js';
import { readParameter } from './parameters.js';

/** An operation's responses, among which there is always a success. */
export function readResponses(reader: SchemaReader, { site, method }: Endpoint): Response[] {
  const entries = reader.refs
    .follow(site.at('responses'))
    .entries()
    .filter((entry) => isStatus(reader, entry));
  const responses = entries.map((entry) => readResponse(reader, entry, method));
  if (!responses.some((response) => response.success)) {
    const fallback = responses.find((response) => response.status === 'default');
    const redirects = responses.some(({ status }) => status.startsWith('3') && status !== '304');
    if (fallback && !redirects) Object.assign(fallback, { status: '2XX', success: true });
    else responses.push(impliedSuccess(site, redirects && method !== 'HEAD'));
  }
  return sortedBy(responses, ({ status }) => {
    return `${status === 'default' ? 2 : status.endsWith('X') ? 1 : 0}${status}`;
  });
}

function isStatus(reader: SchemaReader, { key, pointer }: Site): boolean {
  if (/^([1-5](\d\d|XX)|default)$/i.test(key)) return true;
  if (!key.startsWith('x-')) {
    const message = `"${key}" is not an HTTP status, so this response is left out.`;
    const fix = 'Use a code such as 404, a range such as 4XX, or "default".';
    reader.findings.warn('invalid-status', pointer, message, fix);
  }
  return false;
}

function readResponse(reader: SchemaReader, entry: Site, method: string): Response {
  const site = reader.refs.follow(entry);
  const status = /^default$/i.test(entry.key) ? 'default' : entry.key.toUpperCase();
  const isEmpty = method === 'HEAD' || ['204', '205', '304'].includes(status);
  const [content, ...alternatives] = isEmpty ? [] : readContents(reader, site, 'response');
  const headers = site
    .at('headers')
    .entries()
    .map((header) => readParameter(reader, reader.refs.follow(header), header.key, 'header'));
  return {
    status,
    success: status.startsWith('2'),
    content,
    alternatives,
    headers,
    ...site.node(),
  };
}

/** Redirects are followed, so what an operation that documents only them gives is a download. */
function impliedSuccess({ pointer }: Site, isDownload: boolean): Response {
  return {
    status: '2XX',
    success: true,
    content: isDownload
      ? { mediaType: '*/*', format: 'binary', type: { kind: 'binary' }, pointer }
      : undefined,
    alternatives: [],
    headers: [],
    pointer,
  };
}
