import {
  ClientPlan,
  type ClientPolicy,
  extend,
  type PrepareInput,
  type ReferenceView,
  TypeIndex,
  TypeMappings,
  type ViewModel,
} from 'sdkpress/pack';
import { CallWriter } from './calls.js';
import { type ApiView, apiView } from './client.js';
import type { Context } from './context.js';
import { Files, modelFiles } from './files.js';
import { type GroupView, type Holder, holderViews } from './groups.js';
import type { OperationView } from './methods.js';
import { Names } from './names.js';
import { checkOptions, type Options } from './options.js';
import { type PackageView, packageView } from './package.js';
import { type ReadmeView, readmeView } from './readme.js';
import { referenceView } from './reference.js';
import { type TypeView, typeViews } from './types.js';

type HolderFile = Holder & { path: string };

/** What the Swift pack's templates see. */
export interface View extends ViewModel, ReferenceView {
  options: Options;
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
  modelFiles: { path: string; types: TypeView[] }[];
  /** One for the client, and one for each group. */
  protocolFiles: HolderFile[];
  classFiles: HolderFile[];
  /** Absent with `client: false` and with `protocolOnly`. */
  client?: HolderFile & ApiView;
  runtimeFolders: { coding: string; interface: string; client: string };
  package: PackageView;
  readme?: ReadmeView;
}

// Every requirement of a protocol is the `…WithResponse` form, so the plan need not list those.
const POLICY: Partial<ClientPolicy> = { suppliedHeaders: 'as-specified', withResponse: 'none' };

export function prepareView({ model, options, warn }: PrepareInput<Options>): View {
  checkOptions(options);
  const mappings = new TypeMappings(options.typeMappings, model, warn);
  const index = new TypeIndex(model.types);
  const context: Context = {
    options,
    index,
    plan: new ClientPlan({ model, index, options, policy: POLICY, warn }),
    names: createNames({ model, options, warn }, mappings),
    mappings,
    warn,
  };
  const types = typeViews(context, model);
  const holders = holderViews(context, model);
  const { root, groups, operations } = holders;

  const packaging = packageView(model.api, options);
  const files = new Files(options, options.package ? `Sources/${packaging.namespace}/` : '');
  const hasClient = options.client && !options.protocolOnly;
  const clientPath = hasClient && files.path('client', options.clientName);
  const calls = new CallWriter(context, types, holders);
  const view: View = {
    ...model,
    ...(hasClient ? referenceView(context, calls, packaging) : {}),
    options,
    types,
    operations,
    groups,
    modelFiles: modelFiles(files, types),
    protocolFiles: (options.client ? [root, ...groups] : []).map((own) =>
      extend(own, { path: files.path('protocols', own.protocolName) }),
    ),
    classFiles: (hasClient ? groups : []).map((own) =>
      extend(own, { path: files.path('implementations', own.implementation) }),
    ),
    client: clientPath
      ? { ...root, ...apiView(context, model, packaging, root), path: clientPath }
      : undefined,
    runtimeFolders: {
      coding: files.runtimeFolder('Coding'),
      interface: files.runtimeFolder('Interface'),
      client: files.runtimeFolder('Client'),
    },
    package: packaging,
    readme: hasClient ? readmeView(context, calls) : undefined,
  };
  files.placement.warnOfUnused(warn);
  return view;
}

/** A mapped type needs no name, and no generated type may hide the one that it is mapped to. */
function createNames(
  { model, options, warn }: Pick<PrepareInput<Options>, 'model' | 'options' | 'warn'>,
  mappings: TypeMappings,
): Names {
  const mapped = [...mappings.formats.values(), ...mappings.schemas.values()];
  const theirs = mapped.flatMap(({ type }) => /^\w+/.exec(type)?.[0] ?? []);
  const declared = model.types.filter((type) => !mappings.ofSchema(type));
  return new Names(
    declared,
    [options.clientName, `${options.clientName}Protocol`, ...theirs],
    warn,
  );
}
