import { plain, type ReferenceView } from 'sdkpress/pack';
import type { CallWriter } from './calls.js';
import type { Context } from './context.js';
import type { MethodView } from './operations.js';
import type { ReadmeView } from './readme.js';

/** Of one literal, without what stands before it on its line. */
const WIDTH = 60;

/** `api.md` and the code samples. */
export function referenceView(
  { plan, options: { namespace, clientName } }: Context,
  writer: CallWriter,
  { settings }: ReadmeView,
): ReferenceView {
  const lines = settings.map((setting) => `\t${setting},\n`).join('');
  return plan.reference({
    language: 'Go',
    setUp: () => `ctx := context.Background()\napi := ${namespace}.New${clientName}(\n${lines})`,
    methods: ({ operation }, sample) =>
      writer
        .methodsOf(operation)
        .filter(({ kind }) => kind !== 'withResponse')
        .map((method) => ({
          name: writer.target(method),
          takes: method.params,
          gives:
            method.kind === 'plain'
              ? method.expression && plain(method.expression)
              : plain(method.results),
          code: sample && statements(method, writer.call(method, sample, WIDTH).code),
        })),
  });
}

function statements({ kind, expression }: MethodView, call: string): string {
  if (kind !== 'plain') return `for item, err := range ${call} {\n\tfmt.Println(item, err)\n}`;
  const results = expression ? 'result, err' : 'err';
  return `${results} := ${call}\nfmt.Println(${results})`;
}
