import { sortedBy, unique } from '../collections.js';
import type { Diagnostic } from '../diagnostics.js';
import { getOwn } from '../json.js';
import type { Spec } from '../spec/spec.js';
import { checkShaping } from './check-shaping.js';
import { Findings } from './findings.js';
import { checkDefaults } from './finish/defaults.js';
import { finishTypes, neededBy } from './finish/finish-types.js';
import type { Traffic } from './finish/forms.js';
import { endpointsOf } from './http/endpoints.js';
import { groupEndpoints } from './http/grouping.js';
import { nameEndpoints } from './http/operation-names.js';
import { readOperation, readWebhook, webhookEndpoints } from './http/operations.js';
import { Security } from './http/security.js';
import { readServers } from './http/servers.js';
import { findStream } from './http/streams.js';
import type { Operation, Webhook } from './operation-model.js';
import { resolvePagination } from './pagination/resolve.js';
import { Refs } from './refs.js';
import { SchemaReader } from './schema/reader.js';
import type { Shaping } from './shaping.js';
import { Site } from './site.js';
import { requestUses, responseUses, TypeIndex } from './uses.js';
import { type ApiInfo, VIEW_MODEL_VERSION, type ViewModel } from './view-model.js';

export interface BuiltModel {
  model: ViewModel;
  /** With an error among them, the model is not fit to render. */
  diagnostics: Diagnostic[];
}

/** Builds the view-model of a spec. It reads nothing else, and changes neither argument. */
export function buildModel(
  spec: Pick<Spec, 'document' | 'brokenRefs' | 'size'>,
  shaping: Shaping = {},
): BuiltModel {
  const root = new Site(spec.document);
  const findings = new Findings();
  const refs = new Refs(root, spec.brokenRefs, findings);
  const components = root.at('components').at('schemas').sortedEntries();
  const reader = new SchemaReader(refs, findings, components, spec.size);

  const found = endpointsOf(refs, refs.follow(root.at('paths')));
  const groups = groupEndpoints(root, found);
  const endpoints = nameEndpoints(found, groups, shaping.naming?.operations ?? {}, findings);
  const hooks = webhookEndpoints(reader, root, endpoints);
  for (const { site, uniqueName } of endpoints) reader.places.set(site, { word: uniqueName });
  for (const { site, name } of hooks) reader.places.set(site, { word: `${name} webhook` });

  const servers = readServers(root);
  const sites = endpoints.map(({ site }) => site);
  const security = new Security(root, sites, refs, findings);
  const operations = endpoints.map((own) => readOperation(reader, own, security, servers));
  const webhooks = hooks.map((endpoint) => readWebhook(reader, endpoint));
  for (const { group, id } of endpoints) group?.operations.push(id);

  const traffic = trafficOf(operations, webhooks);
  const finished = finishTypes(reader, traffic, shaping.naming?.types ?? {});
  const index = new TypeIndex(finished.types);
  for (const operation of operations) {
    checkDefaults(operation.parameters, index, findings.general);
    operation.stream = findStream(operation, index);
    const setting = getOwn(shaping.pagination, operation.id);
    operation.pagination = resolvePagination(operation, setting, index, findings);
  }

  const model: ViewModel = {
    version: VIEW_MODEL_VERSION,
    api: readInfo(root),
    servers,
    securitySchemes: security.schemes,
    types: finished.types,
    operations,
    groups: sortedBy(unique(groups.values()), (group) => group.id),
    webhooks,
  };
  checkShaping(shaping, model, findings);

  // A broken reference is an error only where the API uses it. With no operations, it uses all.
  const isDoubtful = [...finished.findings.values()].flat().some((own) => own.severity === 'error');
  const usesAll = !isDoubtful || operations.length + webhooks.length === 0;
  const used = usesAll ? undefined : neededBy([...traffic.sent, ...traffic.received], index);
  const ofTypes = [...finished.findings].flatMap(([id, list]) =>
    used?.has(id) === false
      ? list.map((own): Diagnostic => ({ ...own, severity: 'warning' }))
      : list,
  );
  return { model, diagnostics: distinct([...findings.general, ...ofTypes]) };
}

function trafficOf(operations: Operation[], webhooks: Webhook[]): Traffic {
  const contents = operations.flatMap((operation) => operation.body?.contents ?? []);
  return {
    sent: operations.flatMap(requestUses),
    received: [...operations.flatMap(responseUses), ...webhooks.flatMap(requestUses)],
    multipart: contents.filter(({ format }) => format === 'multipart').map(({ type }) => type),
  };
}

function readInfo(root: Site): ApiInfo {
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
