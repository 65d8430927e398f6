import {
  extend,
  imported,
  type MethodPlan,
  type NameScope,
  type Operation,
  type OperationPlan,
  pascalCase,
} from 'sdkpress/pack';
import type { ElementView } from './contents.js';
import type { Context } from './context.js';
import { type DescriptorView, operationDescriptor } from './descriptor.js';
import { docOf } from './docs.js';
import { exported, withInitialisms } from './names.js';
import { type ArgumentView, argumentsOf } from './params.js';
import { alternativeOf, outcomeOf, type StructView } from './results.js';

const SEQUENCE = imported('iter.Seq2', 'iter');
const RUNNERS = {
  plain: 'dataOf',
  withResponse: 'fetchResponse',
  paginated: 'paginate',
  events: 'streamEvents',
  items: 'streamItems',
};

export interface MethodView {
  kind: 'plain' | 'withResponse' | 'paginated' | 'events' | 'items';
  identifier: string;
  /** The operation that it calls. */
  operation: Operation;
  /** The type that has the method. */
  receiver: string;
  /** The type of its parameters, if it has any. */
  params?: string;
  /** All that it returns. */
  results: string;
  /** The type of the body, or of one item. Absent for a plain method that returns only an error. */
  expression?: string;
  /** The variable that describes its operation. */
  descriptor: string;
  /** The runtime's function that it calls. */
  runner: string;
  /** For a plain method: the name of the one that it calls. */
  sibling?: string;
  doc: string[];
}

export interface OperationView extends Operation {
  /** The name of its first method. */
  identifier: string;
  params?: StructView<ArgumentView>;
  /** The struct for successes that have different bodies. */
  result?: StructView;
  /** Those that its service's interface has. */
  methods: MethodView[];
  /** Those of the struct alone, which a fake of the interface need not have. */
  lateMethods: MethodView[];
  descriptor: DescriptorView;
  /** A variable for each other media type that it can be asked for. */
  alternatives: AlternativeView[];
}

export interface AlternativeView extends ElementView {
  identifier: string;
}

export interface OperationSetting {
  identifier: string;
  receiver: string;
  /** The members of its receiver. */
  scope: NameScope;
}

export function operationView(
  context: Context,
  plan: OperationPlan,
  { identifier, receiver, scope }: OperationSetting,
): OperationView {
  const { names } = context;
  const { operation } = plan;
  const stem = exported(pascalCase(operation.uniqueName));
  const args = argumentsOf(context, plan);
  const { expression, result, responses } = outcomeOf(context, plan, stem);
  const variable = names.claim(`op${stem}`);
  const descriptor = operationDescriptor(variable, plan, args, responses);

  let params: StructView<ArgumentView> | undefined;
  if (args.fields.length > 0 || context.options.alwaysParams) {
    const name = names.claim(`${stem}Params`, `${stem}CallParams`);
    const lead = `${name} holds the arguments of [${receiver}.${identifier}].`;
    params = { identifier: name, fields: args.fields, doc: docOf(context, {}, { lead }) };
  }

  const alternatives = new Map(
    plan.alternatives.map((alternative) => {
      const { expression: outcome, content } = alternativeOf(context, alternative, plan);
      const name = names.claim(variable + withInitialisms(alternative.suffix));
      return [alternative, { outcome, view: { ...content, identifier: name } }] as const;
    }),
  );
  const all = plan.methods.map((method): MethodView => {
    const alternative = method.alternative && alternatives.get(method.alternative);
    const outcome = alternative ? alternative.outcome : expression;
    const { job, ...signature } = signatureOf(context, plan, method, outcome);
    const suffix = withInitialisms(method.suffix);
    const name = suffix ? scope.claim(identifier + suffix) : identifier;
    const asked = method.alternative && `but asks for ${method.alternative.body.content.mediaType}`;
    const lead = suffix
      ? `${name} is like [${receiver}.${identifier}], ${[asked, job].filter(Boolean).join(', ')}.`
      : `${name} calls ${operation.method} ${operation.path}.`;
    return {
      ...signature,
      identifier: name,
      operation,
      receiver,
      params: params?.identifier,
      descriptor: alternative?.view.identifier ?? variable,
      runner: RUNNERS[signature.kind],
      doc: docOf(context, suffix ? { deprecated: operation.deprecated } : operation, { lead }),
    };
  });
  for (const [at, method] of all.entries())
    if (method.kind === 'plain') method.sibling = all[at + 1]?.identifier;
  return extend(operation, {
    identifier,
    params,
    result,
    methods: all.filter((_, at) => !plan.methods[at]?.isLate),
    lateMethods: all.filter((_, at) => plan.methods[at]?.isLate),
    descriptor,
    alternatives: [...alternatives.values()].map(({ view }) => view),
  });
}

/** `job` says how a sibling differs from the plain method. */
function signatureOf(
  { types }: Context,
  { operation: { pagination }, stream }: OperationPlan,
  { gives, withResponse }: MethodPlan,
  outcome: string | undefined,
): Pick<MethodView, 'kind' | 'results' | 'expression'> & { job?: string } {
  if (gives === 'pages' && pagination) {
    const expression = types.of(pagination.itemType);
    const results = `${SEQUENCE}[${expression}, error]`;
    return { kind: 'paginated', results, expression, job: "but yields every page's items" };
  }
  if (gives === 'stream' && stream) {
    const kind = stream.body.kind === 'events' ? 'events' : 'items';
    const expression = types.of(stream.body.type);
    const item = kind === 'events' ? `ServerSentEvent[${expression}]` : expression;
    const results = `${SEQUENCE}[${item}, error]`;
    return { kind, results, expression, job: 'but yields the reply as it arrives' };
  }
  if (!withResponse) {
    return {
      kind: 'plain',
      results: outcome ? `(${outcome}, error)` : 'error',
      expression: outcome,
    };
  }
  const expression = outcome ?? 'struct{}';
  const results = `(*TypedResponse[${expression}], error)`;
  return { kind: 'withResponse', results, expression, job: 'with the status and headers' };
}
