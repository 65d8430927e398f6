import { defineLanguage, imported, SdkpressError, withWebhookEvent } from 'sdkpress/pack';
import {
  CodeSnippets,
  createContext,
  createPlan,
  type Dialect,
  extraNames,
  type Options,
  type View as PythonView,
  quote,
  StatusAliases,
  sortNames,
  verifierView,
} from 'sdkpress/python';
import { type AliasView, type DictView, modelAliases, modelDicts } from './language/dicts.js';
import { referenceView } from './language/reference.js';
import { type RouteView, routeViews, type VerbView } from './language/routes.js';
import { errorShape, Shapes, type ShapeView } from './language/shapes.js';

export interface View extends PythonView {
  usesPydantic: boolean;
  dicts: DictView[];
  aliases: AliasView[];
  routes: RouteView[];
  shapes: ShapeView[];
  clients: { identifier: string; isAsync: boolean; doc: string[]; verbs: VerbView[] }[];
  /** Whether a method has more overloads than mypy will compare with each other. */
  hasManyOverloads: boolean;
  /** With `webhooks`: what describes an event to the runtime. It stands beside the shapes. */
  webhookContent?: string;
}

const UPLOAD = imported('Uploadable', '.runtime.transport');

function plainDialect(shapes: () => Shapes): Dialect {
  return {
    shapeOf: (use, role, requiredKeys = []) =>
      role === 'error' ? errorShape(requiredKeys) : shapes().of(use, role),
    isUnchecked: true,
    scalar: ({ kind }) => (kind === 'binary' ? UPLOAD : undefined),
    extensible: (literal) => literal,
    constraints: () => undefined,
  };
}

const FOR_PYDANTIC = [
  'appModels',
  'constraints',
  'dicts',
  'functions',
  'overrides',
  'typeMappings',
  'unwrap',
] as const;
/** From this many overloads of one function, mypy reports `performance-limit`. */
const OVERLOAD_LIMIT = 50;
const BACKENDS = 'AsyncBackend AsyncReply AsyncUrllibBackend Backend Reply UrllibBackend';

export default defineLanguage<Options, View, PythonView>({
  prepare(given) {
    const { options, base } = given;
    const model = options.client ? withWebhookEvent(given.model, options) : given.model;
    const input = { ...given, model };
    const unfit = options.scaffold.includes('pytest')
      ? 'scaffold: [pytest]'
      : FOR_PYDANTIC.find((key) => options[key]);
    if (unfit) {
      const message = `The option "${unfit}" does not apply to python-stdlib.`;
      const fix = 'Remove it, or use the python pack.';
      throw new SdkpressError({ code: 'invalid-option', message, fix });
    }
    // The Python pack has warned of these names already.
    const context = createContext(
      { ...input, warn: () => {} },
      plainDialect(() => shapes),
    );
    const client = createPlan(input, context);
    context.client = client;
    const shapes: Shapes = new Shapes(model, context.index, client);
    const statuses = new StatusAliases();
    const { routes, verbs } = routeViews(context, client, statuses);
    const clients = base.client.classes.map(({ identifier, isAsync, doc }) => ({
      identifier,
      isAsync,
      doc,
      verbs: verbs(isAsync),
    }));
    const extras = extraNames(clients.flatMap((own) => own.verbs.map((verb) => verb.identifier)));
    const verifier = client.webhooks && verifierView(context, client.webhooks, []);
    const snippets = base.readme && new CodeSnippets(base.package.namespace, base.readme);
    const plainCall = routes.find(
      ({ method, fields }) => method === 'GET' && !fields.some(({ key }) => key === 'parameters'),
    );
    const [wait, call] = [options.sync ? '' : 'await ', `api.get(${quote(plainCall?.key ?? '')})`];
    const homes = new Map(base.exports.map(({ name, from }) => [name, from]));
    for (const name of ['ApiModel', 'UnknownVariant']) homes.delete(name);
    if (options.client) {
      homes.set('params', '.');
      for (const name of BACKENDS.split(' ')) homes.set(name, '.runtime.transport');
    }
    return {
      ...base,
      usesPydantic: false,
      modelModules: [],
      groupModules: [],
      dicts: modelDicts(context, model.types),
      aliases: modelAliases(context, model.types),
      routes,
      shapes: shapes.declarations(),
      clients,
      client: { ...base.client, extras },
      webhookContent: verifier?.content,
      verifier: verifier && {
        ...verifier,
        content: imported('WEBHOOK_EVENT', '.operations'),
        codec: imported('PlainCodec', '.runtime.transport.codec'),
      },
      ...(snippets && referenceView(client, clients[0]?.verbs ?? [], snippets)),
      hasManyOverloads: clients.some((own) =>
        own.verbs.some(({ signatures }) => signatures.length >= OVERLOAD_LIMIT),
      ),
      statuses: statuses.declarations(),
      exports: sortNames([...homes.keys()], false).map((name) => ({
        name,
        from: homes.get(name) ?? '',
      })),
      readme: base.readme && {
        ...base.readme,
        imports: [],
        names: base.readme.names.filter((name) => name !== 'models' && name !== 'ServerSentEvent'),
        first: plainCall && wait + call,
        raw: plainCall && `${wait}api.${extras.raw}(lambda: ${call})`,
      },
      package: { ...base.package, dependencies: [] },
    };
  },
});
