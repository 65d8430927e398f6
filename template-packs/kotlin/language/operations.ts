import { extend, type NameScope, type Operation, width } from 'sdkpress/pack';
import { type ArgumentView, argumentsOf, type OverflowView } from './arguments.js';
import { bodyChoices } from './bodies.js';
import type { Context } from './context.js';
import { type MethodView, methodViews } from './methods.js';
import { escapeKeyword } from './names.js';
import { outcomeOf, type ResultView } from './results.js';
import { parameterStatement, type Statement, settingStatements } from './statements.js';
import { COLUMNS, call, quote } from './syntax.js';

/** The private function that turns arguments into an `ApiOperation`. */
export interface DescriberView {
  identifier: string;
  args: ArgumentView[];
  /** What it returns. */
  expression: string;
  isLong: boolean;
  /** The constructor call, before its block. */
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
  /** Its security, unless that is the API's usual one. */
  security?: string[][];
}

export function operationView(
  context: Context,
  operation: Operation,
  { name, scope, security }: OperationSetting,
): OperationView {
  const { args: parameters, overflows, values } = argumentsOf(context, operation);
  const { expression, statements: responses, result } = outcomeOf(context, operation);
  const common = [
    ...operation.parameters.map((own) => parameterStatement(context, own, values.get(own) ?? '')),
    ...settingStatements(context, operation, security),
  ];
  const type = context.layout.runtime('ApiOperation');
  const code = call(type, [operation.id, operation.method, operation.path].map(quote), 10);

  const methods: MethodView[] = [];
  const describers = bodyChoices(context, operation.body).map((body): DescriberView => {
    const own = body.suffix ? scope.claim(name + body.suffix) : name;
    const identifier = scope.claim(`${own}Operation`);
    const args = [
      ...parameters.filter(({ initial }) => !initial),
      ...body.args.slice(0, 1),
      ...parameters.filter(({ initial }) => initial),
      ...body.args.slice(1),
    ];
    methods.push(
      ...methodViews(
        context,
        operation,
        { name: own, describer: identifier, args, expression },
        scope,
      ),
    );
    const head = `    private fun ${identifier}(${args.map((arg) => `${arg.identifier}: ${arg.expression}`).join(', ')}): ${type}<${expression}> =`;
    const statements = [...common, ...body.statements, ...responses];
    return {
      identifier,
      args,
      expression: `${type}<${expression}>`,
      isLong: args.length > 0 && width(head) > COLUMNS,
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
