import { extend, type NameScope, type Operation, type OperationPlan, width } from 'sdkpress/pack';
import { type ArgumentView, argumentsOf, type OverflowView } from './arguments.js';
import { bodyOffers } from './bodies.js';
import type { Context } from './context.js';
import { type MethodView, methodViews } from './methods.js';
import { escapeKeyword } from './names.js';
import { outcomeOf, type ResultView } from './results.js';
import { parameterStatement, type Statement, settingStatements } from './statements.js';
import { type CallView, COLUMNS, callParts, quote } from './syntax.js';

/** The private function that turns arguments into an `ApiOperation`. */
export interface DescriberView {
  identifier: string;
  args: ArgumentView[];
  /** What it returns. */
  expression: string;
  isLong: boolean;
  /** The operation that it describes. */
  operation: Operation;
  /** The constructor call before its block, in parts and whole. */
  call: CallView;
  code: string;
  statements: Statement[];
}

export interface OperationView extends Operation {
  /** The plain method's name. */
  identifier: string;
  methods: MethodView[];
  /** One for each type of body that it takes. */
  describers: DescriberView[];
  result?: ResultView;
  overflows: OverflowView[];
}

export interface OperationSetting {
  name: string;
  /** The members of its class. */
  scope: NameScope;
  /** Collects the steps that add late methods, which choose their names after all other members. */
  lateSteps: (() => void)[];
}

export function operationView(
  context: Context,
  plan: OperationPlan,
  { name, scope, lateSteps }: OperationSetting,
): OperationView {
  const { operation } = plan;
  const { args: parameters, overflows, values } = argumentsOf(context, plan);
  const { expression, statements: responses, result } = outcomeOf(context, plan);
  const common = [
    ...plan.parameters.map((given) =>
      parameterStatement(context, given, values.get(given.parameter) ?? ''),
    ),
    ...settingStatements(context, plan),
  ];
  const type = context.layout.runtime('ApiOperation');
  const { call, code } = callParts(
    type,
    [operation.id, operation.method, operation.path].map(quote),
    10,
  );

  const methods: MethodView[] = [];
  const describers = bodyOffers(context, plan).map((body): DescriberView => {
    const stem = body.suffix ? scope.claim(name + body.suffix) : name;
    const identifier = scope.claim(`${stem}Operation`);
    const args = [
      ...parameters.filter(({ initial }) => !initial),
      ...body.args.slice(0, 1),
      ...parameters.filter(({ initial }) => initial),
      ...body.args.slice(1),
    ];
    const family = { name: stem, describer: identifier, args, expression };
    const addMethods = (areLate: boolean): void => {
      const own = plan.methods.filter(({ isLate }) => isLate === areLate);
      if (own.length > 0) methods.push(...methodViews(context, plan, own, family, scope));
    };
    addMethods(false);
    lateSteps.push(() => addMethods(true));
    const head = `    private fun ${identifier}(${args.map((arg) => `${arg.identifier}: ${arg.expression}`).join(', ')}): ${type}<${expression}> =`;
    const statements = [...common, ...body.statements, ...responses];
    return {
      identifier,
      args,
      expression: `${type}<${expression}>`,
      isLong: args.length > 0 && width(head) > COLUMNS,
      operation,
      call,
      code,
      statements,
    };
  });
  return extend(operation, {
    identifier: escapeKeyword(name),
    methods,
    describers,
    result,
    overflows,
  });
}
