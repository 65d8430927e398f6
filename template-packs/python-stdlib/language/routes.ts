import {
  type ClientPlan,
  groupBy,
  imported,
  NameScope,
  type Operation,
  type OperationPlan,
  type Parameter,
  pascalCase,
} from 'sdkpress/pack';
import {
  type ArgumentView,
  argumentViews,
  type Context,
  descriptorFields,
  docstringOf,
  legalName,
  literalTypes,
  quote,
  ResultTypes,
  runtimeName,
  type Scope,
  type StatusAliases,
  typeExpression,
} from 'sdkpress/python';
import { type DictView, dictView } from './dicts.js';

export interface RouteView {
  /** @specText */
  id: string;
  /** @specText */
  method: string;
  /**
   * The path as the server gets it, and as callers name it.
   * @specText
   */
  target: string;
  /** @specText */
  key: string;
  fields: { key: string; expression: string }[];
  /** The types of its `params`. */
  dicts: DictView[];
}

/** A method of the client, with a signature for each operation that it serves. */
export interface VerbView {
  identifier: string;
  awaits: boolean;
  /** The base class's method that does the work. */
  worker: string;
  /** The HTTP method as Python, unless callers pass it. */
  method?: string;
  signatures: SignatureView[];
}

export interface SignatureView {
  /**
   * The id of its operation.
   * @specText
   */
  id: string;
  /**
   * The media type that it asks for, where that is not the usual one.
   * @specText
   */
  accept?: string;
  /** The HTTP method and the path, as Python. */
  method: string;
  path: string;
  args: Pick<ArgumentView, 'identifier' | 'expression' | 'initial'>[];
  returns: string;
  doc: string[];
}

const STATIC: Scope = { isStatic: true };

export function routeViews(
  context: Context,
  client: ClientPlan,
  statuses: StatusAliases,
): { routes: RouteView[]; verbs(isAsync: boolean): VerbView[] } {
  const scope = new NameScope({ reserved: ['Any', 'Literal', 'NotRequired', 'TypedDict'] });
  const taken = new Set<string>();
  const described = client.operations.map((plan) => {
    const { operation, target, stream, alternatives } = plan;
    const { id, method, parameters } = operation;
    const key = taken.has(`${method} ${target}`) ? `${target}#${id}` : target;
    taken.add(`${method} ${key}`);
    const identifiers = parameters.map(argumentName);
    const fields = descriptorFields(context, plan, identifiers);
    const all = argumentViews(context, plan, identifiers, STATIC);
    const dicts = paramDicts(context, operation, all, scope);
    const type =
      dicts.at(-1) &&
      `${imported('_params', '.', 'type params as _params')}.${dicts.at(-1)?.identifier}`;
    const params = all.some((own) => own.parameter && !own.initial)
      ? { identifier: 'params', expression: type ?? '' }
      : { identifier: 'params', expression: `${type} | None`, initial: 'None' };
    const args = [...(type ? [params] : []), ...withContentType(all, plan)];
    const route = { id, method, target, key, fields, dicts };
    return {
      operation,
      stream,
      alternatives,
      route,
      args,
      results: new ResultTypes(context, plan, statuses),
    };
  });
  type Described = (typeof described)[number];

  const verbs = (isAsync: boolean): VerbView[] => {
    const signature = ({ operation, route, args }: Described, returns: string): SignatureView => ({
      id: route.id,
      method: quote(route.method),
      path: quote(route.key),
      args,
      returns,
      doc: docstringOf(context, operation, 8),
    });
    const requests = (own: Described): SignatureView[] => {
      const { results, alternatives, args } = own;
      const reply = (success: string): string => [success, ...results.failures()].join(' | ');
      const others = alternatives.map(({ body }) => {
        const [expression = ''] = literalTypes([body.content.mediaType], STATIC);
        const accepting = { ...own, args: [{ identifier: 'accept', expression }, ...args] };
        const returns = reply(results.alternativeSuccess(body, STATIC, isAsync));
        return { ...signature(accepting, returns), accept: body.content.mediaType };
      });
      return [signature(own, reply(results.successes(STATIC, isAsync))), ...others];
    };
    const members = new NameScope({ reserved: ['stream', 'paginate', 'list'], separator: '_' });
    const byMethod = Array.from(
      groupBy(described, ({ route }) => route.method),
      ([method, own]) => ({
        identifier: members.claim(context.names.snake(method, 'call')),
        awaits: isAsync,
        worker: '_request',
        method: quote(method),
        signatures: own.flatMap(requests),
      }),
    );
    const streams = described.flatMap((own) => {
      const { stream } = own;
      return stream ? signature(own, own.results.stream(stream.body, STATIC, isAsync)) : [];
    });
    const pages = described.flatMap((own) => {
      const { pagination } = own.operation;
      const item = pagination && typeExpression(context, pagination.itemType, STATIC);
      return item
        ? signature(own, `${runtimeName(isAsync ? 'AsyncPaginated' : 'Paginated')}[${item}]`)
        : [];
    });
    return [
      ...byMethod,
      { identifier: 'stream', awaits: isAsync, worker: '_open', signatures: streams },
      { identifier: 'paginate', awaits: false, worker: '_pages', signatures: pages },
    ].filter(({ signatures }) => signatures.length > 0);
  };
  return { routes: described.map(({ route }) => route), verbs };
}

function argumentName(parameter: Parameter): string {
  return parameter.in === 'querystring' ? parameter.in : `${parameter.in}.${parameter.name}`;
}

/** One for each place that has parameters, and last the one that holds them. */
function paramDicts(
  context: Context,
  { uniqueName }: Operation,
  args: ArgumentView[],
  scope: NameScope,
): DictView[] {
  const stem = legalName(pascalCase(uniqueName), 'Call');
  const keys = args.flatMap(({ parameter, expression, initial, description }) =>
    parameter ? { ...parameter, expression, description, required: !initial } : [],
  );
  if (keys.length === 0) return [];
  const dicts: DictView[] = [];
  const places = Array.from(
    groupBy(keys, (own) => own.in),
    ([name, own]) => {
      const required = own.some((key) => key.required);
      if (name === 'querystring') return { name, required, expression: own[0]?.expression ?? '' };
      const expression = scope.claim(stem + pascalCase(name));
      dicts.push(dictView(context, expression, own, []));
      return { name, required, expression };
    },
  );
  return [...dicts, dictView(context, scope.claim(`${stem}Params`), places, [])];
}

/** The arguments that are no parameters. A body's media type can be named even if it has just one. */
function withContentType(all: ArgumentView[], { body }: OperationPlan): ArgumentView[] {
  const own = all.filter(({ parameter }) => !parameter);
  if (!body || body.takesMediaType) return own;
  const labels = literalTypes(
    body.contents.map(({ content }) => content.mediaType),
    STATIC,
  );
  const expression = [...labels, 'None'].join(' | ');
  const at = own.findIndex(({ identifier }) => identifier === 'body') + 1;
  return own.toSpliced(at, 0, { identifier: 'content_type', expression, initial: 'None' });
}
