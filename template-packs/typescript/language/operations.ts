import {
  extend,
  type FlatSignature,
  type Operation,
  type OperationPlan,
  pascalCase,
  type Response,
} from 'sdkpress/pack';
import { type ArgumentsView, argumentsView } from './arguments.js';
import type { Context } from './context.js';
import { Descriptor } from './descriptor.js';
import { typeExpression } from './expressions.js';
import { type FlatView, flatLayout, flatPlanOf, flatView } from './flat.js';
import { type MethodView, methodViews } from './methods.js';
import { type Members, runtimeType } from './names.js';
import { bodyAlternatives } from './results.js';
import type { Shapes } from './shapes.js';
import { Code, type Data, expression, literalKey, propertyKey } from './syntax.js';
import type { FieldView } from './types.js';

export interface OperationView extends Operation {
  /** The name of its plain method. */
  identifier: string;
  /** The module that declares its types and its descriptor. */
  module: string;
  /** Absent when it takes nothing. */
  args?: ArgumentsView;
  /** With `arguments: flat`: what its methods take in place of `args`, and what `diff` compares. */
  flat?: FlatView;
  /** @specText */
  flatSignature?: FlatSignature;
  /** One that streams has the type of an item, or of an event's data, as `item`. */
  responses: (Response & FieldView & { item?: string })[];
  responsesIdentifier: string;
  /** The constant that describes it to the runtime. */
  descriptor: {
    identifier: string;
    typeArguments: string;
    fields: DescriptorField[];
  };
  /** The constant that says how it pages. */
  paging?: { identifier: string; expression: string };
  /** Whether it only reads, and gives a value that can be read twice. */
  isCacheable: boolean;
  /** The plain method, then its siblings. */
  methods: MethodView[];
}

export interface EntryView {
  key: string;
  expression: string;
}

export interface DescriptorField extends EntryView {
  /** The parts of one that is an object, such as each status of `responses`. */
  entries: EntryView[];
  /** Whether those need a line each. */
  wraps: boolean;
}

export interface OperationSetting {
  /** The name of its plain method, and the scope that its siblings take theirs from. */
  identifier: string;
  members: Members;
  module: string;
  shapes: Shapes;
}

export function operationView(
  context: Context,
  plan: OperationPlan,
  setting: OperationSetting,
): OperationView {
  const { names } = context;
  const { operation } = plan;
  const stem = pascalCase(operation.uniqueName);
  const args = argumentsView(context, plan, () => names.claim(`${stem}Args`, `${stem}Arguments`));
  const flatPlan = flatPlanOf(context, plan);
  const flat =
    flatPlan &&
    flatView(context, plan, flatPlan, args, () =>
      names.claim(`${stem}Params`, `${stem}Parameters`),
    );
  const responsesIdentifier = names.claim(`${stem}Responses`, `${stem}ResponseMap`);
  const descriptor = new Descriptor(context, setting.shapes, plan);
  const rules = plan.methods.map((method) => descriptor.sibling(method));
  const paging = descriptor.paging();
  const data = descriptor.fields(setting.identifier);
  if (flatPlan) data.flat = flatLayout(context, plan, flatPlan);
  const fields = Object.keys(data)
    .filter((key) => data[key] !== undefined)
    .map((key) => descriptorField(key, data[key] ?? null));
  const pagingName = paging && names.claim(`${operation.uniqueName}Paging`);
  const view: OperationView = extend(operation, {
    identifier: setting.identifier,
    module: setting.module,
    args,
    flat,
    // The options follow, so they move when a first parameter comes.
    flatSignature: flatPlan && {
      ...flatPlan.signature,
      positional: [...flatPlan.signature.positional, ...(flat?.params ? ['params'] : [])],
    },
    responses: plan.responses.map(({ response, body }) => ({
      key: propertyKey(response.status),
      expression: bodyAlternatives(context, body).join(' | '),
      doc: [],
      ...response,
      content: body?.content,
      item: body?.isSequence ? typeExpression(context, body.type) : undefined,
    })),
    responsesIdentifier,
    descriptor: {
      identifier: names.claim(`${operation.uniqueName}Operation`),
      typeArguments: `${args?.identifier ?? runtimeType('NoArgs')}, ${responsesIdentifier}`,
      fields,
    },
    paging: pagingName
      ? { identifier: pagingName, expression: expression(paging, 0, pagingName.length + 20) }
      : undefined,
    isCacheable: plan.isCacheable,
    methods: [],
  });
  view.methods = methodViews(context, plan, view, setting.members, rules);
  return view;
}

function descriptorField(key: string, data: Data): DescriptorField {
  const isObject =
    typeof data === 'object' && data && !Array.isArray(data) && !(data instanceof Code);
  const entries = Object.entries(isObject ? data : {}).flatMap(([name, value]) => {
    const label = literalKey(name);
    return value === undefined
      ? []
      : { key: label, expression: expression(value, 4, label.length + 6) };
  });
  const whole = expression(data, 2, key.length + 4);
  return { key, expression: whole, entries, wraps: entries.length > 0 && whole.includes('\n') };
}
