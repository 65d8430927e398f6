import { type MethodPlan, type NameScope, type OperationPlan, plain } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf, leadOf } from './docs.js';
import type { FieldView } from './fields.js';
import { nameOf } from './layout.js';
import { type Arguments, argumentsOf, type ParamsView } from './params.js';
import { pagingSteps, requestSteps } from './requests.js';
import {
  failureSteps,
  outcomeOf,
  type ResultView,
  type Returned,
  siblingOf,
  typeOf,
} from './responses.js';
import { chain, quote, type Step } from './syntax.js';

/** More values than this are hard to tell apart by position. */
const MOST_POSITIONAL = 5;
const LONGEST_CHAIN = 60;

/** A static method that describes an operation to the runtime. */
export interface DescriberView {
  identifier: string;
  /** What it returns. */
  expression: string;
  params?: string;
  start: string;
  /** Calls that are statements of their own, since the compiler overflows on a long chain. */
  statements: Step[];
  /** The calls that follow `start`. */
  steps: Step[];
}

export interface MethodView {
  identifier: string;
  /** The outcome, the items of every page, a stream, or another media type. */
  gives: MethodPlan['gives'];
  /** For `alternative`. @specText */
  mediaType?: string;
  withResponse: boolean;
  doc: string[];
  /** The first paragraph of that, which its overloads repeat. */
  lead: string[];
  deprecated?: boolean;
  /** What the blocking method returns, boxed. */
  expression: string;
  /** Whether it returns nothing. */
  isVoid: boolean;
  params?: string;
  /** The executor's method that it calls. */
  runner: 'call' | 'respond' | 'paginate';
  /** The static method whose result it passes to that. */
  describer: string;
  /** Shorter ways to call it. */
  overloads: OverloadView[];
}

export interface OverloadView {
  args: { expression: string; identifier: string }[];
  /** The code that gives the class of the arguments. */
  params?: string;
  /** Whether `RequestOptions` are its last argument. */
  takesOptions: boolean;
}

/** An operation, as Java has it. */
export interface Route extends Arguments {
  plan: OperationPlan;
  methods: MethodView[];
  describers: DescriberView[];
  result?: ResultView;
  /** The places, among the arguments, of those that the shortest overload takes. */
  positional?: number[];
}

export function routeOf(
  context: Context,
  plan: OperationPlan,
  name: string,
  scope: NameScope,
): Route {
  const { layout } = context;
  const { id, method, path, deprecated } = plan.operation;
  const args = argumentsOf(context, plan);
  const params = args.params && nameOf(args.params);
  const outcome = outcomeOf(context, plan);
  const request = [...requestSteps(context, plan, args), ...failureSteps(context, plan)];
  const start = `${layout.runtime('ApiOperation')}.of(${[id, method, path].map(quote).join(', ')}${params ? ', params' : ''})`;
  const isLong = request.length > LONGEST_CHAIN;
  const positional = positionalOf(plan, args);
  const describers: DescriberView[] = [];
  const methods = plan.methods.map((own): MethodView => {
    const { gives, withResponse, suffix } = own;
    const identifier = suffix ? scope.claim(name.replace(/_$/, '') + suffix) : name;
    const isPlain = suffix === '' || suffix === 'WithResponse';
    const returned = isPlain ? outcome : siblingResult(context, plan, own);
    const value = returned.expression ?? 'Void';
    if (!withResponse) {
      describers.push({
        identifier,
        expression: `${layout.runtime(gives === 'pages' ? 'PagedOperation' : 'ApiOperation')}<${value}>`,
        params,
        start: isPlain ? start : `${name}(${params ? 'params' : ''})`,
        statements: isPlain && isLong ? request : [],
        steps: isPlain && !isLong ? [...request, ...returned.steps] : returned.steps,
      });
    }
    const describer = describers.at(-1)?.identifier ?? name;
    const doc = methodDoc(context, plan, own, withResponse ? describer : name);
    const holder = withResponse ? 'TypedResponse' : gives === 'pages' && 'PagedItems';
    return {
      identifier,
      gives,
      mediaType: own.alternative?.body.content.mediaType,
      withResponse,
      doc,
      lead: leadOf(doc),
      deprecated,
      expression: holder ? `${layout.runtime(holder)}<${value}>` : value,
      isVoid: !holder && returned.expression === undefined,
      params,
      runner: withResponse ? 'respond' : gives === 'pages' ? 'paginate' : 'call',
      describer,
      overloads: overloadsOf(plan, args.params, positional, withResponse),
    };
  });
  return { ...args, plan, methods, describers, result: outcome.result, positional };
}

function siblingResult(
  context: Context,
  { operation, stream }: OperationPlan,
  own: MethodPlan,
): Returned {
  const { pagination } = operation;
  if (own.gives === 'pages' && pagination)
    return {
      expression: context.types.of(pagination.itemType),
      steps: pagingSteps(context, pagination),
    };
  const body = own.alternative?.body ?? stream?.body;
  return body
    ? siblingOf(context, own.alternative ? 'accepting' : 'streaming', body)
    : { steps: [] };
}

/** The path's values and a required body, if nothing else is required. */
function positionalOf(
  { parameters, body }: OperationPlan,
  { params }: Arguments,
): number[] | undefined {
  const required = parameters.flatMap((own, at) => (own.required ? at : []));
  const isShort =
    required.length <= MOST_POSITIONAL &&
    required.every((at) => parameters[at]?.parameter.in === 'path');
  return params && isShort
    ? [...required, ...(body?.required ? [parameters.length] : [])]
    : undefined;
}

/** An overload stays when the spec gains an optional parameter, so that compiled callers keep working. */
function overloadsOf(
  { parameters, body }: OperationPlan,
  params: ParamsView | undefined,
  positional: number[] | undefined,
  withResponse: boolean,
): OverloadView[] {
  if (!params) return [{ args: [], takesOptions: false }];
  const args = [{ expression: nameOf(params), identifier: 'params' }];
  const whole = { args, params: 'params', takesOptions: false };
  if (!positional) return [whole];
  const hasPath = positional.some((at) => at < parameters.length);
  const forms = [
    positional,
    ...(body && !body.required ? [[...positional, parameters.length]] : []),
  ];
  const short = forms.flatMap((places) => {
    const form = overloadOf(
      params,
      places.flatMap((at) => params.fields[at] ?? []),
    );
    if (!hasPath) return [form, { ...form, takesOptions: true }];
    return withResponse ? [] : form;
  });
  return [whole, ...short];
}

function overloadOf(params: ParamsView, fields: FieldView[]): OverloadView {
  const calls = fields.map(({ identifier }) => ({ method: identifier, args: [identifier] }));
  return {
    args: fields.map(({ identifier, setters }) => ({
      identifier,
      expression: setters[0]?.expression ?? '',
    })),
    params: chain(`${nameOf(params)}.builder()`, [...calls, { method: 'build', args: [] }]),
    takesOptions: false,
  };
}

function methodDoc(context: Context, plan: OperationPlan, own: MethodPlan, base: string): string[] {
  const { operation, target, failures } = plan;
  if (!context.options.docs) return [];
  if (own.withResponse) return [`As {@code ${base}}, with the status and headers.`];
  if (own.gives === 'pages')
    return [`The items of every page of {@code ${base}}, fetched as they are needed.`];
  if (own.suffix) {
    const mediaType = own.alternative?.body.content.mediaType;
    const gives = mediaType
      ? `asking for \`${mediaType}\``
      : 'as a stream. Close it if you may leave it early';
    return docOf(context, { summary: `The same call as \`${base}\`, ${gives}.` });
  }
  const typed = failures.flatMap(({ status, body }) =>
    body
      ? `\`${plain(typeOf(context, body))}\` for ${status === 'default' ? 'any other status' : status}`
      : [],
  );
  const errors =
    typed.length > 0 ? [`The \`data\` of an \`ApiException.Http\` is ${typed.join(', ')}.`] : [];
  return docOf(context, operation, `\`${operation.method} ${target}\``, ...errors);
}
