import { type ClientPlan, imported, NameScope, sampleCall } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Located } from './functions.js';
import { needsOf, SampleWriter } from './samples.js';
import { quote } from './syntax.js';
import type { TypeView } from './types.js';

/** The scaffolded tests: a call of each operation that has a small one. */
export interface TestsView {
  /** The name that the SDK is imported by. */
  module: string;
  client: string;
  isAsync: boolean;
  cases: {
    identifier: string;
    call: string;
    /** The request's method, and a pattern for its path. */
    verb: string;
    pattern: string;
  }[];
}

export function testsView(
  context: Context,
  plan: ClientPlan,
  types: TypeView[],
  operations: Located[],
  module: string,
): TestsView {
  const { options, index, names } = context;
  const writer = new SampleWriter(context, plan, types);
  const scope = new NameScope({ reserved: ['test_a_new_client_sends_nothing'], separator: '_' });
  const cases = operations.flatMap((located) => {
    const { uniqueName, method, path, deprecated } = located.view;
    const sample = deprecated ? undefined : sampleCall(located.view, index);
    const isEmpty = sample?.parameters.some(
      (own) =>
        own.parameter.in === 'path' &&
        /^(""|\[\]|\{\}|models\.\w+\(\))$/.test(writer.of(own.sample)),
    );
    const call = isEmpty ? undefined : writer.call(sample, located, 'call');
    if (!call) return [];
    const literals = path.split(/\{[^{}]+\}/).filter((part) => /^[\w/.-]+$/.test(part));
    const identifier = scope.claim(`test_${names.snake(uniqueName, 'call')}`);
    const pattern = quote(`*${literals.join('*')}*`);
    return { identifier, call: call + importsOf(call, module), verb: quote(method), pattern };
  });
  const client = (options.sync ? '' : 'Async') + options.clientName;
  return { module, client: imported(client, module), isAsync: !options.sync, cases };
}

/** Writes nothing, and has the file import what a call needs. */
function importsOf(call: string, module: string): string {
  const { imports, names } = needsOf(call, []);
  const standard = imports.map((line) => {
    const [, from = '', name = ''] = /^\w+ (\w+)(?: import )?(.*)/.exec(line) ?? [];
    return imported('', from, name);
  });
  return [...standard, ...names.map((name) => imported('', module, name))].join('');
}
