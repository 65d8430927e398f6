import {
  ClientPlan,
  type ClientPolicy,
  imported,
  type PrepareInput,
  type ReferenceView,
  SdkpressError,
  TypeIndex,
  TypeMappings,
  type UnionType,
  type ViewModel,
  withWebhookEvent,
} from 'sdkpress/pack';
import { Bundle } from './bundle.js';
import { camelKey, casedTypes, parameterKeys } from './casing.js';
import { type ClientView, clientView } from './client.js';
import type { Context, Options } from './context.js';
import { convertsValues, isWrittenInPlace } from './expressions.js';
import { type FunctionView, functionViews } from './functions.js';
import { classViews, type GroupView } from './groups.js';
import { Layout, type ModuleView, modulesOf, sourceRoot } from './layout.js';
import { type DecoderView, MAPPING_KEYS, Mappings } from './mappings.js';
import { Names } from './names.js';
import type { OperationView } from './operations.js';
import { type PackageView, packageView } from './package.js';
import { type ReadmeView, readmeView, type TestView, testCalls } from './readme.js';
import { referenceView } from './reference.js';
import { Shapes, type ShapeView } from './shapes.js';
import { type TypeView, typeView } from './types.js';
import {
  VERIFIER_NAMES,
  type VerifierView,
  verifierView,
  type WebhookView,
  webhookView,
} from './webhooks.js';

/** What the TypeScript pack's templates see. */
export interface View extends ViewModel, ReferenceView {
  options: Options;
  /** The types to declare. A small unnamed union is written where it is used instead. */
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
  webhooks: WebhookView[];
  /** Present with the option `webhooks`. */
  verifier?: VerifierView;
  /** Whether there is either. */
  hasWebhooks: boolean;
  client: ClientView;
  shapes: ShapeView[];
  /** Whether any value differs from its JSON: a date, a bigint or a mapped type. */
  converts: boolean;
  /** The functions of `typeMappings` that make a value of its JSON. */
  decoders: DecoderView[];
  /** What the paths of source files start with: nothing, or `sourceDir` and a slash. */
  root: string;
  isBundled: boolean;
  /** Whether there is a client, and it is in files of its own. */
  hasClientFiles: boolean;
  /** The files of operations and group classes. */
  modules: ModuleView[];
  /** The operations that are declared beside the client's class. */
  clientOperations: OperationView[];
  /** Empty without `functions: true`. */
  functions: FunctionView[];
  /** With `layout: bundled`, the runtime's text. */
  runtime?: string;
  /** The options that a client is made with, given those in `options`. */
  clientOptions: string;
  /** The functions that the options pass through to give that, the outermost first. */
  setUps: string[];
  /** Whether that is more than the options as they are. */
  hasSetUp: boolean;
  /** Empty unless Vitest is set up. */
  tests: TestView[];
  package: PackageView;
  /** Present with `package: true`, and for the wizard's first call, whose model has `output`. */
  readme?: ReadmeView;
}

const POLICY: Partial<ClientPolicy> = { rawFailures: true, withResponse: 'none' };

export function prepareView({
  model: onWire,
  options,
  addons,
  runtime,
  warn,
}: PrepareInput<Options>): View {
  if (!/^[A-Z][\w$]*$/.test(options.clientName)) {
    throw new SdkpressError({
      code: 'invalid-option',
      message: `The option "clientName" must be a class name, not "${options.clientName}".`,
      fix: 'Use a name such as PetstoreClient.',
    });
  }
  if (options.webhooks && !options.client) {
    throw new SdkpressError({
      code: 'invalid-option',
      message: 'The option "webhooks" needs the runtime, which client: false leaves out.',
      fix: 'Remove one of the two.',
    });
  }
  const given = { ...onWire, types: casedTypes(onWire, options, warn) };
  const model = withWebhookEvent(given, options);
  if (options.package && options.importExtension === 'none') {
    const message =
      'A package cannot have "importExtension: none", as Node could not load its build.';
    throw new SdkpressError({
      code: 'invalid-option',
      message,
      fix: 'Remove one of the two options.',
    });
  }
  const isBundled = options.layout === 'bundled';
  const bundle = isBundled && options.client ? new Bundle(runtime) : undefined;
  const names = new Names(
    model.types,
    [
      options.clientName,
      ...(bundle?.lowerCaseNames ?? []),
      ...(options.webhooks ? VERIFIER_NAMES : []),
    ],
    warn,
  );
  const index = new TypeIndex(model.types);
  const mapped = new TypeMappings(options.typeMappings, model, warn, MAPPING_KEYS);
  const unwrap =
    options.casing === 'camel' && options.unwrap ? camelKey(options.unwrap) : options.unwrap;
  const plan = new ClientPlan({
    model,
    index,
    options: { ...options, unwrap },
    policy: POLICY,
    warn,
  });
  const context: Context = {
    options,
    names,
    index,
    layout: new Layout(options, names),
    mappings: new Mappings(mapped, names),
    plan,
    keys: new Map(
      model.operations.flatMap((own) => [...parameterKeys(own.parameters, options, warn)]),
    ),
    references: new Map(),
    members: new Map(),
  };
  const declared = given.types.filter((type) => !isWrittenInPlace(context, type));
  const shapes = new Shapes(context, model);

  const { root, groups, rootMembers } = classViews(context, shapes);
  const methods = new Map(
    [{ ...root, accessor: '' }, ...groups].flatMap(({ members, accessor }) =>
      members.map((view) => [view.id, { view, accessor }] as const),
    ),
  );
  const webhooks = model.webhooks.map((webhook) => webhookView(context, shapes, webhook));
  const known = new Set(given.types);
  const union = model.types.find((type): type is UnionType => !known.has(type));
  const verifier = plan.webhooks && verifierView(context, shapes, plan.webhooks, union);
  const operations = model.operations.flatMap(({ id }) => methods.get(id)?.view ?? []);
  const functions = options.functions ? functionViews(context, operations) : [];
  const types = declared.map((type) => typeView(context, type));
  const ownPackage = packageView(model, options, addons);
  const setUps = [
    ...(options.overrides ? [imported('setUp', 'overrides/client')] : []),
    ...Object.keys(addons)
      .filter((name) => addons[name]?.validate)
      .map((name) => imported('withValidation', name)),
  ];
  const locate = (id: string) => methods.get(id);
  return {
    ...model,
    options,
    types,
    operations,
    groups,
    webhooks,
    verifier,
    hasWebhooks: webhooks.length > 0 || verifier !== undefined,
    client: clientView(context, model, root, ownPackage, rootMembers),
    ...(options.client && referenceView(context, locate, ownPackage.name)),
    shapes: shapes.declarations(),
    converts: convertsValues(context),
    decoders: context.mappings.decoders(model.types),
    root: sourceRoot(options),
    isBundled,
    hasClientFiles: options.client && !isBundled,
    modules: modulesOf(operations, groups),
    clientOperations: operations.filter(({ module }) => module === 'client'),
    functions,
    runtime: bundle?.beside(new Set([...types, ...groups].map((own) => own.identifier))),
    clientOptions: setUps.reduce((inner, name) => `${name}(${inner})`, 'options'),
    setUps: setUps.toReversed(),
    hasSetUp: setUps.length > 0,
    tests: ownPackage.vitest ? testCalls(context, model, locate) : [],
    package: ownPackage,
    readme: options.package || 'output' in model ? readmeView(context, locate) : undefined,
  };
}
