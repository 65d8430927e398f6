import { isDeepStrictEqual } from 'node:util';
import { getOwn } from '../json.js';
import { essence } from '../model/media.js';
import type {
  Content,
  Operation,
  Parameter,
  RequestBody,
  Response,
} from '../model/operation-model.js';
import { breaksIf, pair } from './changes.js';
import { compareSecurity } from './security.js';
import { compareField } from './types.js';
import type { UseComparer, UseLocation } from './uses.js';

const route = ({ method, path, fixedQuery }: Operation): string =>
  `${method} ${path}${fixedQuery ? `?${fixedQuery}` : ''}`;

export function compareOperations(uses: UseComparer): void {
  const { old: before, now: after, changes } = uses;
  const { pairs, removed, added } = pair(
    before.model.operations,
    after.model.operations,
    (operation) => operation.id,
    (operation) => route(operation).replace(/\{[^{}]*\}/g, '{}'),
  );
  for (const operation of removed)
    changes.removed(before.method(operation), `method (${route(operation)})`);
  for (const operation of added)
    changes.added(after.method(operation), `method (${route(operation)})`);
  for (const [old, now] of pairs) {
    const subject = after.method(now);
    if (before.method(old) !== subject)
      changes.changed(before.method(old), `method is renamed to ${subject}`, 'major');
    if (route(old) !== route(now))
      changes.changed(subject, `calls ${route(now)}, not ${route(old)}`, 'patch');
    if (old.server?.url !== now.server?.url)
      changes.changed(subject, `calls the server ${now.server?.url ?? 'of the client'}`, 'patch');
    changes.notes(subject, 'method', old, now);
    compareParameters(uses, subject, old.parameters, now.parameters);
    compareFlatArguments(uses, subject, old, now);
    compareBody(uses, { subject, what: 'body', sent: true }, old.body, now.body);
    compareResponses(uses, subject, old.responses, now.responses);
    compareSiblings(uses, subject, old, now);
    compareSecurity(changes, subject, old.security, now.security);
  }
}

export function compareWebhooks(uses: UseComparer): void {
  const { changes } = uses;
  const { pairs, removed, added } = pair(
    uses.old.model.webhooks,
    uses.now.model.webhooks,
    (webhook) => webhook.name,
  );
  for (const { name } of removed) changes.removed(name, 'webhook');
  for (const { name } of added) changes.added(name, 'webhook');
  for (const [old, now] of pairs) {
    changes.notes(now.name, 'webhook', old, now);
    compareBody(uses, { subject: now.name, what: 'payload', received: true }, old.body, now.body);
  }
}

function compareParameters(
  uses: UseComparer,
  subject: string,
  old: Parameter[],
  now: Parameter[],
): void {
  const { changes } = uses;
  const label = (parameter: Parameter): string => `${parameter.in} parameter "${parameter.name}"`;
  const { pairs, removed, added } = pair(old, now, label);
  for (const parameter of removed) changes.removed(subject, label(parameter));
  for (const parameter of added)
    changes.added(
      subject,
      `${parameter.required ? 'required' : 'optional'} ${label(parameter)}`,
      breaksIf(parameter.required),
    );
  for (const [a, b] of pairs) {
    compareField(uses, { subject, what: label(b), sent: true }, a, b);
    const [before, after] = [a, b].map((parameter) => [
      parameter.style,
      parameter.explode,
      parameter.allowReserved,
      parameter.content?.mediaType,
    ]);
    if (!isDeepStrictEqual(before, after))
      changes.changed(subject, `${label(b)} is written in another style`, 'patch');
  }
}

/** Flat arguments can move or be renamed by a change that would otherwise only add. */
function compareFlatArguments(
  uses: UseComparer,
  subject: string,
  old: Operation,
  now: Operation,
): void {
  const [before, after] = [uses.old.flatSignature(old), uses.now.flatSignature(now)];
  if (!before || !after) return;
  const [was, is] = [before, after].map(({ positional }) => `(${positional.join(', ')})`);
  if (was !== is) uses.changes.changed(subject, `takes ${is} by position, not ${was}`, 'major');
  for (const [source, name] of Object.entries(before.named)) {
    const renamed = getOwn(after.named, source) ?? name;
    if (renamed !== name)
      uses.changes.changed(subject, `takes ${renamed} in place of ${name}`, 'major');
  }
}

function compareBody(
  uses: UseComparer,
  location: UseLocation,
  old?: RequestBody,
  now?: RequestBody,
): void {
  const { changes } = uses;
  const { subject, what, sent } = location;
  if (old && !now) changes.removed(subject, what);
  if (now && !old)
    changes.added(
      subject,
      `${now.required ? 'required' : 'optional'} ${what}`,
      breaksIf(now.required && sent),
    );
  if (!old || !now) return;
  if (old.required !== now.required) {
    changes.changed(
      subject,
      `${what} is now ${now.required ? 'required' : 'optional'}`,
      breaksIf(now.required && sent),
    );
  }
  const { pairs, removed, added } = pair(old.contents, now.contents, (content) =>
    essence(content.mediaType),
  );
  for (const { mediaType } of removed) changes.removed(subject, `${what} as ${mediaType}`);
  for (const content of added) {
    // Calls that name no media type get the first, so a new first one changes what they send.
    const isDefault = content === now.contents[0] && removed.length === 0;
    changes.added(
      subject,
      `${what} as ${content.mediaType}${isDefault ? ', the new default' : ''}`,
      breaksIf(isDefault),
    );
  }
  for (const [a, b] of pairs) {
    compareContent(uses, location, a, b);
    if (!isDeepStrictEqual(a.encodings, b.encodings))
      changes.changed(subject, `${what} encodes its fields in another way`, 'patch');
  }
}

function compareContent(
  uses: UseComparer,
  location: UseLocation,
  old: Content,
  now: Content,
): void {
  if (old.format === now.format) uses.compare(location, old.type, now.type);
  else
    uses.changes.changed(
      location.subject,
      `${location.what} is ${now.format}, not ${old.format}`,
      'major',
    );
}

function compareResponses(
  uses: UseComparer,
  subject: string,
  old: Response[],
  now: Response[],
): void {
  const { changes } = uses;
  const { pairs, removed, added } = pair(
    old,
    now,
    (response) => response.status,
    (response) => response.success || undefined,
  );
  const results = (list: Response[], side = uses.now): string[] =>
    list
      .filter((response) => response.success)
      .map(({ content }) => (content ? side.describe(content.type) : ''));
  for (const response of removed)
    changes.removed(
      subject,
      `response ${response.status}`,
      response.success || response.content ? 'major' : 'patch',
    );
  for (const response of added) {
    const isNewResult = results([response]).some(
      (result) => !results(pairs.map(([, kept]) => kept)).includes(result),
    );
    changes.added(
      subject,
      `response ${response.status}${isNewResult ? ', with another kind of result' : ''}`,
      breaksIf(isNewResult),
    );
  }
  for (const [a, b] of pairs) {
    const what = `response ${b.status}`;
    if (a.status !== b.status)
      changes.changed(
        subject,
        `succeeds with ${b.status}, not ${a.status}`,
        breaksIf(a.status !== '2XX'),
      );
    if (a.content && b.content)
      compareContent(uses, { subject, what, received: true }, a.content, b.content);
    else if (a.content) changes.removed(subject, `body of ${what}`);
    else if (b.content) changes.added(subject, `body of ${what}`);
    const headers = pair(a.headers, b.headers, (header) => header.name.toLowerCase());
    for (const { name } of headers.removed)
      changes.removed(subject, `header "${name}" of ${what}`, 'patch');
    for (const { name } of headers.added)
      changes.added(subject, `header "${name}" of ${what}`, 'patch');
  }
}

function compareSiblings(uses: UseComparer, subject: string, old: Operation, now: Operation): void {
  const { changes } = uses;
  if (old.pagination && !now.pagination) changes.removed(subject, 'paginated sibling');
  if (now.pagination && !old.pagination) changes.added(subject, 'paginated sibling');
  if (old.pagination && now.pagination) {
    const [before, after] = [old.pagination, now.pagination];
    if (before.style !== after.style)
      changes.changed(subject, `pages by ${after.style}, not ${before.style}`, 'patch');
    if (!isDeepStrictEqual(before.items, after.items)) {
      uses.compare(
        { subject, what: 'an item of a page', received: true },
        before.itemType,
        after.itemType,
      );
    }
  }
  if (old.stream?.sibling && !now.stream?.sibling) changes.removed(subject, 'streaming sibling');
  if (now.stream?.sibling && !old.stream?.sibling) changes.added(subject, 'streaming sibling');
  if (old.stream?.sibling && now.stream?.sibling) {
    compareContent(
      uses,
      { subject, what: 'an item of the stream', received: true },
      old.stream.content,
      now.stream.content,
    );
  }
}
