import {
  constantCase,
  type Operation,
  type Parameter,
  type ParameterStyle,
  type Server,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { call, named, quote, stringList } from './syntax.js';

/** The columns before a statement in an operation's description. */
const MARGIN = 12;

/** One call to the runtime's `OperationBuilder`. */
export interface Statement {
  code: string;
  /** The statements in the block after it. */
  block: Statement[];
}

export function statement(callee: string, args: string[]): Statement {
  return { code: call(callee, args, MARGIN), block: [] };
}

interface Styled {
  style: ParameterStyle | 'json';
  explode?: boolean;
  allowReserved?: boolean;
}

/** The arguments for whatever differs from the runtime's defaults. */
export function styleArguments(
  { layout }: Context,
  { style, explode, allowReserved }: Styled,
  usual?: ParameterStyle,
): string[] {
  const explodes = style === 'form' || style === 'cookie';
  const matters = explode !== undefined && explode !== explodes && style !== 'deepObject';
  return [
    ...(style === usual ? [] : [`${layout.runtime('ParameterStyle')}.${constantCase(style)}`]),
    ...named({ explode: matters && String(explode), allowReserved: allowReserved && 'true' }),
  ];
}

export function parameterStatement(
  context: Context,
  parameter: Parameter,
  identifier: string,
): Statement {
  const { in: place, name, content, style, explode, allowReserved } = parameter;
  const type = content?.type ?? parameter.type;
  const value = context.types.isPlain(type)
    ? identifier
    : `encoded(${identifier}, ${context.types.nonNullSerializer(type)})`;
  const usual = place === 'query' || place === 'cookie' ? 'form' : 'simple';
  const rule: Styled = content
    ? { style: content.format === 'json' ? 'json' : usual }
    : { style, explode, allowReserved: allowReserved && place !== 'header' };
  if (place !== 'querystring')
    return statement(place, [quote(name), value, ...styleArguments(context, rule, usual)]);
  if (!content || content.format === 'form') return statement('formQuery', [value]);
  return statement('textQuery', [value, ...styleArguments(context, rule, usual)]);
}

export function serverTemplate(
  { layout }: Context,
  { url, variables }: Pick<Server, 'url' | 'variables'>,
): string {
  const defaults = variables.map((own) => `${quote(own.name)} to ${quote(own.default)}`);
  return call(layout.runtime('ServerTemplate'), [quote(url), ...defaults], MARGIN + 12);
}

/** What an operation says beside its parameters, body and responses. */
export function settingStatements(
  context: Context,
  { fixedQuery, server, stream }: Operation,
  security?: string[][],
): Statement[] {
  const statements: Statement[] = [];
  if (fixedQuery) statements.push(statement('fixedQuery', [quote(fixedQuery)]));
  if (server) statements.push(statement('server', [serverTemplate(context, server)]));
  if (security) statements.push(statement('security', security.map(stringList)));
  if (stream?.flag !== undefined) statements.push(statement('streamFlag', [quote(stream.flag)]));
  return statements;
}
