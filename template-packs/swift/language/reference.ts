import { type MethodExample, plain, type ReferenceView, type SampleCall } from 'sdkpress/pack';
import type { CallWriter } from './calls.js';
import type { Context } from './context.js';
import type { MethodView } from './methods.js';
import type { PackageView } from './package.js';
import { clientArguments } from './readme.js';
import { enclosed } from './syntax.js';

/** `api.md` and the code samples. */
export function referenceView(
  { plan, options }: Context,
  writer: CallWriter,
  { namespace }: PackageView,
): ReferenceView {
  return plan.reference({
    language: 'Swift',
    setUp() {
      const examples = plan.examples();
      const token = 'let token = ProcessInfo.processInfo.environment["API_TOKEN"] ?? ""';
      return [
        'import Foundation',
        ...(options.package ? [`import ${namespace}`] : []),
        '',
        ...(examples.credentials.length > 0 ? [token] : []),
        `let api = ${options.clientName}(${clientArguments(examples)})`,
      ].join('\n');
    },
    methods: ({ operation }, sample) =>
      writer.methods(operation).map((method) => example(writer, method, sample)),
  });
}

function example(writer: CallWriter, method: MethodView, sample?: SampleCall): MethodExample {
  const { args, returns } = method.shortcut ?? method.requirement;
  const name = writer.name(method);
  const values = sample && writer.arguments(sample, method);
  const takes = args.map(({ identifier, expression }) => `${identifier}: ${expression}`);
  return {
    name,
    takes: takes.length > 0 ? plain(takes.join(', ')) : undefined,
    gives: returns && plain(returns),
    code: values && statement(method, enclosed(`${name}(`, values, ')')),
  };
}

function statement({ kind, output }: MethodView, call: string): string {
  if (kind !== 'plain') return `for try await item in ${call} {\n    print(item)\n}`;
  return `${output === 'Void' ? '' : 'let result = '}try await ${call}`;
}
