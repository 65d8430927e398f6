import { fits, NameScope, type Operation, type Parameter, type Response } from 'sdkpress/pack';
import {
  type Context,
  call,
  dictionary,
  list,
  methodDocstring,
  optionalPrimitive,
  quote,
  type Scope,
  unionExpression,
  unionMembers,
} from 'sdkpress/python';
import { contentDescriptor, jsonLiteral, lazyType, receivedTypes, sentTypes } from './contents.js';
import { replyClass } from './replies.js';
import { server } from './symbols.js';

export interface RouteView {
  /** The name of the handler's method. */
  identifier: string;
  args: { identifier: string; expression: string }[];
  /** The union of the replies that the handler may return. */
  returns: string;
  doc: string[];
  /** The arguments of the `Operation` that the router is given. */
  descriptor: string[];
}

export function routeView(
  context: Context,
  operation: Operation,
  identifier: string,
  scope: Scope,
): RouteView {
  const { method, path, fixedQuery, body, responses } = operation;
  const names = new NameScope({ reserved: body ? ['body'] : [], separator: '_' });
  const parameters = operation.parameters.map((own) => {
    const wanted = context.names.snake(own.name, 'param');
    const fallback = defaultOf(context, own);
    const types = unionMembers(context, own.type, scope);
    return {
      identifier: names.claim(wanted, `${wanted}_${own.in}`),
      expression: unionExpression(own.required || fallback ? types : [...types, 'None']),
      description: own.description,
      descriptor: parameterDescriptor(context, own, fallback),
    };
  });
  const args = parameters.map(({ identifier, expression }) => ({ identifier, expression }));
  if (body) {
    const types = body.contents.flatMap((own) => receivedTypes(context, own, scope));
    args.push({
      identifier: 'body',
      expression: unionExpression(body.required ? types : [...types, 'None']),
    });
  }
  const requirements = operation.security.map(
    (own) => dictionary(own.map(({ scheme, scopes }) => [scheme, list(scopes.map(quote))])) ?? '{}',
  );
  const named = {
    fixed_query: optionalPrimitive(fixedQuery),
    security: requirements.length > 0 ? list(requirements) : undefined,
    parameters: dictionary(parameters.map((own) => [own.identifier, own.descriptor])),
    body: body && list(body.contents.map((own) => contentDescriptor(context, own))),
    body_required: optionalPrimitive(body?.required || undefined),
    responses: dictionary(responses.map((own) => [own.status, answerDescriptor(context, own)])),
  };
  const replies = responses.map((own) => {
    const types = contentsOf(own).flatMap((content) => sentTypes(context, content, scope));
    return `${replyClass(own.status)}[${unionExpression(types) || 'None'}]`;
  });
  return {
    identifier,
    args,
    returns: replies.join(' | '),
    doc: methodDocstring(context, operation, parameters),
    descriptor: [
      ...[identifier, method, path].map(quote),
      ...Object.entries(named).flatMap(([key, value]) => (value ? `${key}=${value}` : [])),
    ],
  };
}

function contentsOf({ content, alternatives: others }: Response): Response['alternatives'] {
  return content ? [content, ...others] : others;
}

function defaultOf({ index }: Context, own: Parameter): string | undefined {
  const value = own.default ?? null;
  return !own.required && value !== null && fits(value, own.type, index)
    ? jsonLiteral(value)
    : undefined;
}

function parameterDescriptor(context: Context, own: Parameter, fallback?: string): string {
  const usual = own.in === 'path' || own.in === 'header' ? 'simple' : 'form';
  const isJson = own.content?.format === 'json';
  return call(server('Parameter'), [quote(own.name), quote(own.in), lazyType(context, own.type)], {
    required: optionalPrimitive((own.required && own.in !== 'path') || undefined),
    style: optionalPrimitive(own.style === usual ? undefined : own.style),
    explode: optionalPrimitive(own.explode === (own.style === 'form') ? undefined : own.explode),
    json: optionalPrimitive(isJson || undefined),
    default: fallback,
  });
}

function answerDescriptor(context: Context, response: Response): string {
  const contents = contentsOf(response).map((own) => contentDescriptor(context, own));
  const required = response.headers.filter((own) => own.required).map(({ name }) => quote(name));
  return call(server('Answer'), contents, {
    headers: required.length > 0 ? list(required) : undefined,
  });
}
