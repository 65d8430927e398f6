import { camelCase, type FlatPlan, NameScope, type OperationPlan, pascalCase } from 'sdkpress/pack';
import { type ArgumentField, type ArgumentsView, bodyExpression } from './arguments.js';
import type { Context } from './context.js';
import { LOCATIONS } from './descriptor.js';
import { TAKEN_ARGUMENTS } from './names.js';
import { type Data, propertyKey, table } from './syntax.js';
import { fieldView, keyOf } from './types.js';

/** A method's arguments with `arguments: flat`. */
export interface FlatView {
  /** The path values that come first. `key` is each one's among a hook's arguments. */
  positional: { identifier: string; key: string; expression: string }[];
  /** The type of the object that follows them. Absent when it would have no key. */
  params?: {
    identifier: string;
    required: boolean;
    fields: ArgumentField[];
    /** The type whose keys it has too: the body's. */
    base?: string;
    /** When media types take different types: the `contentType` and `body` of each choice. */
    choices: ArgumentField[][];
  };
}

export function flatPlanOf(
  context: Context,
  plan: OperationPlan,
): ReturnType<Context['plan']['flat']> {
  const { options, mappings } = context;
  if (options.arguments !== 'flat') return undefined;
  const reserved = plan.body?.takesMediaType ? ['contentType'] : [];
  const keys = new Map(
    plan.parameters.map(({ parameter }) => [parameter.name, keyOf(context, parameter)]),
  );
  return context.plan.flat(plan, {
    name: (wireName) => keys.get(wireName) ?? wireName,
    withLocation: (name, location) =>
      options.casing === 'camel' ? name + pascalCase(location) : `${name}_${location}`,
    reserved,
    // The body's own type is part of the arguments', so none of its keys can be renamed.
    fields(object) {
      const names = object.properties.map(({ name }) => name);
      return mappings.ofSchema(object) || names.some((name) => reserved.includes(name))
        ? undefined
        : names;
    },
  });
}

export function flatView(
  context: Context,
  plan: OperationPlan,
  { parameters, object, fields }: FlatPlan,
  args: ArgumentsView | undefined,
  identifier: () => string,
): FlatView {
  const scope = new NameScope({ reserved: TAKEN_ARGUMENTS });
  const views = parameters.map(({ plan: own, name, isPositional }) => {
    const { expression, required, doc } = fieldView(context, own);
    return { isPositional, name, field: { key: propertyKey(name), expression, required, doc } };
  });
  const isOurs = ({ key }: ArgumentField): boolean =>
    key === 'contentType' || (key === 'body' && !object);
  const named = [
    ...views.flatMap(({ isPositional, field }) => (isPositional ? [] : field)),
    ...(args?.fields.filter(isOurs) ?? []),
  ];
  const [content] = plan.body?.contents ?? [];
  const type = object && content && { ...content, type: { kind: 'ref', id: object.id } as const };
  const whole = type && bodyExpression(context, type, plan.stream?.flag);
  const choices = object ? [] : (args?.choices ?? []);
  return {
    positional: views
      .filter(({ isPositional }) => isPositional)
      .map(({ name, field: { key, expression } }) => {
        const wanted = camelCase(name).replace(/^(?=\d|$)/, 'value');
        return { identifier: scope.claim(wanted, `${wanted}Value`), key, expression };
      }),
    params:
      named.length > 0 || plan.body
        ? {
            identifier: identifier(),
            required: [
              ...named,
              ...fields,
              ...choices.flat().filter(({ key }) => key === 'body'),
            ].some(({ required }) => required),
            fields: named,
            base: whole && (plan.body?.required ? whole : `Partial<${whole}>`),
            choices,
          }
        : undefined,
  };
}

/** What tells the runtime where each goes. */
export function flatLayout(
  context: Context,
  { body }: OperationPlan,
  { parameters, object }: FlatPlan,
): Data | undefined {
  const within = (location: string): FlatPlan['parameters'] =>
    parameters.filter(({ plan }) => plan.parameter.in === location);
  const positional = parameters.filter(({ isPositional }) => isPositional);
  // A hook passes all of its arguments on, so the positional ones are listed too.
  const places = LOCATIONS.map(([location, place]): [string, Data | undefined] => {
    const names = within(location).map(({ plan, name }) => {
      const key = keyOf(context, plan.parameter);
      return key === name ? name : [name, key];
    });
    return [place, names.length > 0 ? names : undefined];
  });
  return table([
    [
      'positional',
      positional.length > 0
        ? positional.map(({ plan }) => keyOf(context, plan.parameter))
        : undefined,
    ],
    ['places', table(places)],
    [
      'whole',
      table([
        ...within('querystring').map(({ name }): [string, Data] => [name, 'querystring']),
        ['contentType', body?.takesMediaType ? 'contentType' : undefined],
        ['body', body && !object ? 'body' : undefined],
      ]),
    ],
    ['fields', object && (body?.required ? 'required' : 'optional')],
  ]);
}
