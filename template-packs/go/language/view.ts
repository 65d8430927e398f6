import {
  ClientPlan,
  type ClientPolicy,
  oneLine,
  type PrepareInput,
  type ReferenceView,
  TypeIndex,
  TypeMappings,
  withWebhookEvent,
} from 'sdkpress/pack';
import { CallWriter } from './calls.js';
import type { Context, Options } from './context.js';
import { docOf } from './docs.js';
import { Expressions } from './expressions.js';
import { type ExtrasView, extrasView, type VerifierView, verifierView } from './extras.js';
import { localTypes } from './mappings.js';
import { type ModelFile, modelFiles } from './model-files.js';
import { checkOptions, type ModuleView, moduleView } from './module.js';
import { declaredNames, Names } from './names.js';
import type { OperationView } from './operations.js';
import { type ReadmeView, readmeView } from './readme.js';
import { referenceView } from './reference.js';
import { type ClientView, type GroupView, serviceViews } from './services.js';
import { addShortForms } from './short-unions.js';
import { type TypeView, typeView } from './types.js';

/** What the Go pack adds to the view-model. */
export interface View extends ReferenceView {
  /** The package's name. */
  namespace: string;
  /** The package's comment. */
  doc: string[];
  types: TypeView[];
  modelFiles: ModelFile[];
  /** The mapped types that the user writes in this package. */
  localTypes: string[];
  operations: OperationView[];
  groups: GroupView[];
  client: ClientView;
  extras: ExtrasView;
  /** Present with the option `webhooks`. */
  verifier?: VerifierView;
  module: ModuleView;
  readme?: ReadmeView;
}

const POLICY: Partial<ClientPolicy> = {
  suppliedHeaders: 'as-specified',
  clashes: 'across-locations',
  withResponse: 'unstreamed',
  mixedStreams: 'download',
};

export function prepareView(input: PrepareInput<Options>): View {
  const { options, runtime, warn } = input;
  const model = options.client ? withWebhookEvent(input.model, options) : input.model;
  const runtimeNames = declaredNames(Object.values(runtime)).add('SDKVersion');
  checkOptions(options, runtimeNames);
  const { namespace, clientName } = options;
  const index = new TypeIndex(model.types);
  const mappings = new TypeMappings(options.typeMappings, model, warn);
  const local = localTypes([...mappings.formats.values(), ...mappings.schemas.values()]);
  const reserved = [...runtimeNames, clientName, `New${clientName}`, ...local];
  const names = new Names(model.types, reserved, warn);
  const sources = { index, names, mappings, runtimeNames };
  const context: Context = {
    options,
    index,
    plan: new ClientPlan({ model, index, options, policy: POLICY, warn }),
    names,
    types: new Expressions(sources),
    docs: new Map(),
    warn,
  };

  const types = model.types.map((type) => typeView(context, type));
  const { client, groups, clientMembers } = serviceViews(context, model);
  const members = [client, ...groups].flatMap((service) => service.members);
  const byId = new Map(members.map((operation) => [operation.id, operation]));
  const operations = model.operations.flatMap(({ id }) => byId.get(id) ?? []);
  const extras = extrasView(context, clientMembers);
  const webhooks = options.client ? context.plan.webhooks : undefined;
  const verifier = webhooks && verifierView(context, webhooks);
  addShortForms(context, types, model.operations);
  const role = options.client ? 'is a client for' : 'has the types of';
  const lead = `Package ${namespace} ${role} ${oneLine(model.api.title) || 'the API'}.`;
  const outside = new Expressions(sources, `${namespace}.`);
  const writer = new CallWriter(context, { types, operations, groups }, outside);
  const readme = options.client ? readmeView(context, writer, extras) : undefined;
  return {
    namespace,
    doc: docOf(context, model.api, { lead }),
    types,
    modelFiles: modelFiles(context, types),
    localTypes: local,
    operations,
    groups,
    client,
    extras,
    verifier,
    module: moduleView(model.api, options),
    readme,
    ...(readme && referenceView(context, writer, readme)),
  };
}
