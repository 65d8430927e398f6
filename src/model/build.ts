import { sortedBy } from '../collections.js';
import type { Diagnostic } from '../diagnostics.js';
import { getOwn } from '../json.js';
import type { Spec } from '../spec/spec.js';
import { Findings } from './findings.js';
import { checkDefaults } from './finish/defaults.js';
import { finishTypes } from './finish/finish-types.js';
import type { Traffic } from './finish/forms.js';
import { relaxReplies } from './finish/lenient.js';
import { typeFileFields } from './http/encodings.js';
import { endpointsOf } from './http/endpoints.js';
import { readOperation, readWebhook, webhookEndpoints } from './http/operations.js';
import { Security } from './http/security.js';
import { readServers } from './http/servers.js';
import { findStream } from './http/streams.js';
import { applicable, type NameLock } from './lock/name-lock.js';
import { routeOf } from './lock/places.js';
import { recordNames } from './lock/record.js';
import { warnOfMisspeltKeys } from './misspelt.js';
import type { Operation, Webhook } from './operation-model.js';
import { checkSettings } from './organize/check-settings.js';
import { applyFilter, isFiltering } from './organize/filter.js';
import { fillGroups, placeEndpoints } from './organize/grouping.js';
import { keepTypes } from './organize/keep-types.js';
import { namingSources } from './organize/naming-plan.js';
import { identifyEndpoints, nameEndpoints } from './organize/operation-names.js';
import { addItemUnions } from './pagination/item-unions.js';
import { resolvePagination } from './pagination/resolve.js';
import { Refs } from './refs.js';
import { SchemaReader } from './schema/reader.js';
import type { ModelSettings } from './settings.js';
import { SpecElement } from './spec-element.js';
import { requestUses, responseUses, TypeIndex } from './uses.js';
import { isIgnoredEndpoint, standaloneTypes, withoutIgnored } from './vendors/ignored.js';
import { withVendorNames } from './vendors/names.js';
import { translateVendors } from './vendors/translate.js';
import { type ApiInfo, VIEW_MODEL_VERSION, type ViewModel } from './view-model.js';

export interface BuiltModel {
  model: ViewModel;
  /** How many operations an ignore mark left out. */
  ignored: number;
  /** With an error among them, the model is not fit to render. */
  diagnostics: Diagnostic[];
  /** With `naming.lock`: the names that the next run is to keep. */
  lock?: NameLock;
}

/** Builds the view-model of a spec. It reads nothing else, and changes no argument. */
export function buildModel(
  spec: Pick<Spec, 'document' | 'brokenRefs' | 'size' | 'lacksVendorKeys'>,
  settings: ModelSettings = {},
  earlier?: NameLock,
): BuiltModel {
  const readsVendors = settings.naming?.extensions && !spec.lacksVendorKeys;
  const root = new SpecElement(readsVendors ? translateVendors(spec.document) : spec.document);
  const findings = new Findings();
  const refs = new Refs(root, spec.brokenRefs, findings, settings.schemas?.generics);
  const components = root.at('components').at('schemas').sortedEntries();
  const reader = new SchemaReader(refs, findings, components, spec.size, settings.schemas);

  const { filter = {}, grouping = {} } = settings;
  const found = endpointsOf(refs, refs.follow(root.at('paths')));
  warnOfMisspeltKeys(findings, root, 'document');
  warnOfMisspeltKeys(findings, root.at('components'), 'components');
  for (const item of root.at('paths').entries()) warnOfMisspeltKeys(findings, item, 'pathItem');
  const ids = identifyEndpoints(found, findings);
  const own = settings.naming ?? {};
  const naming = readsVendors ? withVendorNames(own, root, ids) : own;
  const lock = naming.lock ? applicable(earlier, settings) : undefined;
  const sources = namingSources(ids, { ...settings, naming }, lock);
  const placements = placeEndpoints(root, sources, grouping, findings, lock?.groups);
  const endpoints = nameEndpoints(sources, placements, naming, findings);
  const hooks = webhookEndpoints(reader, root, endpoints);
  for (const { element, uniqueName } of endpoints) reader.places.set(element, { word: uniqueName });
  for (const { element, name } of hooks) reader.places.set(element, { word: `${name} webhook` });

  // All of the API is read and named before the filter applies, so that no name depends on it.
  const servers = readServers(root);
  const elements = endpoints.map(({ element }) => element);
  const security = new Security(root, elements, refs, findings);
  const allOperations = endpoints.map((endpoint) =>
    findings.about(endpoint.element, () => readOperation(reader, endpoint, security, servers)),
  );
  const allWebhooks = hooks.map((webhook) =>
    findings.about(webhook.element, () => readWebhook(reader, webhook)),
  );
  const traffic = trafficOf(allOperations, allWebhooks);
  const routes = endpoints.map(routeOf);
  const byKey = new Map<string, Operation | Webhook>([
    ...allOperations.map((operation, at) => [routes[at] ?? '', operation] as const),
    ...allWebhooks.map((webhook) => [webhook.name, webhook] as const),
  ]);
  const finished = finishTypes(reader, traffic, naming, lock && { lock, operations: byKey });
  checkSettings(settings, { operations: allOperations, types: finished.types }, routes, findings);

  const index = new TypeIndex(finished.types);
  typeFileFields(allOperations, traffic, index, settings.schemas?.typelessFiles);
  relaxReplies(settings.responses, allOperations, allWebhooks, index);

  const filtered = applyFilter(filter, allOperations, allWebhooks, findings);
  const ignored = readsVendors ? [...endpoints, ...hooks].filter(isIgnoredEndpoint) : [];
  const { operations, webhooks } = withoutIgnored(filtered, ignored);
  for (const operation of operations) {
    checkDefaults(operation.parameters, index, findings.general);
    operation.stream = findStream(operation, index);
    const setting = getOwn(settings.pagination, operation.id);
    operation.pagination = resolvePagination(operation, setting, index, findings);
  }
  addItemUnions(operations, finished.types, index);
  const dropsUnused = isFiltering(filter) || ignored.length > 0;
  const used = dropsUnused ? trafficOf(operations, webhooks) : traffic;
  if (dropsUnused && !isFiltering(filter))
    used.received.push(...standaloneTypes(finished.types, traffic, index));
  const kept = keepTypes(finished, index, used, {
    dropsUnused,
    // A spec with no operations is there for its schemas.
    usesAll: allOperations.length + allWebhooks.length === 0,
  });

  const model: ViewModel = {
    version: VIEW_MODEL_VERSION,
    api: readInfo(root),
    servers,
    securitySchemes: security.schemes,
    types: kept.types,
    operations,
    groups: fillGroups(placements, operations),
    webhooks,
  };
  const ofOperations = [...operations, ...webhooks].flatMap((operation) =>
    findings.of(operation.pointer),
  );
  return {
    model,
    ignored: filtered.operations.length - operations.length,
    diagnostics: distinct([...findings.general, ...ofOperations, ...kept.findings]),
    lock: finished.recorder && recordNames(model, endpoints, finished.recorder, settings),
  };
}

function trafficOf(operations: Operation[], webhooks: Webhook[]): Traffic {
  const contents = operations.flatMap((operation) => operation.body?.contents ?? []);
  return {
    sent: operations.flatMap(requestUses),
    received: [
      ...operations.flatMap(responseUses),
      ...operations.flatMap(({ pagination }) => pagination?.itemType ?? []),
      ...webhooks.flatMap(requestUses),
    ],
    multipart: contents.filter(({ format }) => format === 'multipart').map(({ type }) => type),
  };
}

function readInfo(root: SpecElement): ApiInfo {
  const info = root.at('info');
  const license = info.at('license');
  const extensions = { ...root.extensions(), ...info.extensions() };
  delete extensions['x-webhooks'];
  return {
    title: info.text('title') ?? 'API',
    version: info.text('version') ?? '0.0.0',
    summary: info.text('summary'),
    ...info.node(),
    extensions: Object.keys(extensions).length > 0 ? extensions : undefined,
    license: license.text('identifier') ?? license.text('name'),
    docsUrl: root.at('externalDocs').text('url'),
  };
}

/** A shared schema or parameter is read once for each use, but is reported once; errors come first. */
function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  const byText = new Map<string, Diagnostic>();
  for (const diagnostic of sortedBy(diagnostics, ({ severity, pointer }) => severity + pointer)) {
    const text = `${diagnostic.pointer} ${diagnostic.message}`;
    if (!byText.has(text)) byText.set(text, diagnostic);
  }
  return [...byText.values()];
}
