import { type ClientPlan, plain, type ReferenceView } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Located } from './functions.js';
import type { ReadmeView } from './readme.js';
import { needsOf, SampleWriter, targetOf } from './samples.js';
import { tidyPython } from './tidy.js';
import type { TypeView } from './types.js';

/** `api.md` and the code samples. */
export function referenceView(
  context: Context,
  plan: ClientPlan,
  types: TypeView[],
  operations: Map<string, Located>,
  snippets: Snippets,
): ReferenceView {
  const writer = new SampleWriter(context, plan, types);
  return plan.reference({
    language: 'Python',
    setUp: () => snippets.setUp(),
    methods({ operation, stream, successes }, sample) {
      const found = operations.get(operation.id);
      if (!found) return [];
      const takes = [...found.view.positional, ...found.view.args]
        .filter(({ identifier }) => identifier !== 'request_options')
        .map(({ identifier, expression }) => `${identifier}: ${expression}`);
      const methods = writer.methodsOf(found).filter(({ kind }) => kind !== 'respond');
      return methods.map((method) => {
        const { identifier, kind, returns, accept } = method;
        const gives = returns === 'None' ? undefined : plain(returns);
        const isOnlyStream = stream?.isOnly && successes.every(({ body }) => body?.isSequence);
        const loops = kind !== 'call' || (isOnlyStream && !accept);
        const call = sample && writer.callOf(sample, found, method);
        return {
          name: targetOf(found, identifier),
          takes: plain(takes.join(', ')) || undefined,
          gives,
          code:
            call && (loops ? snippets.loop(call) : snippets.of(gives ? `result = ${call}` : call)),
        };
      });
    },
  });
}

/** Sample statements, laid out and with the imports that they need. */
export class Snippets {
  readonly #namespace: string;
  readonly #readme: ReadmeView;

  constructor(namespace: string, readme: ReadmeView) {
    this.#namespace = namespace;
    this.#readme = readme;
  }

  setUp(): string {
    const { client, clientArguments } = this.#readme;
    return this.of(`api = ${client}(${clientArguments})`, [client]);
  }

  loop(call: string): string {
    const keyword = this.#readme.isAsync ? 'async for' : 'for';
    return this.of(`items = ${call}\n${keyword} item in items:\n    print(item)`);
  }

  of(code: string, known: string[] = []): string {
    const { imports, names } = needsOf(code, known);
    const ours = names.length > 0 ? `from ${this.#namespace} import ${names.join(', ')}` : '';
    const sections = [imports.join('\n'), ours, code].filter(Boolean);
    return tidyPython(sections.join('\n\n')).trimEnd();
  }
}
