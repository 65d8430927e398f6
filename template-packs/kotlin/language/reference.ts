import { plain, type ReferenceView } from 'sdkpress/pack';
import type { CallWriter } from './calls.js';
import type { Context } from './context.js';
import type { MethodView } from './methods.js';
import type { ReadmeView } from './readme.js';

/** `api.md` and the code samples. */
export function referenceView(
  { plan }: Context,
  writer: CallWriter,
  { packages, client }: ReadmeView,
): ReferenceView {
  return plan.reference({
    language: 'Kotlin',
    setUp: () => `${packages.map((name) => `import ${name}.*\n`).join('')}\nval api = ${client}`,
    methods: ({ operation }, sample) =>
      writer
        .methodsOf(operation)
        .filter(({ runner }) => runner !== 'respond')
        .map((method) => ({
          name: writer.callee(method),
          takes: argumentsOf(method),
          gives: method.expression === 'Unit' ? undefined : plain(method.expression),
          code: statementOf(method, writer.call(method, sample)),
        })),
  });
}

function argumentsOf({ args }: MethodView): string | undefined {
  const listed = args.map(({ identifier, expression }) => `${identifier}: ${expression}`);
  return plain(listed.join(', ')) || undefined;
}

function statementOf({ suspends, expression }: MethodView, call: string): string {
  if (!suspends) return `${call}.collect { println(it) }`;
  return expression === 'Unit' ? call : `val result = ${call}`;
}
