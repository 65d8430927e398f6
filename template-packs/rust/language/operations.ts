import {
  extend,
  type FlatSignature,
  type NameScope,
  type Operation,
  type OperationPlan,
  snakeCase,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { type DescriptorView, operationDescriptor } from './descriptor.js';
import { docOf } from './docs.js';
import { codeSpan } from './inline-docs.js';
import { argumentLints } from './lints.js';
import { raw, snake, snakeScope, upperCamel } from './names.js';
import { CALL_MEMBERS, type InputView, inputsOf } from './parameters.js';
import { bodyType, optionalType, type Results, resultsOf } from './results.js';
import { runtime } from './syntax.js';

/** A method of a group or the client, which starts a call. */
export interface MethodView {
  identifier: string;
  /** The operation that it calls. */
  operation: Operation;
  /** The required parameters, and then a required body. */
  arguments: InputView[];
  /** The calls on the runtime's request that it makes beside those of its arguments. */
  presets: string[];
  /** The type of the call's builder. */
  builder: string;
  /** The static that describes its operation. */
  descriptor: string;
  /** The lints of Clippy's that it cannot meet. */
  allowed: string[];
  doc: string[];
}

/** A method of a call's builder that gives something else than awaiting it does. */
export interface SiblingView {
  kind: 'pages' | 'stream' | 'alternative';
  identifier: string;
  /** What it returns. */
  expression: string;
  /** The call on the runtime's request that asks for it. */
  code?: string;
  /**
   * For an alternative: what it asks for.
   * @specText
   */
  mediaType?: string;
  doc: string[];
}

export interface OperationView extends Operation, Results {
  /** The name of its first method. */
  identifier: string;
  /** The type of its call's builder. */
  builder: string;
  /** One for each type of a required body, or else just one. */
  methods: MethodView[];
  /** Of its optional parameters and bodies. */
  setters: InputView[];
  /** What its builder can give besides. */
  siblings: SiblingView[];
  /** The media types that `content_type` picks among, as Markdown. Absent if there is no choice. */
  mediaTypes?: string;
  descriptor: DescriptorView;
  /** For `diff`: the order of its required parameters. */
  flatSignature: FlatSignature;
}

export interface OperationSetting {
  /** Its method's name, which is taken in `members` already. */
  name: string;
  members: NameScope;
  /** The types and statics of its module. */
  items: NameScope;
}

export function operationView(
  context: Context,
  plan: OperationPlan,
  { name, members, items }: OperationSetting,
): OperationView {
  const { operation } = plan;
  const stem = upperCamel(name, 'Call');
  const builder = items.claim(`${stem}Call`);
  const results = resultsOf(context, plan, stem, items);
  const siblings = siblingViews(context, plan, results);
  const inputs = inputsOf(
    context,
    plan,
    siblings.map(({ identifier }) => identifier),
  );
  const offers = inputs.choices.map(({ contents }) => contents);
  const descriptor = operationDescriptor(
    items.claim(`OP_${snakeCase(stem).toUpperCase()}`),
    plan,
    offers,
    context.index,
  );
  const route = codeSpan(`${operation.method} ${operation.path}`);
  const method = (identifier: string, body: InputView | undefined, doc: string[]): MethodView => {
    const args = body ? [...inputs.required, body] : inputs.required;
    return {
      identifier: raw(identifier),
      operation,
      arguments: args,
      presets: [...inputs.constants, ...(plan.stream?.isOnly ? ['ask_for_stream()'] : [])],
      builder,
      descriptor: descriptor.identifier,
      allowed: argumentLints(args, 1),
      doc: [...doc, ...argumentDocs(inputs.required)],
    };
  };
  const [usual, ...others] = inputs.bodies;
  const { summary, description } = operation;
  const methods = [
    method(name, usual?.input, docOf(context, { summary, description }, { note: route })),
    ...others.map(({ word, input }) => {
      const mediaType = codeSpan(input.mediaTypes?.[0] ?? '');
      const lead = `Like ${codeSpan(name)}, with a body that is sent as ${mediaType}.`;
      return method(
        members.claim(`${name.replace(/_$/, '')}_with_${word}`),
        input,
        docOf(context, {}, { lead }),
      );
    }),
  ];
  const contents = offers.flat();
  const hasChoice = inputs.choices.some(({ takesMediaType }) => takesMediaType);
  return extend(operation, {
    identifier: raw(name),
    builder,
    ...results,
    methods,
    setters: inputs.setters,
    siblings,
    mediaTypes: hasChoice
      ? contents.map(({ content }) => codeSpan(content.mediaType)).join(', ')
      : undefined,
    descriptor,
    flatSignature: { positional: inputs.required.map(({ identifier }) => identifier), named: {} },
  });
}

/** A list with the first paragraph of each argument's description. */
function argumentDocs(args: InputView[]): string[] {
  const items = args.flatMap(({ identifier, doc }) => {
    const end = doc.indexOf('');
    const [first, ...rest] = end < 0 ? doc : doc.slice(0, end);
    if (!first || /^([-#|]|\d+[.)] |```)/.test(first)) return [];
    return [
      `- ${codeSpan(identifier.replace('r#', ''))}: ${first}`,
      ...rest.map((line) => `  ${line}`),
    ];
  });
  return items.length > 0 ? ['', ...items] : [];
}

function siblingViews(context: Context, plan: OperationPlan, { error }: Results): SiblingView[] {
  const scope = snakeScope(CALL_MEMBERS);
  const { pagination } = plan.operation;
  const doc = (lead: string) => docOf(context, {}, { lead });
  const typed = (type: string, output: string) =>
    `${runtime(type)}<${output}${error === runtime('Untyped') ? '' : `, ${error}`}>`;
  return plan.methods.flatMap(({ gives, suffix, withResponse, alternative }): SiblingView[] => {
    if (withResponse || !suffix) return [];
    if (gives === 'pages' && pagination) {
      const expression = typed('Pages', context.types.of(pagination.itemType));
      return [
        {
          kind: gives,
          identifier: 'paginated',
          expression,
          doc: doc('Gives the items of every page, as a stream.'),
        },
      ];
    }
    if (gives === 'stream' && plan.stream) {
      const expression = typed('Call', bodyType(context, plan.stream.body));
      return [
        {
          kind: gives,
          identifier: 'stream',
          expression,
          code: 'ask_for_stream()',
          doc: doc('Asks for the reply as a stream.'),
        },
      ];
    }
    if (!alternative) return [];
    const { body } = alternative;
    return [
      {
        kind: 'alternative',
        identifier: scope.claim(snake(suffix)),
        expression: typed('Call', (plan.mayBeEmpty ? optionalType : bodyType)(context, body)),
        code: `ask_for(${plan.alternatives.indexOf(alternative)})`,
        mediaType: body.content.mediaType,
        doc: doc(`Asks for the reply as ${codeSpan(body.content.mediaType)}.`),
      },
    ];
  });
}
