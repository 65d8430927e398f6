import {
  type ClientPlan,
  constantCase,
  extend,
  type FlatSignature,
  type MethodPlan,
  type NameScope,
  type Operation,
  type OperationPlan,
  pascalCase,
  snakeCase,
} from 'sdkpress/pack';
import { type ArgumentView, argumentViews, parameterNames } from './arguments.js';
import type { Context, Scope } from './context.js';
import { type DescriptorField, descriptorFields } from './descriptor.js';
import { methodDoc } from './docs.js';
import { typeExpression } from './expressions.js';
import { fieldsDescriptor, flatArguments, flatPlanOf } from './flat.js';
import type { FrameProvider, ListsView } from './frames.js';
import { legal } from './names.js';
import { Results } from './results.js';
import type { Statuses } from './statuses.js';
import { core } from './symbols.js';
import { docstring, quote } from './syntax.js';

export interface OperationView extends Operation {
  /** The name of its plain method. */
  identifier: string;
  /** The constant that describes it to the runtime. */
  descriptor: { identifier: string; fields: DescriptorField[] };
  /** The path template, with its literal query. */
  target: string;
  /** The `TypedDict` of its arguments, which the plain method's siblings take. */
  argsIdentifier: string;
  args: ArgumentView[];
  /** With `arguments: flat`: the path values that come before those, and what `diff` compares. */
  positional: ArgumentView[];
  /** @specText */
  flatSignature?: FlatSignature;
  /** The alias for its responses other than 2xx. */
  failureIdentifier: string;
  failureExpression: string;
  /** The plain method, then its siblings. */
  methods: MethodView[];
  asyncMethods: MethodView[];
  /** With the `dataframes` add-on, where it returns a list. */
  lists?: ListsView;
}

export type MethodKind = 'call' | 'respond' | 'paginate' | 'stream';

export interface MethodView {
  kind: MethodKind;
  identifier: string;
  /** What follows the plain method's name, such as `_paginated`. */
  suffix: string;
  /** Whether the first release lacked it, so that it chooses its name last. */
  isLate: boolean;
  /**
   * The media type that it asks for, where that is not the usual one.
   * @specText
   */
  accept?: string;
  /** Whether it is an `async def`. */
  awaits: boolean;
  /** The operation that it calls. */
  operation: Operation;
  /** The id of its operation, and the names of what that declares. */
  id: string;
  descriptor: string;
  argsIdentifier: string;
  failureIdentifier: string;
  positional: ArgumentView[];
  args: ArgumentView[];
  /** For `respond`: what it returns when it raises for a failure. */
  returns: string;
  deprecated?: boolean;
  doc: string[];
}

/** What the operations of an API share. */
export interface Shared {
  /** The names at the top level of the modules of groups. */
  globals: NameScope;
  statuses: Statuses;
  client: ClientPlan;
  frames?: FrameProvider;
}

/** The names of an operation's methods, by their suffix in the plan. */
export type MethodNames = Map<string, string>;

function kindOf({ gives, suffix, withResponse }: MethodPlan): MethodKind {
  if (withResponse) return 'respond';
  if (suffix === '' || gives === 'alternative') return 'call';
  return gives === 'pages' ? 'paginate' : 'stream';
}

export function operationView(
  context: Context,
  plan: OperationPlan,
  names: MethodNames,
  scope: Scope,
  { globals, statuses, client, frames }: Shared,
): OperationView {
  const { operation, stream, target } = plan;
  const { id, uniqueName, pagination, deprecated } = operation;
  const plain = names.get('') ?? '';
  const stem = legal(pascalCase(uniqueName), 'Call');
  const flat = flatPlanOf(context, client, plan);
  const identifiers =
    flat?.parameters.map(({ name }) => name) ?? parameterNames(context, client, plan);
  const usual = argumentViews(context, plan, identifiers, scope);
  const { positional, args } = flat
    ? flatArguments(context, flat, usual, scope)
    : { positional: [], args: usual };
  const results = new Results(context, plan, statuses);
  const common = {
    id,
    descriptor: globals.claim(`_${legal(constantCase(uniqueName), 'CALL_')}`),
    argsIdentifier: globals.claim(`${stem}Args`),
    failureIdentifier: globals.claim(`${stem}Failure`),
    positional,
    args,
    deprecated,
  };
  const described = [...positional, ...args].map(({ identifier, description, parameter }) => ({
    identifier,
    description,
    deprecated: parameter?.deprecated,
    default: parameter?.default,
  }));
  const docs: Record<MethodKind, string[]> = {
    call: methodDoc(context, operation, described),
    respond: [`Like \`${plain}\`, with the status and headers.`],
    paginate: [`Every item of \`${plain}\`. Pages are fetched as they are needed.`],
    stream: [`Like \`${plain}\`, with the answer as a stream.`],
  };
  const methods = (isAsync: boolean): MethodView[] => {
    const item = pagination && typeExpression(context, pagination.itemType, scope);
    const types: Record<MethodKind, string | undefined> = {
      call: results.plain(scope, isAsync),
      respond: results.successes(scope, isAsync),
      paginate: item && `${core(isAsync ? 'AsyncPaginated' : 'Paginated')}[${item}]`,
      stream: stream && results.stream(stream.body, scope, isAsync),
    };
    return plan.methods.map((method) => {
      const kind = kindOf(method);
      const view: MethodView = extend(common, {
        kind,
        identifier: names.get(method.suffix) ?? '',
        suffix: method.suffix && `_${snakeCase(method.suffix)}`,
        isLate: method.isLate,
        operation,
        awaits: isAsync && kind !== 'paginate',
        returns: types[kind] ?? '',
        doc: context.options.docs ? docs[kind] : [],
      });
      if (!method.alternative) return view;
      const { body, suffix } = method.alternative;
      const accept = body.content.mediaType;
      const doc = method.withResponse
        ? `Like \`${names.get(suffix)}\`, with the status and headers.`
        : `Like \`${plain}\`, with the answer as \`${accept}\`.`;
      return Object.assign(view, {
        accept,
        descriptor: `${common.descriptor}.accepting(${quote(accept)})`,
        returns: results[method.withResponse ? 'alternativeSuccess' : 'alternative'](
          body,
          scope,
          isAsync,
        ),
        doc: context.options.docs ? docstring([doc], 8) : [],
      });
    });
  };
  const lists = frames?.lists(context, operation);
  return extend(extend(operation, common), {
    lists: lists && { ...lists, identifier: globals.claim(`${common.descriptor}_LISTS`) },
    identifier: plain,
    descriptor: {
      identifier: common.descriptor,
      fields: [
        ...descriptorFields(context, plan, identifiers),
        ...(flat ? fieldsDescriptor(context, plan, flat) : []),
      ],
    },
    flatSignature: flat?.signature,
    target,
    failureExpression: results.failures().join(' | '),
    methods: context.options.sync ? methods(false) : [],
    asyncMethods: context.options.async ? methods(true) : [],
  });
}
