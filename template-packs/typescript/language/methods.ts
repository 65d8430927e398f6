import {
  imported,
  type MethodPlan,
  type Operation,
  type OperationPlan,
  width,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { typeExpression } from './expressions.js';
import type { FlatView } from './flat.js';
import { type Members, runtimeType, runtimeValue } from './names.js';
import type { OperationView } from './operations.js';
import { bodyAlternatives, resultExpression, streamItem } from './results.js';
import { COLUMNS, type Data, expression, quote } from './syntax.js';

export interface MethodView {
  kind: 'call' | 'paginate' | 'stream' | 'alternative';
  identifier: string;
  /** What follows the plain method's name, such as `Paginated` or `AsPdf`. */
  suffix: string;
  /** The operation that it calls. */
  operation: Operation;
  doc: string[];
  /** The type of its first argument, and whether that may be left out. */
  argsExpression: string;
  argsRequired: boolean;
  /** With `arguments: flat`: what it takes before its options, and what it makes of that. */
  flat?: { parameters: string[]; args: string };
  returns: string;
  /** What it resolves to, or the type of one of its items. */
  value: string;
  /** Whether its signature needs several lines. */
  wraps: boolean;
  /** The constant that describes its operation. */
  descriptor: string;
  /** For a sibling: what tells the runtime how to page, or what to decode. */
  rule?: string;
  /** Its name as a literal, where the runtime cannot tell that from its kind. */
  nameLiteral?: string;
  /** All that it passes to the runtime. */
  callArguments: string[];
  /** Whether those need a line each. */
  callWraps: boolean;
}

/** What differs between the plain method and its siblings. */
interface Flavour extends Pick<MethodView, 'kind' | 'value' | 'doc' | 'rule'> {
  wrapper: string;
}

export function methodViews(
  context: Context,
  plan: OperationPlan,
  view: OperationView,
  members: Members,
  rules: (Data | undefined)[],
): MethodView[] {
  const { identifier: plain, args, module } = view;
  const localType = (name: string): string => imported(name, module, `type ${name}`);
  const argsExpression = args ? localType(args.identifier) : runtimeType('NoArgs');
  const argsRequired = args?.required ?? false;
  const descriptor = imported(view.descriptor.identifier, module);
  const flat = view.flat && flatMethod(view.flat, descriptor, localType);
  return plan.methods.map((method, at) => {
    const { kind, wrapper, value, doc, rule } = flavourOf(context, plan, method, view, rules[at]);
    const { suffix } = method;
    const identifier = suffix ? members.claim(plain + suffix) : plain;
    const returns = `${runtimeType(wrapper)}<${value}, ${localType(view.responsesIdentifier)}>`;
    const taken = flat?.parameters.join(', ') ?? `args?: ${argsExpression}`;
    const signature = `  ${identifier}(${taken}, options?: RequestOptions): ${returns} {`;
    const isImplied = identifier === plain + suffix && kind !== 'alternative';
    const nameLiteral = isImplied ? undefined : quote(identifier);
    const callArguments = [descriptor, rule, flat?.args ?? 'args', 'options', nameLiteral].filter(
      (argument) => argument !== undefined,
    );
    return {
      kind,
      identifier,
      suffix,
      operation: plan.operation,
      doc,
      argsExpression,
      argsRequired,
      flat,
      returns,
      value,
      wraps: width(signature) - Number(argsRequired && !flat) > COLUMNS,
      descriptor,
      rule,
      nameLiteral,
      callArguments,
      callWraps: width(`    return this._${kind}(${callArguments.join(', ')});`) > COLUMNS,
    };
  });
}

function flatMethod(
  { positional, params }: FlatView,
  descriptor: string,
  localType: (name: string) => string,
): MethodView['flat'] {
  const given = [
    descriptor,
    params ? 'params' : '{}',
    ...positional.map(({ identifier }) => identifier),
  ];
  return {
    parameters: [
      ...positional.map(({ identifier, expression: type }) => `${identifier}: ${type}`),
      ...(params ? [`params${params.required ? '' : '?'}: ${localType(params.identifier)}`] : []),
    ],
    args:
      params || positional.length > 0
        ? `${runtimeValue('fromFlatArguments')}(${given.join(', ')})`
        : '{}',
  };
}

function flavourOf(
  context: Context,
  plan: OperationPlan,
  { gives, alternative }: MethodPlan,
  view: OperationView,
  decoded?: Data,
): Flavour {
  const { identifier: plain, pagination, paging, deprecated, module } = view;
  const note = (text: string): string[] => docOf(context, { deprecated }, text);
  if (gives === 'pages' && pagination && paging) {
    return {
      kind: 'paginate',
      wrapper: 'Paginated',
      value: typeExpression(context, pagination.itemType),
      doc: note(`Every item of \`${plain}\`. Pages are fetched as the loop needs them.`),
      rule: imported(paging.identifier, module),
    };
  }
  const rule = decoded && expression(decoded, 0, -Infinity);
  if (alternative && rule) {
    return {
      kind: 'alternative',
      wrapper: 'ApiAlternativePromise',
      value: bodyAlternatives(context, alternative.body).join(' | '),
      doc: note(`Like \`${plain}\`, with the answer as \`${alternative.body.content.mediaType}\`.`),
      rule,
    };
  }
  if (plan.stream && rule) {
    return {
      kind: 'stream',
      wrapper: 'StreamPromise',
      value: streamItem(context, plan.stream.body),
      doc: note(`Like \`${plain}\`, with the answer as a stream.`),
      rule,
    };
  }
  const value = resultExpression(context, plan);
  return { kind: 'call', wrapper: 'ApiPromise', value, doc: docOf(context, view) };
}
