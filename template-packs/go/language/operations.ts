import { extend, imported, type NameScope, type Operation, pascalCase } from 'sdkpress/pack';
import type { Context } from './context.js';
import { type DescriptorView, operationDescriptor } from './descriptor.js';
import { docOf } from './docs.js';
import { exported } from './names.js';
import { type ArgumentView, argumentsOf } from './params.js';
import { outcomeOf, type StructView } from './results.js';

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
  methods: MethodView[];
  descriptor: DescriptorView;
}

export interface OperationSetting {
  identifier: string;
  receiver: string;
  /** The members of its receiver. */
  scope: NameScope;
  /** Its security, unless that is the API's usual one. */
  security?: string[][];
}

export function operationView(
  context: Context,
  operation: Operation,
  { identifier, receiver, scope, security }: OperationSetting,
): OperationView {
  const { names, types } = context;
  const { stream, pagination, deprecated } = operation;
  const stem = exported(pascalCase(operation.uniqueName));
  const args = argumentsOf(context, operation);
  const { expression, result, responses } = outcomeOf(context, operation, stem);
  const variable = names.claim(`op${stem}`);
  const descriptor = operationDescriptor(variable, operation, args, responses, security);

  let params: StructView<ArgumentView> | undefined;
  if (args.fields.length > 0) {
    const name = names.claim(`${stem}Params`, `${stem}CallParams`);
    const lead = `${name} holds the arguments of [${receiver}.${identifier}].`;
    params = { identifier: name, fields: args.fields, doc: docOf(context, {}, { lead }) };
  }

  const methods: MethodView[] = [];
  const add = (
    kind: MethodView['kind'],
    suffix: string,
    results: string,
    own?: string,
    job = '',
  ) => {
    const name = suffix ? scope.claim(identifier + suffix) : identifier;
    const doc = suffix
      ? docOf(
          context,
          { deprecated },
          { lead: `${name} is like [${receiver}.${identifier}], ${job}.` },
        )
      : docOf(context, operation, { lead: `${name} calls ${operation.method} ${operation.path}.` });
    const method: MethodView = {
      kind,
      identifier: name,
      receiver,
      params: params?.identifier,
      results,
      expression: own,
      descriptor: variable,
      runner: RUNNERS[kind],
      doc,
    };
    methods.push(method);
    return method;
  };
  if (!stream || stream.sibling) {
    const data = expression ?? 'struct{}';
    const plain = add('plain', '', expression ? `(${expression}, error)` : 'error', expression);
    const [results, job] = [`(*TypedResponse[${data}], error)`, 'with the status and headers'];
    plain.sibling = add('withResponse', 'WithResponse', results, data, job).identifier;
  }
  if (pagination) {
    const item = types.of(pagination.itemType);
    add(
      'paginated',
      'Paginated',
      `${SEQUENCE}[${item}, error]`,
      item,
      "but yields every page's items",
    );
  }
  if (stream) {
    const { format, eventData, type } = stream.content;
    const isEvents = format === 'sse';
    const data = isEvents && eventData !== 'json' ? 'string' : types.of(type);
    const results = `${SEQUENCE}[${isEvents ? `ServerSentEvent[${data}]` : data}, error]`;
    const job = 'but yields the reply as it arrives';
    add(isEvents ? 'events' : 'items', stream.sibling ? 'Stream' : '', results, data, job);
  }
  return extend(operation, { identifier, params, result, methods, descriptor });
}
