import { type Operation, type SampleCall, sampleCall } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Holders } from './groups.js';
import type { MethodView, SignatureView } from './methods.js';
import { SampleWriter, UPLOAD } from './samples.js';
import type { TypeView } from './types.js';

/** How many values the sample of a body may hold. */
const MAX_VALUES = 400;

/** Writes the parts of calls on a client named `api`. */
export class CallWriter {
  readonly #context: Context;
  readonly #samples: SampleWriter;
  readonly #methods: Map<string, MethodView[]>;
  readonly #accessors: Map<string | undefined, string>;

  constructor(context: Context, types: TypeView[], { groups, operations }: Holders) {
    this.#context = context;
    this.#samples = new SampleWriter(context, types);
    this.#methods = new Map(operations.map(({ id, methods }) => [id, methods]));
    this.#accessors = new Map(groups.map(({ id, accessor }) => [id, accessor]));
  }

  methods({ id }: Operation): MethodView[] {
    return this.#methods.get(id) ?? [];
  }

  /** Such as `api.pets.getPet`. */
  name(
    method: MethodView,
    signature: SignatureView = method.shortcut ?? method.requirement,
  ): string {
    const accessor = this.#accessors.get(method.operation.group);
    return `api.${accessor ? `${accessor}.` : ''}${signature.identifier}`;
  }

  /** The labelled arguments, unless the body is too large to show. */
  arguments(call: SampleCall, method: MethodView): string[] | undefined {
    const args = call.parameters.flatMap(({ parameter, sample }) => {
      const view = method.parameters.find((own) => own.parameter === parameter);
      return view && !view.initial
        ? `${view.identifier}: ${this.#samples.write(sample, parameter.type)}`
        : [];
    });
    const body = this.#body(call, method);
    return body && [...args, ...body];
  }

  #body({ operation, body: usual }: SampleCall, method: MethodView): string[] | undefined {
    const { plan, index } = this.#context;
    const contents = plan.operation(operation.id).body?.contents ?? [];
    const own = contents.find(({ content }) => content === method.body?.formats[0]?.content);
    if (!own || !operation.body?.required) return [];
    if (own.kind === 'bytes') return [`body: ${UPLOAD}`];
    // The call's sample is of the default media type, and this method may send another.
    const body = { ...operation.body, contents: [{ ...own.content, type: own.type }] };
    const isUsual = own.type === operation.body.contents[0]?.type;
    const sample = isUsual
      ? usual
      : sampleCall({ ...operation, parameters: [], body }, index, MAX_VALUES)?.body;
    const value = sample && this.#samples.write(sample, own.type);
    return value === undefined ? undefined : [`body: ${own.isSequence ? `[${value}]` : value}`];
  }
}
