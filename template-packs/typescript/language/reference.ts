import { plain, type ReferenceView } from 'sdkpress/pack';
import type { Context } from './context.js';
import { callView, clientOptions, type Locate } from './readme.js';
import { quote } from './syntax.js';

/** `api.md` and the code samples. */
export function referenceView(
  context: Context,
  locate: Locate,
  packageName: string,
): ReferenceView {
  return context.plan.reference({
    language: 'TypeScript',
    setUp: () =>
      `import { createClient } from ${quote(packageName)};\n\nconst api = createClient(${clientOptions(context.plan.examples())});`,
    methods({ operation, stream }, sample) {
      const found = locate(operation.id);
      if (!found) return [];
      const args = callView(context, locate, sample)?.args;
      return found.view.methods.map(({ kind, identifier, value, argsExpression, flat }) => {
        const name = ['api', found.accessor, identifier].filter(Boolean).join('.');
        const isStream = kind === 'stream' || (kind === 'call' && stream?.isOnly);
        const call = `${kind === 'paginate' ? '' : 'await '}${name}(${args})`;
        const statement =
          isStream || kind === 'paginate'
            ? `for await (const item of ${call}) {\n  console.log(item);\n}`
            : `${value === 'void' ? '' : 'const result = '}${call};`;
        const each = kind === 'paginate' || kind === 'stream';
        return {
          name,
          takes: found.view.args && plain(flat?.parameters.join(', ') ?? argsExpression),
          gives: value === 'void' ? undefined : plain(each ? `AsyncIterable<${value}>` : value),
          code: args === undefined ? undefined : plain(statement),
        };
      });
    },
  });
}
