import {
  ClientPlan,
  type ClientPolicy,
  groupBy,
  NameScope,
  type PrepareInput,
  type ReferenceView,
  sortedBy,
  TypeIndex,
  TypeMappings,
  type ViewModel,
  withWebhookEvent,
} from 'sdkpress/pack';
import { appModels } from './app-models.js';
import { checkOptions } from './check-options.js';
import { type ClientView, clientView } from './client.js';
import { type Context, type Dialect, hasPython, type Options } from './context.js';
import { type DictsView, dictsView } from './dicts.js';
import { type ExportView, exportViews, TAKEN } from './exports.js';
import { isWrittenInPlace } from './expressions.js';
import type { FrameProvider } from './frames.js';
import { type FunctionView, functionViews, type Located } from './functions.js';
import { classViews, type GroupView, type Holder } from './groups.js';
import { Layout, pathOf } from './layout.js';
import { Mappings } from './mappings.js';
import { Names } from './names.js';
import type { OperationView } from './operations.js';
import { type PackageView, packageView } from './package.js';
import { pydanticDialect } from './pydantic.js';
import { type ReadmeView, readmeView } from './readme.js';
import { referenceView, Snippets } from './reference.js';
import { Roles } from './roles.js';
import { Statuses, type StatusSet } from './statuses.js';
import { type TestsView, testsView } from './tests.js';
import { type TypeView, typeView } from './types.js';
import { type VerifierView, verifierView } from './webhooks.js';
import { Widening } from './widening.js';

/** What the Python pack's templates see. */
export interface View extends ViewModel, ReferenceView {
  options: Options;
  /** The folder of the Python package within the output: empty, or ending in a slash. */
  root: string;
  /** Whether aliases are `type` statements. */
  typeStatements: boolean;
  /** The types to declare. A small unnamed union in a request is written where it is used. */
  types: TypeView[];
  modelModules: { module: string; name: string; path: string; types: TypeView[] }[];
  /** With `dicts`: the plain forms of the types that requests hold. */
  plainTypes: DictsView;
  operations: OperationView[];
  groups: GroupView[];
  groupModules: (Holder & { path: string })[];
  client: ClientView;
  functions: FunctionView[];
  /** Present with the option `webhooks`. */
  verifier?: VerifierView;
  statuses: StatusSet[];
  /** What the package's root offers, in the order of `__all__`. */
  exports: ExportView[];
  package: PackageView;
  readme?: ReadmeView;
  /** Present where pytest is set up. */
  tests?: TestsView;
  /** The libraries of the `dataframes` add-on. */
  frameLibraries: { pandas: boolean; polars: boolean };
}

/** Names, layout and type expressions, for models of any library. */
export function createContext(
  { model, options, warn }: Pick<PrepareInput<Options>, 'model' | 'options' | 'warn'>,
  dialect: Dialect,
): Context {
  checkOptions(options);
  const index = new TypeIndex(model.types);
  const names = new Names(model.types, warn);
  const mappings = new Mappings(
    new TypeMappings(options.typeMappings, model, warn),
    names,
    appModels(options.appModels ?? {}, model.types, warn),
  );
  const [roles, layout] = [new Roles(model, index), new Layout(model.types, names, options)];
  return { options, index, names, mappings, roles, layout, dialect, members: new Map() };
}

const POLICY: Partial<ClientPolicy> = { clashes: 'all', rawFailures: true, withResponse: 'plain' };

/** The client plan under the policy of the released Python SDKs. */
export function createPlan(
  { model, warn }: Pick<PrepareInput<Options>, 'model' | 'warn'>,
  { index, options }: Context,
): ClientPlan {
  // A server, or the models alone, leave nothing to a client.
  const own = options.client ? options : { ...options, clientParameters: [], webhooks: undefined };
  return new ClientPlan({ model, index, options: own, policy: POLICY, warn });
}

export function prepareView(given: PrepareInput<Options>): View {
  const { options, warn } = given;
  const model = options.client ? withWebhookEvent(given.model, options) : given.model;
  const input = { ...given, model };
  const context = createContext(input, pydanticDialect(options));
  const plan = createPlan(input, context);
  context.client = plan;
  // A user's subclass that overrides a method would take less than the method does.
  if (options.client && (options.dicts ?? !options.overrides))
    context.widening = new Widening(context, model);
  const types = model.types
    .filter((type) => !isWrittenInPlace(context, type))
    .map((type) => typeView(context, type, warn));
  const statuses = new Statuses();
  const frames = input.fromAddons?.dataframes as FrameProvider | undefined;
  frames?.check();
  const { root, groups } = classViews(context, model, {
    globals: new NameScope({
      reserved: [...TAKEN, options.clientName, `Async${options.clientName}`, '_API'],
    }),
    statuses,
    frames,
    client: plan,
  });
  const byId = new Map(
    [{ ...root, accessor: '', module: '.client' }, ...groups].flatMap(
      ({ members, classes, accessor, module }) => {
        const framed = groupBy(
          classes.flatMap((own) => own.frameMethods),
          (own) => own.operation,
        );
        return members.map((view): [string, Located] => [
          view.id,
          { view, accessor, module, frames: framed.get(view.id) },
        ]);
      },
    ),
  );
  const located = model.operations.flatMap(({ id }) => byId.get(id) ?? []);
  const functions = options.functions && options.client ? functionViews(context, located) : [];
  const packaging = packageView(model.api, options, context.mappings.targets);
  const client = clientView(context, plan, root, packaging);
  const readme = options.client
    ? readmeView(context, plan, types, located, client.extras)
    : undefined;
  const taken = functions.map(({ identifier }) => identifier);
  const verifier = plan.webhooks && verifierView(context, plan.webhooks, taken);
  return {
    ...model,
    options,
    root: options.package ? `${packaging.namespace.replaceAll('.', '/')}/` : '',
    typeStatements: hasPython(options, 12),
    types,
    modelModules: modelModules(context, types),
    plainTypes: dictsView(context, types),
    operations: located.map(({ view }) => view),
    groups,
    groupModules: [...groupBy(groups, ({ module }) => module)].map(([module, own]) => ({
      path: pathOf(module),
      members: own.flatMap(({ members }) => members),
      classes: own.flatMap(({ classes }) => classes),
    })),
    client,
    functions,
    verifier,
    exports: exportViews(options, root, functions, verifier),
    statuses: statuses.declarations(),
    package: packaging,
    frameLibraries: frames?.libraries ?? { pandas: false, polars: false },
    readme,
    ...(readme &&
      referenceView(context, plan, types, byId, new Snippets(packaging.namespace, readme))),
    tests: packaging.pytest
      ? testsView(context, plan, types, located, packaging.namespace)
      : undefined,
  };
}

function modelModules({ layout, options }: Context, types: TypeView[]): View['modelModules'] {
  const byModule = groupBy(types, ({ id }) => layout.ofType(id));
  if (options.layout !== 'split') byModule.set('.models', types);
  return sortedBy(byModule, ([module]) => module).map(([module, own]) => ({
    module,
    name: module.slice(module.lastIndexOf('.') + 1),
    path: pathOf(module),
    types: own,
  }));
}
