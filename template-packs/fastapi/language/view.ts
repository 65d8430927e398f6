import { imported, oneLine, type PrepareInput, SdkpressError } from 'sdkpress/pack';
import {
  hasPython,
  type PackageView,
  type Options as PythonOptions,
  type View as PythonView,
  packageView,
} from 'sdkpress/python';
import { type ModelView, ServerModels } from './models.js';
import { type ReplyView, replyViews } from './replies.js';
import { type RouterView, routerViews, sharedRoutes } from './routers.js';
import { failingClosed, type VerifierView, verifierViews } from './security.js';

export interface Options extends PythonOptions {
  serveSpec: boolean;
}

/** What the FastAPI pack's templates see on top of the Python pack's view. */
export interface View {
  options: Options;
  root: string;
  types: ModelView[];
  modelModules: { module: string; name: string; path: string; types: ModelView[] }[];
  exports: PythonView['exports'];
  package: PackageView;
  /** With `serveSpec`: the name of the spec that is served, beside `application.py`. */
  specFile?: string;
  routers: RouterView[];
  replies: ReplyView[];
  verifiers: VerifierView[];
  /** The `override` decorator, which imports itself. */
  overrideDecorator: string;
}

const DEPENDENCIES = ['fastapi>=0.162', 'python-multipart>=0.0.20', 'uvicorn>=0.30'];

export function prepareView(input: PrepareInput<Options, PythonView>): View {
  const { model, options, base, warn } = input;
  refuseClientOptions(options);
  for (const finding of sharedRoutes(model.operations)) warn(finding);
  const models = new ServerModels(input);
  const modelModules = base.modelModules
    .map((own) => ({ ...own, types: own.types.flatMap(({ id }) => models.view(id) ?? []) }))
    .filter(({ types }) => types.length > 0 || options.layout !== 'split');
  const packageName = options.packageName ?? base.package.name.replace(/-sdk$/, '-server');
  const { name, namespace } = packageView(model.api, { ...options, packageName }, new Set());
  const operations = model.operations.map((own) => failingClosed(own, model.securitySchemes));
  return {
    options,
    root: options.package ? `${namespace.replaceAll('.', '/')}/` : '',
    types: modelModules.flatMap(({ types }) => types),
    modelModules,
    exports: base.exports.filter((own) => own.name === 'models'),
    package: {
      ...base.package,
      name,
      namespace,
      description: `A server for ${oneLine(model.api.title)}`,
      dependencies: [...DEPENDENCIES, ...base.package.dependencies].sort(),
      ruff: true,
      pytest: true,
    },
    // Not openapi.json, where `specOutput` saves the spec unfiltered.
    specFile: options.serveSpec ? 'published-spec.json' : undefined,
    routers: routerViews(models.context, { ...model, operations }),
    replies: replyViews(model.operations),
    verifiers: verifierViews(models.context, model.securitySchemes),
    overrideDecorator: imported(
      'override',
      hasPython(options, 12) ? 'typing' : 'typing_extensions',
    ),
  };
}

function refuseClientOptions(options: Options): void {
  for (const key of ['client', 'runtimePackage'] as const) {
    if (!options[key]) continue;
    throw new SdkpressError({
      code: 'invalid-option',
      message: `The option "${key}" is for clients, and the fastapi pack writes a server.`,
      fix: 'Remove it. For a client, add a target with the python pack.',
    });
  }
}
