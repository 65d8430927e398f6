import {
  ClientPlan,
  type ClientPolicy,
  type PrepareInput,
  type ReferenceView,
  TypeIndex,
  TypeMappings,
  withWebhookEvent,
} from 'sdkpress/pack';
import { Aliases } from './aliases.js';
import { namespaceOf, type PackageView, packageView } from './build.js';
import { CallWriter } from './calls.js';
import { checkOptions } from './check-options.js';
import { type ClientView, clientView } from './client.js';
import type { Context, Options } from './context.js';
import { Expressions } from './expressions.js';
import { type GroupView, type ServiceView, serviceViews } from './groups.js';
import { Layout, type Packages } from './layout.js';
import { type ModelFile, modelFiles } from './model-files.js';
import { Names } from './names.js';
import type { OperationView } from './operations.js';
import { type ReadmeView, readmeView } from './readme.js';
import { referenceView } from './reference.js';
import { type TypeView, typeViews } from './types.js';
import { type VerifierView, verifierView } from './webhooks.js';

/** What the Kotlin pack adds to the view-model. */
export interface View extends ReferenceView {
  types: TypeView[];
  modelFiles: ModelFile[];
  operations: OperationView[];
  groups: GroupView[];
  /** The client's own interface, and then the groups'. */
  services: ServiceView[];
  client: ClientView;
  /** Whether the implementations and the client are written. */
  implemented: boolean;
  packages: Packages;
  runtimeFolder: string;
  package: PackageView;
  readme?: ReadmeView;
  /** Present with the option `webhooks`. */
  verifier?: VerifierView;
}

const POLICY: Partial<ClientPolicy> = {
  suppliedHeaders: 'as-specified',
  clashes: 'all-but-path',
  successesBesideStream: false,
};

export function prepareView({ model: given, options: chosen, warn }: PrepareInput<Options>): View {
  const options = { ...chosen, namespace: namespaceOf(given.api, chosen) };
  checkOptions(options);
  const model = withWebhookEvent(given, options);
  const index = new TypeIndex(model.types);
  const names = new Names(model.types, options.clientName, warn);
  const layout = new Layout(options);
  const aliases = new Aliases(
    index,
    new TypeMappings(options.typeMappings, model, warn, ['serializer']),
    names,
  );
  const plan = new ClientPlan({ model, index, options, policy: POLICY, warn });
  const contextFor = (importsModels: boolean): Context => {
    const types = new Expressions(names, layout, aliases, importsModels);
    return { options, index, plan, names, layout, aliases, types, warn };
  };

  const types = typeViews(contextFor(false), model.types);
  const context = contextFor(true);
  const { root, groups, rootMembers } = serviceViews(context, model);
  const services = [root, ...groups];
  const byId = new Map(
    services.flatMap(({ members }) => members.map((own) => [own.id, own] as const)),
  );
  const operations = model.operations.flatMap(({ id }) => byId.get(id) ?? []);
  const files = modelFiles(context, types);
  const implemented = options.client && !options.interfaceOnly;
  const packaging = packageView(model.api, options);
  const verifier = plan.webhooks && verifierView(context, plan.webhooks);
  const calls = new CallWriter(context, { types, operations, groups });
  const readme = implemented ? readmeView(context, calls, types.length > 0) : undefined;
  layout.warnOfUnused(warn);
  return {
    types,
    modelFiles: files,
    operations,
    groups,
    services,
    client: clientView(context, root, packaging, rootMembers),
    implemented,
    packages: layout.packages,
    runtimeFolder: layout.folder('runtime'),
    package: packaging,
    readme,
    verifier,
    ...(readme && referenceView(context, calls, readme)),
  };
}
