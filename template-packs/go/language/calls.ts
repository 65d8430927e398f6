import type { Operation, Sample, SampleCall } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Expressions } from './expressions.js';
import type { MethodView, OperationView } from './operations.js';
import { type ArgumentView, bodyUse } from './params.js';
import { SampleWriter } from './samples.js';
import type { GroupView } from './services.js';
import { composite } from './syntax.js';
import type { TypeView } from './types.js';

interface Views {
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
}

/** Writes sample calls on a client named `api`. */
export class CallWriter {
  readonly #context: Context;
  readonly #outside: Expressions;
  readonly #types: Map<string, TypeView>;
  readonly #operations: Map<string, OperationView>;
  readonly #accessors: Map<string | undefined, string>;

  /** `outside` writes types as the SDK's users do. */
  constructor(context: Context, { types, operations, groups }: Views, outside: Expressions) {
    this.#context = context;
    this.#outside = outside;
    this.#types = new Map(types.map((type) => [type.id, type]));
    this.#operations = new Map(operations.map((operation) => [operation.id, operation]));
    this.#accessors = new Map(groups.map(({ id, accessor }) => [id, accessor]));
  }

  methodsOf({ id }: Operation): MethodView[] {
    const view = this.#operations.get(id);
    return view ? [...view.methods, ...view.lateMethods] : [];
  }

  target({ operation, identifier }: MethodView): string {
    return ['api', this.#accessors.get(operation.group), identifier].filter(Boolean).join('.');
  }

  /** The call, and the standard packages that it uses. */
  call(method: MethodView, call: SampleCall, width: number): { code: string; imports: string[] } {
    const qualifier = `${this.#context.options.namespace}.`;
    const writer = new SampleWriter(this.#outside, this.#types, qualifier, width);
    const params = this.#operations.get(method.operation.id)?.params;
    const fields = params?.fields.map((field) => ({
      key: field.identifier,
      code: this.#argument(writer, call, field),
    }));
    const rest = fields ? `, ${composite(qualifier + method.params, fields, width)}` : '';
    return { code: `${this.target(method)}(ctx${rest})`, imports: [...writer.imports] };
  }

  #argument(writer: SampleWriter, call: SampleCall, field: ArgumentView): string | undefined {
    const { identifier, holder, parameter } = field;
    if (parameter) {
      const given = call.parameters.find((own) => own.parameter === parameter);
      return given && writer.held(given.sample, parameter.content?.type ?? parameter.type, holder);
    }
    const content = this.#context.plan.operation(call.operation.id).body?.contents[0];
    if (identifier !== 'Body' || !content || !call.body) return undefined;
    if (content.kind === 'bytes') return writer.reader();
    const sample: Sample = content.isSequence ? { kind: 'list', items: [call.body] } : call.body;
    return writer.held(sample, bodyUse(content), holder);
  }
}
