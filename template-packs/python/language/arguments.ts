import {
  type BodyPlan,
  type ClientPlan,
  type ContentPlan,
  imported,
  type OperationPlan,
  type Parameter,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context, Scope } from './context.js';
import { alternatives, literals, modelName, union } from './expressions.js';
import { builtin, core } from './symbols.js';

/** A keyword argument of a method. */
export interface ArgumentView {
  identifier: string;
  expression: string;
  /** Its default. Absent when it is required. */
  initial?: string;
  description?: string;
  /** The parameter that it sets, unless it is `body`, `content_type` or `request_options`. */
  parameter?: Parameter;
  /**
   * With `arguments: flat`: the key of the body that it sets.
   * @specText
   */
  field?: string;
}

const OURS = ['body', 'content_type', 'request_options', 'raise_for_status', 'client', 'kwargs'];

/** The keyword of each parameter, in the order of the plan's. */
export function parameterNames(
  context: Context,
  client: ClientPlan,
  plan: OperationPlan,
): string[] {
  return client.argumentNames(plan, {
    ...spellingOf(context),
    reserved: reservedNames(context, plan),
  });
}

export function spellingOf({ names }: Context) {
  return {
    name: (wireName: string): string => names.snake(wireName, 'param'),
    withLocation: (name: string, location: string): string =>
      `${name.replace(/_$/, '')}_${location}`,
    separator: '_',
  };
}

export function reservedNames({ options }: Context, plan: OperationPlan): string[] {
  return OURS.filter(
    (name) =>
      (plan.body || (name !== 'body' && name !== 'content_type')) &&
      (options.functions || name !== 'client'),
  );
}

/** The required ones first. */
export function argumentViews(
  context: Context,
  { parameters, body }: OperationPlan,
  identifiers: string[],
  scope: Scope,
): ArgumentView[] {
  const views = parameters.map(({ parameter, required }, at): ArgumentView => {
    const [identifier = '', { description }] = [identifiers[at], parameter];
    const members = accepted(context, parameter.type, scope);
    return required
      ? { identifier, expression: union(members), description, parameter }
      : {
          identifier,
          expression: union([...members, 'None']),
          initial: 'None',
          description,
          parameter,
        };
  });
  views.push(...(body ? bodyArguments(context, body, scope) : []), {
    identifier: 'request_options',
    expression: `${core('RequestOptions')} | None`,
    initial: 'None',
  });
  return [...views.filter(({ initial }) => !initial), ...views.filter(({ initial }) => initial)];
}

function bodyArguments(context: Context, plan: BodyPlan, scope: Scope): ArgumentView[] {
  const { contents, required, description, isNullable, takesMediaType } = plan;
  const members = bodyMembers(context, contents, scope);
  const [absent, initial] = isNullable ? [core('NotGiven'), core('NOT_GIVEN')] : ['None', 'None'];
  const body: ArgumentView = required
    ? { identifier: 'body', expression: union(members), description }
    : { identifier: 'body', expression: union([...members, absent]), initial, description };
  if (!takesMediaType) return [body];
  const mediaTypes = contents.map(({ content }) => content.mediaType);
  const hasRange = contents.some(({ range }) => range !== undefined);
  const choices = hasRange ? [builtin('str', scope)] : literals(mediaTypes, scope);
  const expression = union([...choices, 'None']);
  return [body, { identifier: 'content_type', expression, initial: 'None' }];
}

function bodyMembers(context: Context, contents: ContentPlan[], scope: Scope): string[] {
  const { widening } = context;
  const values = contents.filter(({ kind, isSequence }) => kind !== 'bytes' && !isSequence);
  const types = values.map(({ type }) => type);
  const each = (some: ContentPlan[]): string[] =>
    some.flatMap((content) => contentMembers(context, content, scope));
  if (!widening || !types.some((type) => widening.widens(type))) return each(contents);
  // These go together, as the lists among them may have to become one.
  const others = contents.filter((content) => !values.includes(content));
  return [...widening.members(types, scope), ...each(others)];
}

function contentMembers(
  context: Context,
  { kind, isSequence, type }: ContentPlan,
  scope: Scope,
): string[] {
  if (kind === 'bytes') return [core('BinaryBody')];
  if (!isSequence) return accepted(context, type, scope);
  const item = union(
    context.widening?.members([type], scope) ?? alternatives(context, type, scope),
  );
  const iterable = imported('Iterable', 'collections.abc');
  return [`${iterable}[${kind === 'events' ? `${core('ServerSentEvent')}[${item}]` : item}]`];
}

/** Where a request form is wanted, the received form will do too. */
export function accepted(context: Context, use: TypeUse, scope: Scope): string[] {
  if (context.widening?.widens(use)) return context.widening.members([use], scope);
  const members = alternatives(context, use, scope);
  const type = use.kind === 'ref' ? context.index.get(use.id) : undefined;
  if (type?.inputOf === undefined || context.mappings.ofSchema(type)) return members;
  return [...members, modelName(context, type.inputOf, scope)];
}
