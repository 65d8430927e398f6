import {
  extend,
  type MethodPlan,
  type NameScope,
  type Operation,
  type OperationPlan,
  type Pagination,
  plain,
  requestUses,
  responseUses,
  width,
} from 'sdkpress/pack';
import {
  type ArgumentView,
  type BodyView,
  bodyViews,
  type ParameterView,
  parameterViews,
} from './arguments.js';
import { securityExpression, serverArguments } from './client.js';
import type { Context } from './context.js';
import { callout, docOf } from './docs.js';
import { typeExpression } from './expressions.js';
import {
  alternativeResult,
  type ChoiceView,
  type FailureView,
  failureViews,
  plainResult,
  type Result,
  type SuccessView,
  streamResult,
} from './results.js';
import { COLUMNS, fillLines, labelled, list, quote, ticked } from './syntax.js';
import { warnOfTuples } from './types.js';

export interface SignatureView {
  identifier: string;
  /** The identifier, in backticks if it is a keyword. */
  declared: string;
  /** All but `options`. */
  args: ArgumentView[];
  isAsync: boolean;
  isDeprecated: boolean;
  /** Absent for `Void`. */
  returns?: string;
  /** Whether its arguments need a line each. */
  isLong: boolean;
  isLongWithDefaults: boolean;
}

/** One way to call an operation. The protocol requires one function for it. */
export interface MethodView {
  kind: 'plain' | 'stream' | 'paginated';
  operation: Operation;
  /** `…WithResponse` or `…Paginated`. */
  requirement: SignatureView;
  /** The function that gives the value alone. Pages have none. */
  shortcut?: SignatureView;
  /** The arguments, but for `options`, as one function passes them to another. */
  passed: string[];
  /** Whether those fit on the line of the call. */
  isShortCall: boolean;
  /** The same, where `options` is marked as forwarded. */
  isShortForward: boolean;
  doc: string[];
  /** The name of the operation's plain method. */
  plainName: string;
  /** Whether it only reads, so that ignoring its result is a mistake. */
  isSafe: boolean;
  /** The name of the variable that describes the call. */
  local: string;
  output: string;
  server?: string;
  /** The arguments of the API's server that it goes to, where that is not the first. */
  defaultServer?: string;
  /**
   * For a sibling that asks for another media type: that type.
   * @specText
   */
  accept?: string;
  security?: string;
  parameters: ParameterView[];
  body?: BodyView;
  successes: SuccessView[];
  failures: FailureView[];
  /** The arguments of its `PageRule`, in lines. */
  paging?: string[];
}

export interface OperationView extends Operation {
  identifier: string;
  methods: MethodView[];
  choice?: ChoiceView;
}

/**
 * `scope` has the names of the group's members, among which the siblings find theirs. `addLate`
 * adds the siblings that choose their names last.
 */
export function operationView(
  context: Context,
  plan: OperationPlan,
  identifier: string,
  scope: NameScope,
): { view: OperationView; addLate(): void } {
  const { operation, stream, security, defaultServer, isSafe } = plan;
  const { pagination, server } = operation;
  warnOfTuples(context, [...requestUses(operation), ...responseUses(operation)], operation.pointer);
  const bodies = bodyViews(context, plan);
  const parameters = parameterViews(context, plan, bodies);
  const failures = failureViews(context, plan);
  const isCallTaken = parameters.some((own) => own.identifier === 'call');

  const method = (
    name: string,
    result: Result,
    body?: BodyView,
    pages?: Pagination,
  ): MethodView => {
    const args = body ? [...parameters, ...body.args] : parameters;
    const { expression, successes } = result;
    const requirement = pages
      ? signature(
          operation,
          name,
          args,
          false,
          `APIStream<${typeExpression(context, pages.itemType)}>`,
        )
      : signature(
          operation,
          scope.claim(`${name.replace(/_$/, '')}WithResponse`),
          args,
          true,
          `APIResponse<${expression}>`,
        );
    const passed = fillLines(
      args.map((own) => `${own.identifier}: ${own.declared}`),
      16,
    );
    const callStart = `${result.isStream ? '    ' : ''}        try await self.${requirement.identifier}(`;
    const callWidth = passed.reduce((total, line) => total + line.length + 2, callStart.length);
    return {
      kind: pages ? 'paginated' : result.isStream ? 'stream' : 'plain',
      operation,
      requirement,
      shortcut: pages ? undefined : signature(operation, name, args, !result.isStream, expression),
      passed,
      isShortCall: callWidth + 'options: options).value'.length <= COLUMNS,
      isShortForward: callWidth + 'options: options.forwarded(to: Self.self))'.length <= COLUMNS,
      doc: pages ? [] : methodDoc(context, operation, args, failures),
      plainName: identifier,
      isSafe,
      local: isCallTaken ? '_call' : 'call',
      output: expression,
      server: server && serverArguments(server),
      defaultServer: defaultServer && serverArguments(defaultServer),
      security: security && securityExpression(security),
      parameters,
      body,
      successes,
      failures,
      paging: pages && fillLines(pagingArguments(pages), 12),
    };
  };

  const stem = identifier.replace(/_$/, '');
  const result = plainResult(context, plan);
  const [usual, ...otherBodies] = bodies;
  const sibling = ({ gives, suffix, alternative }: MethodPlan): MethodView[] => {
    if (alternative) {
      // A method that sends this media type may have the name already.
      const name = scope.claim(stem + suffix, stem + suffix.replace(/^As/, 'Returning'));
      const view = method(name, alternativeResult(context, alternative), usual);
      const accept = alternative.body.content.mediaType;
      const note = `Like \`${identifier}\`, but asks for \`${accept}\`.`;
      return [{ ...view, accept, doc: docOf(context, { summary: note }, 4) }];
    }
    if (gives === 'pages') return [method(scope.claim(stem + suffix), result, usual, pagination)];
    return stream ? [method(scope.claim(stem + suffix), streamResult(context, stream), usual)] : [];
  };
  // Pages come last in a protocol.
  const siblings = plan.methods
    .slice(1)
    .toSorted((a, b) => Number(a.gives === 'pages') - Number(b.gives === 'pages'));
  const methods = [
    method(identifier, result, usual),
    ...otherBodies.map((body) => method(scope.claim(`${stem}As${body.label}`), result, body)),
    ...siblings.filter(({ isLate }) => !isLate).flatMap(sibling),
  ];
  return {
    view: extend(operation, { identifier, methods, choice: result.choice }),
    addLate: () => methods.push(...siblings.filter(({ isLate }) => isLate).flatMap(sibling)),
  };
}

function signature(
  { deprecated = false }: Operation,
  identifier: string,
  args: ArgumentView[],
  isAsync: boolean,
  type: string,
): SignatureView {
  const frame = `    public func (options: RequestOptions)${isAsync ? ' async throws' : ''} ->  {`;
  let columns = frame.length + identifier.length + width(type);
  let defaults = ' = .init()'.length;
  for (const { declared, expression, initial } of args) {
    columns += declared.length + width(expression) + 4;
    if (initial) defaults += initial.length + 3;
  }
  const returns = type === 'Void' ? undefined : type;
  return {
    identifier,
    declared: ticked(identifier),
    args,
    isAsync,
    isDeprecated: deprecated,
    returns,
    isLong: columns > COLUMNS,
    isLongWithDefaults: columns + defaults > COLUMNS,
  };
}

function methodDoc(
  context: Context,
  operation: Operation,
  args: ArgumentView[],
  failures: FailureView[],
): string[] {
  if (!context.options.docs) return [];
  const prose = docOf(context, operation, 4);
  const callouts = args.flatMap(({ doc }) => doc);
  const typed = failures.flatMap(({ status, expression }) =>
    expression ? `\`${plain(expression)}\` for ${status === 'default' ? 'any other' : status}` : [],
  );
  if (typed.length > 0) {
    callouts.push(
      ...callout('Throws', `\`APIError\`. An HTTP error's \`value\` is ${typed.join(', ')}.`),
    );
  }
  return prose.length > 0 && callouts.length > 0
    ? [...prose, '', ...callouts]
    : [...prose, ...callouts];
}

function pagingArguments(pagination: Pagination): string[] {
  const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
  const { nextHeader, method, backward } = pagination;
  const place = (keys?: string[]): string | undefined => keys && list(keys.map(quote));
  return labelled({
    style: `.${style}`,
    parameter: parameter && `.${parameter.in}(${quote(parameter.name)})`,
    items: items.length > 0 ? place(items) : undefined,
    next: place(next),
    hasMore: place(hasMore),
    id: place(id),
    start: start?.toString(),
    total: place(total),
    totalPages: place(totalPages),
    nextHeader: nextHeader && quote(nextHeader),
    method: method && quote(method),
    backward: parameter && backward && `.${parameter.in}(${quote(backward.parameter)})`,
    previous: place(backward?.next),
  });
}
