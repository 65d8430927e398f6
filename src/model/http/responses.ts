import { warnOfMisspeltKeys } from '../misspelt.js';
import type { Response } from '../operation-model.js';
import type { SchemaReader } from '../schema/reader.js';
import type { SpecElement } from '../spec-element.js';
import { readContents } from './contents.js';
import type { Endpoint } from './endpoints.js';
import { readParameter } from './parameters.js';

/** An operation's responses, among which there is always a success. */
export function readResponses(reader: SchemaReader, { element, method }: Endpoint): Response[] {
  const entries = reader.refs
    .follow(element.at('responses'))
    .entries()
    .filter((entry) => isStatus(reader, entry));
  const responses = entries.map((entry) => readResponse(reader, entry, method));
  if (!responses.some((response) => response.success)) {
    const fallback = responses.find((response) => response.status === 'default');
    const redirects = responses.some(({ status }) => status.startsWith('3') && status !== '304');
    if (fallback && !redirects)
      responses[responses.indexOf(fallback)] = { ...fallback, status: '2XX', success: true };
    else responses.push(impliedSuccess(element, redirects && method !== 'HEAD'));
  }
  return responses.sort((a, b) => rankOf(a) - rankOf(b));
}

function rankOf({ status }: Response): number {
  return status === 'default' ? 10_000 : Number(status) || 1000 + Number(status[0]);
}

function isStatus(reader: SchemaReader, entry: SpecElement): boolean {
  const { key } = entry;
  if (/^([1-5](\d\d|XX)|default)$/i.test(key)) return true;
  if (!key.startsWith('x-')) {
    const message = `"${key}" is not an HTTP status, so this response is left out.`;
    const fix = 'Use a code such as 404, a range such as 4XX, or "default".';
    reader.findings.warn('invalid-status', entry.pointer, message, fix);
  }
  return false;
}

function readResponse(reader: SchemaReader, entry: SpecElement, method: string): Response {
  const element = reader.refs.follow(entry);
  const status = entry.key.length > 3 ? 'default' : entry.key.toUpperCase();
  const isEmpty = method === 'HEAD' || status === '204' || status === '205' || status === '304';
  return reader.once(element, isEmpty ? `empty ${status}` : status, () => {
    warnOfMisspeltKeys(reader.findings, element, 'response');
    const contents = isEmpty ? [] : readContents(reader, element, 'response');
    const headers = element
      .at('headers')
      .entries()
      .map((header) => {
        const target = reader.refs.follow(header);
        return reader.once(target, header.key, () =>
          readParameter(reader, target, header.key, 'header'),
        );
      });
    const { pointer, description, deprecated, extensions } = element.node();
    const [success, content, alternatives] = [status[0] === '2', contents[0], contents.slice(1)];
    return {
      status,
      success,
      content,
      alternatives,
      headers,
      pointer,
      description,
      deprecated,
      extensions,
    };
  });
}

/** Redirects are followed, so what an operation that documents only them gives is a download. */
function impliedSuccess({ pointer }: SpecElement, isDownload: boolean): Response {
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
