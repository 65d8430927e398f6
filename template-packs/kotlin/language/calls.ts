import { type Operation, plain, type SampleCall, sampleCall } from 'sdkpress/pack';
import type { ArgumentView } from './arguments.js';
import type { Context } from './context.js';
import type { GroupView } from './groups.js';
import type { MethodView } from './methods.js';
import type { OperationView } from './operations.js';
import { PLACEHOLDER, SampleWriter } from './samples.js';
import { call } from './syntax.js';
import type { TypeView } from './types.js';

interface Views {
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
}

/** Writes calls of methods on a client named `api`, with the arguments that they require. */
export class CallWriter {
  readonly #context: Context;
  readonly #samples: SampleWriter;
  readonly #operations: Map<string, OperationView>;
  readonly #accessors: Map<string | undefined, string>;

  constructor(context: Context, { types, operations, groups }: Views) {
    this.#context = context;
    this.#samples = new SampleWriter(context, types);
    this.#operations = new Map(operations.map((own) => [own.id, own]));
    this.#accessors = new Map(groups.map(({ id, accessor }) => [id, accessor]));
  }

  methodsOf({ id }: Operation): MethodView[] {
    return this.#operations.get(id)?.methods ?? [];
  }

  callee({ operation, identifier }: MethodView): string {
    return ['api', this.#accessors.get(operation.group), identifier].filter(Boolean).join('.');
  }

  call(method: MethodView, sample: SampleCall | undefined): string {
    return plain(this.#invocation(this.callee(method), method.args, method.operation, sample));
  }

  #invocation(
    callee: string,
    args: ArgumentView[],
    operation: Operation,
    sample: SampleCall | undefined,
  ): string {
    const given = args
      .filter(({ initial }) => !initial)
      .map((own) => `${own.identifier} = ${this.#value(own, operation, sample)}`);
    return call(callee, given, 30);
  }

  #value(arg: ArgumentView, operation: Operation, sample: SampleCall | undefined): string {
    const { parameter, content, expression } = arg;
    if (parameter) {
      const given = sample?.parameters.find((own) => own.parameter === parameter)?.sample;
      const type = parameter.content?.type ?? parameter.type;
      return given ? this.#samples.of(type, given) : PLACEHOLDER;
    }
    if (content && operation.body) {
      // A sample is of the first media type, and a sibling may take another.
      const body = { ...operation.body, contents: [content.content] };
      const own =
        content.content === operation.body.contents[0]
          ? sample
          : sampleCall({ ...operation, parameters: [], body }, this.#context.index);
      return this.#samples.body(content, own?.body);
    }
    const overflows = this.#operations.get(operation.id)?.overflows;
    const { identifier, args = [] } =
      overflows?.find((own) => own.identifier === plain(expression)) ?? {};
    const qualified = `${this.#context.layout.packages.interfaces}.${identifier}`;
    return this.#invocation(qualified, args, operation, sample);
  }
}
