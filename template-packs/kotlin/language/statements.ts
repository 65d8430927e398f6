import {
  constantCase,
  type OperationPlan,
  type ParameterPlan,
  type ParameterStyle,
  type ServerPlan,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { type CallView, call, callParts, named, quote, stringList } from './syntax.js';

/** The columns before a statement in an operation's description. */
const MARGIN = 12;

/** One call to the runtime's `OperationBuilder`, or a condition around some. */
export interface Statement {
  call?: CallView;
  condition?: string;
  /** Either of those, whole. */
  code: string;
  /** The statements in the block after it. */
  block: Statement[];
}

export function statement(callee: string, args: string[], block: Statement[] = []): Statement {
  const { call, code } = callParts(callee, args, MARGIN);
  return { call, code, block };
}

export function conditional(condition: string, block: Statement[]): Statement {
  return { condition, code: `if (${condition})`, block };
}

interface Styled {
  style?: ParameterStyle | 'json';
  explode?: boolean;
  allowReserved?: boolean;
}

/** The arguments for whatever is given. */
export function styleArguments(
  { layout }: Context,
  { style, explode, allowReserved }: Styled,
): string[] {
  return [
    ...(style ? [`${layout.runtime('ParameterStyle')}.${constantCase(style)}`] : []),
    ...named({ explode: explode?.toString(), allowReserved: allowReserved && 'true' }),
  ];
}

export function parameterStatement(
  context: Context,
  { parameter, type, content, style, explode, allowsEmpty, onClient }: ParameterPlan,
  identifier: string,
): Statement {
  const { in: place, name, allowReserved, multiSegment } = parameter;
  const given = context.types.isPlain(type)
    ? identifier
    : `encoded(${identifier}, ${context.types.nonNullSerializer(type)})`;
  const value = onClient
    ? `${given} ?: http.parameter(${quote(onClient.key)}${onClient.required ? ', required = true' : ''})`
    : given;
  const rule: Styled = content
    ? { style: content.codec === 'json' ? 'json' : undefined }
    : { style, explode, allowReserved: allowReserved && place !== 'header' };
  const pathRule = named({
    multiSegment: multiSegment && 'true',
    allowEmpty: allowsEmpty && 'true',
  });
  if (place !== 'querystring')
    return statement(place, [quote(name), value, ...styleArguments(context, rule), ...pathRule]);
  if (!content || content.codec === 'form') return statement('formQuery', [value]);
  return statement('textQuery', [value, ...styleArguments(context, rule)]);
}

export function serverTemplate({ layout }: Context, { url, variables }: ServerPlan): string {
  const defaults = variables.map((own) => `${quote(own.name)} to ${quote(own.default)}`);
  return call(layout.runtime('ServerTemplate'), [quote(url), ...defaults], MARGIN + 12);
}

/** What an operation says beside its parameters, body and responses. */
export function settingStatements(
  context: Context,
  { operation: { fixedQuery, server }, defaultServer, security, stream }: OperationPlan,
): Statement[] {
  const statements: Statement[] = [];
  if (fixedQuery) statements.push(statement('fixedQuery', [quote(fixedQuery)]));
  if (server) statements.push(statement('server', [serverTemplate(context, server)]));
  if (defaultServer)
    statements.push(statement('defaultServer', [serverTemplate(context, defaultServer)]));
  if (security) statements.push(statement('security', security.map(stringList)));
  if (stream?.flag !== undefined) statements.push(statement('streamFlag', [quote(stream.flag)]));
  return statements;
}
