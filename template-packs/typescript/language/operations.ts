import {
  type Content,
  extend,
  imported,
  type Operation,
  pascalCase,
  type Response,
  width,
} from 'sdkpress/pack';
import { type ArgumentsView, argumentsView } from './arguments.js';
import type { Context } from './context.js';
import { Descriptor, decodedContent, isStream } from './descriptor.js';
import { docOf } from './docs.js';
import { alternatives, typeExpression } from './expressions.js';
import { type Members, runtimeType } from './names.js';
import type { Shapes } from './shapes.js';
import { COLUMNS, type Data, expression, propertyKey, quote } from './syntax.js';
import type { FieldView } from './types.js';

export interface OperationView extends Operation {
  /** The name of its plain method. */
  identifier: string;
  /** The module that declares its types and its descriptor. */
  module: string;
  /** Absent when it takes nothing. */
  args?: ArgumentsView;
  /** One that streams has the type of an item, or of an event's data, as `item`. */
  responses: (Response & FieldView & { item?: string })[];
  responsesIdentifier: string;
  /** The constant that describes it to the runtime. */
  descriptor: {
    identifier: string;
    typeArguments: string;
    fields: { key: string; expression: string }[];
  };
  /** The constant that says how it pages. */
  paging?: { identifier: string; expression: string };
  /** The plain method, then its siblings. */
  methods: MethodView[];
}

export interface MethodView {
  kind: 'call' | 'paginate' | 'stream';
  identifier: string;
  doc: string[];
  /** The type of its first argument, and whether that may be left out. */
  argsExpression: string;
  argsRequired: boolean;
  returns: string;
  /** What it resolves to, or the type of one of its items. */
  value: string;
  /** Whether its signature needs several lines. */
  wraps: boolean;
  /** What it passes to the runtime. */
  callArguments: string[];
  callWraps: boolean;
}

export interface OperationSetting {
  /** The name of its plain method, and the scope that its siblings take theirs from. */
  identifier: string;
  members: Members;
  module: string;
  shapes: Shapes;
  /** Absent where the API's usual security applies. */
  security?: Data;
}

export function operationView(
  context: Context,
  operation: Operation,
  setting: OperationSetting,
): OperationView {
  const { names } = context;
  const stem = pascalCase(operation.uniqueName);
  const args = argumentsView(context, operation, () =>
    names.claim(`${stem}Args`, `${stem}Arguments`),
  );
  const responsesIdentifier = names.claim(`${stem}Responses`, `${stem}ResponseMap`);
  const descriptor = new Descriptor(context, setting.shapes, operation);
  const [stream, paging] = [descriptor.stream(), descriptor.paging()];
  const data = descriptor.fields(setting.identifier, setting.security);
  const fields = Object.keys(data)
    .filter((key) => data[key] !== undefined)
    .map((key) => ({ key, expression: expression(data[key] ?? null, 2, key.length + 4) }));
  const pagingName = paging && names.claim(`${operation.uniqueName}Paging`);
  const view: OperationView = extend(operation, {
    identifier: setting.identifier,
    module: setting.module,
    args,
    responses: operation.responses.map((response) => {
      const content = decodedContent(response);
      return {
        key: propertyKey(response.status),
        expression: resultAlternatives(context, content).join(' | '),
        doc: [],
        ...response,
        content,
        item: content && isStream(content) ? typeExpression(context, content.type) : undefined,
      };
    }),
    responsesIdentifier,
    descriptor: {
      identifier: names.claim(`${operation.uniqueName}Operation`),
      typeArguments: `${args?.identifier ?? runtimeType('NoArgs')}, ${responsesIdentifier}`,
      fields,
    },
    paging: pagingName
      ? { identifier: pagingName, expression: expression(paging, 0, pagingName.length + 20) }
      : undefined,
    methods: [],
  });
  view.methods = methodsOf(context, view, setting.members, stream);
  return view;
}

function resultAlternatives(context: Context, content: Content | undefined): string[] {
  if (!content) return ['undefined'];
  if (content.format === 'binary') return [runtimeType('Download')];
  if (isStream(content)) return [`${runtimeType('ItemStream')}<${streamItem(context, content)}>`];
  return alternatives(context, content.type);
}

function streamItem(context: Context, { format, type }: Content): string {
  const item = typeExpression(context, type);
  return format === 'sse' ? `${runtimeType('ServerSentEvent')}<${item}>` : item;
}

function methodsOf(
  context: Context,
  view: OperationView,
  members: Members,
  streamRule?: Data,
): MethodView[] {
  const { identifier: plain, args, responses, pagination, paging, stream, deprecated } = view;
  const ownType = (name: string): string => imported(name, view.module, `type ${name}`);
  const method = (
    kind: MethodView['kind'],
    suffix: string,
    wrapper: string,
    value: string,
    doc: string[],
    rule?: string,
  ): MethodView => {
    const identifier = suffix ? members.claim(plain + suffix) : plain;
    const argsExpression = args ? ownType(args.identifier) : runtimeType('NoArgs');
    const returns = `${runtimeType(wrapper)}<${value}, ${ownType(view.responsesIdentifier)}>`;
    const signature = `  ${identifier}(args?: ${argsExpression}, options?: RequestOptions): ${returns} {`;
    const ownName = identifier === plain + suffix ? [] : [quote(identifier)];
    const callArguments = [
      imported(view.descriptor.identifier, view.module),
      ...(rule ? [rule] : []),
      'args',
      'options',
      ...ownName,
    ];
    const call = `    return this._${kind}(${callArguments.join(', ')});`;
    const argsRequired = args?.required ?? false;
    const wraps = width(signature) - Number(argsRequired) > COLUMNS;
    return {
      kind,
      identifier,
      doc,
      argsExpression,
      argsRequired,
      returns,
      value,
      wraps,
      callArguments,
      callWraps: width(call) > COLUMNS,
    };
  };

  const inner = context.envelopes.get(view.id);
  const results = responses
    .filter(({ success, content }) => success && !(inner && content))
    .flatMap(({ content }) => resultAlternatives(context, content));
  for (const { type, required } of inner ?? []) {
    results.unshift(...alternatives(context, type), ...(required ? [] : ['undefined']));
  }
  const value = results.includes('unknown') ? 'unknown' : [...new Set(results)].join(' | ');
  const methods = [
    method('call', '', 'ApiPromise', value === 'undefined' ? 'void' : value, docOf(context, view)),
  ];
  if (pagination && paging) {
    const doc = docOf(
      context,
      { deprecated },
      `Every item of \`${plain}\`. Pages are fetched as the loop needs them.`,
    );
    const item = typeExpression(context, pagination.itemType);
    methods.push(
      method(
        'paginate',
        'Paginated',
        'Paginated',
        item,
        doc,
        imported(paging.identifier, view.module),
      ),
    );
  }
  if (stream && streamRule) {
    const doc = docOf(context, { deprecated }, `Like \`${plain}\`, with the answer as a stream.`);
    const item = streamItem(context, stream.content);
    methods.push(
      method('stream', 'Stream', 'StreamPromise', item, doc, expression(streamRule, 0, -Infinity)),
    );
  }
  return methods;
}
