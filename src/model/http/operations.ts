import { sortedBy } from '../../collections.js';
import { camelCase } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import { warnOfMisspeltKeys } from '../misspelt.js';
import type { Operation, RequestBody, Webhook } from '../operation-model.js';
import type { NamedEndpoint } from '../organize/operation-names.js';
import { merge, propertiesOf } from '../schema/merge.js';
import type { SchemaReader } from '../schema/reader.js';
import type { SpecElement } from '../spec-element.js';
import type { Server } from '../view-model.js';
import { readBody } from './contents.js';
import { type Endpoint, endpointsOf, splitPath } from './endpoints.js';
import { isManagedHeader, matchPath, readParameters } from './parameters.js';
import { markSegments } from './path-values.js';
import { readResponses } from './responses.js';
import type { Security } from './security.js';
import { ownServers } from './servers.js';

export function readOperation(
  reader: SchemaReader,
  endpoint: NamedEndpoint,
  security: Security,
  servers: Server[],
): Operation {
  const { id, name, uniqueName, group, method, element, pathItems } = endpoint;
  warnOfMisspeltKeys(reader.findings, element, 'operation');
  const { path, fixedQuery } = splitPath(endpoint.key);
  const parameters = readParameters(reader, endpoint).filter(
    (parameter) => !isManagedHeader(parameter),
  );
  const { server, defaultServer } = ownServers(endpoint, servers);
  const requirements = security.of(element);
  const { pointer, description, deprecated, extensions } = element.node();
  return {
    id,
    name,
    uniqueName,
    group: group?.id,
    method,
    path,
    fixedQuery,
    summary: element.text('summary') ?? pathItems.at(-1)?.text('summary'),
    pointer,
    description,
    deprecated,
    extensions,
    docsUrl: element.at('externalDocs').text('url'),
    tags: element.texts('tags'),
    parameters: markSegments(endpoint.key, matchPath(reader, endpoint, path, parameters)),
    body: sendableBody(reader, endpoint),
    responses: readResponses(reader, endpoint),
    security: requirements,
    undeclaredSecurity: security.isWeakened(element, requirements) || undefined,
    server,
    defaultServer,
    stream: undefined,
    pagination: undefined,
  };
}

function sendableBody(
  reader: SchemaReader,
  { element, method }: Endpoint,
): RequestBody | undefined {
  if (method !== 'GET' && method !== 'HEAD') return readBody(reader, element);
  if (!element.has('requestBody')) return undefined;
  const body = reader.refs.follow(element.at('requestBody'));
  const hasFields = (media: SpecElement): boolean =>
    propertiesOf(merge(reader, [{ element: media.at('schema'), place: { word: '' } }])).size > 0;
  if (body.at('content').entries().some(hasFields)) {
    const message = `A ${method} request cannot carry a body, so this one is left out.`;
    reader.findings.warn('body-not-sent', body.pointer, message, 'Use parameters, POST or QUERY.');
  }
  return undefined;
}

export interface WebhookEndpoint extends Endpoint {
  name: string;
  /** Its key under `webhooks` or `callbacks`. */
  title: string;
  callbackOf?: NamedEndpoint;
}

/** The requests that the API itself sends, named and sorted. */
export function webhookEndpoints(
  reader: SchemaReader,
  root: SpecElement,
  operations: NamedEndpoint[],
): WebhookEndpoint[] {
  const { refs } = reader;
  const webhooks = ['webhooks', 'x-webhooks']
    .flatMap((key) => endpointsOf(refs, root.at(key)))
    .map((endpoint) => ({ ...endpoint, name: endpoint.key, title: endpoint.key }));
  const callers = operations.filter(({ element }) => element.has('callbacks'));
  const callbacks = callers.flatMap((callbackOf) =>
    callbackOf.element
      .at('callbacks')
      .sortedEntries()
      .flatMap((entry) => {
        const names = { name: `${callbackOf.uniqueName} ${entry.key}`, title: entry.key };
        return endpointsOf(refs, refs.follow(entry)).map((endpoint) => ({
          ...endpoint,
          ...names,
          callbackOf,
        }));
      }),
  );
  const scope = new NameScope({ ignoreCase: true });
  const named = [...webhooks, ...callbacks].map((endpoint) => {
    const name = camelCase(endpoint.name) || 'webhook';
    return {
      ...endpoint,
      name: scope.claim(name, camelCase(`${name} ${endpoint.method.toLowerCase()}`)),
    };
  });
  return sortedBy(named, ({ name }) => name);
}

export function readWebhook(reader: SchemaReader, endpoint: WebhookEndpoint): Webhook {
  const { name, title, callbackOf, method, element } = endpoint;
  return {
    name,
    key: title,
    callbackOf: callbackOf?.id,
    method,
    summary: element.text('summary'),
    ...element.node(),
    tags: element.texts('tags'),
    parameters: readParameters(reader, endpoint, 'response'),
    body: readBody(reader, element),
  };
}
