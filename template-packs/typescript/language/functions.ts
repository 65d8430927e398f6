import { plain, width } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { MethodView } from './methods.js';
import { runtimeValue } from './names.js';
import type { OperationView } from './operations.js';
import { COLUMNS } from './syntax.js';

/** A method as a standalone function. */
export interface FunctionView extends MethodView {
  /** The runtime's function that it calls. */
  callee: string;
  /** The functions that `isApiError` knows its errors by. */
  known: string[];
}

const CALLEES = {
  call: 'call',
  paginate: 'paginate',
  stream: 'callStream',
  alternative: 'callAlternative',
};

export function functionViews({ names }: Context, operations: OperationView[]): FunctionView[] {
  // Plain functions have names from the spec, so they choose before any sibling does.
  const named = operations.map((own) => ({
    own,
    stem: names.claim(own.uniqueName, `${own.uniqueName}_`),
  }));
  return named.flatMap(({ own, stem }) =>
    own.methods.map((method) => {
      const { kind, argsExpression, returns, doc } = method;
      const identifier = kind === 'call' ? stem : names.claim(stem + method.suffix);
      const known = kind === 'call' ? [stem] : [stem, identifier];
      const passed = method.callArguments.slice(0, method.callArguments.indexOf('options') + 1);
      const callArguments = ['coreOf(options)', ...passed, `[${known.join(', ')}]`];
      const callee = runtimeValue(CALLEES[kind]);
      const taken = method.flat?.parameters.join(', ') ?? `args?: ${argsExpression}`;
      const signature = `export function ${identifier}(${taken}, options?: FunctionOptions): ${returns} {`;
      return {
        ...method,
        identifier,
        doc:
          kind === 'call'
            ? doc
            : doc.map((line) => line.replace(`\`${own.identifier}\``, () => `\`${stem}\``)),
        wraps: width(signature) > COLUMNS,
        callee,
        known,
        callArguments,
        callWraps: plain(`  return ${callee}(${callArguments.join(', ')});`).length > COLUMNS,
      };
    }),
  );
}
