import {
  ClientPlan,
  type ClientPolicy,
  oneLine,
  type PrepareInput,
  TypeIndex,
  TypeMappings,
} from 'sdkpress/pack';
import type { Context, Options } from './context.js';
import { docOf } from './docs.js';
import { Expressions } from './expressions.js';
import { localTypes } from './mappings.js';
import { type ModelFile, modelFiles } from './model-files.js';
import { checkOptions, type ModuleView, moduleView } from './module.js';
import { declaredNames, Names } from './names.js';
import type { OperationView } from './operations.js';
import { type ReadmeView, readmeView } from './readme.js';
import { type ClientView, type GroupView, serviceViews } from './services.js';
import { type TypeView, typeView } from './types.js';

/** What the Go pack adds to the view-model. */
export interface View {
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
  module: ModuleView;
  readme?: ReadmeView;
}

const POLICY: Partial<ClientPolicy> = {
  suppliedHeaders: 'as-specified',
  clashes: 'across-locations',
  withResponse: 'unstreamed',
  mixedStreams: 'download',
};

export function prepareView({ model, options, runtime, warn }: PrepareInput<Options>): View {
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
  const { client, groups } = serviceViews(context, model);
  const members = [client, ...groups].flatMap((service) => service.members);
  const byId = new Map(members.map((operation) => [operation.id, operation]));
  const operations = model.operations.flatMap(({ id }) => byId.get(id) ?? []);
  const role = options.client ? 'is a client for' : 'has the types of';
  const lead = `Package ${namespace} ${role} ${oneLine(model.api.title) || 'the API'}.`;
  const outside = new Expressions(sources, `${namespace}.`);
  return {
    namespace,
    doc: docOf(context, model.api, { lead }),
    types,
    modelFiles: modelFiles(context, types),
    localTypes: local,
    operations,
    groups,
    client,
    module: moduleView(model.api, options),
    readme: options.client
      ? readmeView(context, { types, operations, groups }, outside)
      : undefined,
  };
}
