import {
  ClientPlan,
  type PrepareInput,
  type ReferenceView,
  TypeIndex,
  TypeMappings,
  withWebhookEvent,
} from 'sdkpress/pack';
import { checkOptions, namespaceOf, type PackageView, packageView } from './build.js';
import type { Context, Options } from './context.js';
import { docOf } from './docs.js';
import { exampleViews, type ReadmeView } from './examples.js';
import { Layout, type Packages, type SourceFile } from './layout.js';
import type { MethodView } from './methods.js';
import { type ModelView, modelViews } from './models.js';
import { Names } from './names.js';
import type { ParamsView } from './params.js';
import type { ResultView } from './responses.js';
import { type OperationsView, Services, type ServiceView } from './services.js';
import { type SettingsView, settingsView } from './settings.js';
import { isClass, Types } from './types.js';

/** What the Java pack adds to the view-model. */
export interface View extends ReferenceView {
  models: ModelView[];
  params: ParamsView[];
  /** The sealed results of operations whose successes have several types. */
  results: ResultView[];
  /** The interfaces of the groups and of the client. */
  services: ServiceView[];
  /** The classes that describe each group's operations to the runtime. */
  descriptions: OperationsView[];
  /** How a client reaches each operation. */
  routes: RouteView[];
  /** What the runtime is told once, for all operations. */
  settings: SettingsView;
  packages: Packages;
  /** A `package-info` for each package that has a class. */
  packageInfos: PackageInfo[];
  /** The folder of the client's package, which is empty or ends in a slash. */
  sourceFolder: string;
  package: PackageView;
  /** Whether it has a `module-info.java`. The modules of the user's own classes are not known. */
  isModule: boolean;
  /** Whether a part of the module's name ends in a digit, which the compiler warns of. */
  moduleHasDigits: boolean;
  readme?: ReadmeView;
  /** Present with the option `webhooks`. */
  verifier?: VerifierView;
}

interface PackageInfo extends SourceFile {
  /** Its key in `packages`. */
  part: string;
}

interface VerifierView extends SourceFile {
  /** The constant of `WebhookScheme`. */
  scheme: string;
  /** The event's type. */
  expression: string;
  codec: string;
  /** Whether that is deprecated. */
  usesDeprecated: boolean;
}

interface RouteView {
  /** The operation's. @specText */
  id: string;
  /** The methods that lead from the client to its group. */
  accessors: string[];
  methods: MethodView[];
  params?: ParamsView;
}

export function prepareView({ model: given, options, warn }: PrepareInput<Options>): View {
  checkOptions(options);
  const namespace = namespaceOf(given.api, options);
  const model = withWebhookEvent(given, options);
  const index = new TypeIndex(model.types);
  const mappings = new TypeMappings(options.typeMappings, model, warn);
  const classes = model.types.filter((type) => isClass(type, index) && !mappings.ofSchema(type));
  const own = ['', 'Impl', 'Async', 'AsyncImpl'].map((suffix) => options.clientName + suffix);
  const names = new Names(classes, own, warn);
  const layout = new Layout(namespace, options.package);
  const types = new Types(index, names, layout, mappings);
  const plan = new ClientPlan({ model, index, options, warn });
  const context: Context = { options, index, plan, names, layout, types, warn };
  const models = modelViews(context, classes);
  const services = options.client
    ? new Services(context, docOf(context, { ...model.api, summary: model.api.title }))
    : undefined;
  const routes = [...(services?.routes ?? [])];
  const packaging = packageView(model.api, options, namespace);
  const before = types.deprecatedUses;
  const verifier = services &&
    plan.webhooks && {
      ...layout.place('client', names.claim('Webhooks', 'WebhookVerifier')),
      scheme: plan.webhooks.scheme.toUpperCase(),
      expression: types.of(plan.webhooks.event),
      codec: types.codec(plan.webhooks.event),
      usesDeprecated: types.deprecatedUses > before,
    };
  return {
    models,
    params: routes.flatMap(([, { params }]) => params ?? []),
    results: routes.flatMap(([, { result }]) => result ?? []),
    services: services?.interfaces ?? [],
    descriptions: services?.operations ?? [],
    routes: routes.map(([id, { accessors, methods, params }]) => ({
      id,
      accessors,
      methods,
      params,
    })),
    settings: settingsView(context, packaging),
    packages: layout.packages,
    packageInfos: [...layout.used]
      .sort()
      .map((part) => ({ ...layout.place(part, 'package-info'), part })),
    sourceFolder: layout.sourceFolder,
    package: packaging,
    moduleHasDigits: /\d(\.|$)/.test(namespace),
    isModule:
      options.package &&
      [...mappings.formats.values(), ...mappings.schemas.values()].every(({ type, from }) =>
        /^(java\.(lang|math|net|time|util)\b|\w+$)/.test(from ?? type),
      ),
    verifier,
    ...(services && exampleViews(context, services, models)),
  };
}
