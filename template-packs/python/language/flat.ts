import type { ClientPlan, FlatPlan, OperationPlan } from 'sdkpress/pack';
import { type ArgumentView, accepted, reservedNames, spellingOf } from './arguments.js';
import type { Context, Scope } from './context.js';
import type { DescriptorField } from './descriptor.js';
import { union } from './expressions.js';
import { core, modeling } from './symbols.js';
import { dictionary, quote } from './syntax.js';

export function flatPlanOf(
  context: Context,
  client: ClientPlan,
  plan: OperationPlan,
): ReturnType<ClientPlan['flat']> {
  const { names, mappings, options } = context;
  if (options.arguments !== 'flat') return undefined;
  const isFree = (name: string): boolean =>
    name === 'body' || (name === 'content_type' && !plan.body?.takesMediaType);
  return client.flat(plan, {
    ...spellingOf(context),
    reserved: ['self', ...reservedNames(context, plan).filter((name) => !isFree(name))],
    fields: (object) =>
      mappings.ofSchema(object)
        ? undefined
        : names.fields(object.properties.map(({ name }) => name)),
  });
}

/** The usual arguments with the body's fields in its place, and the path values apart. */
export function flatArguments(
  context: Context,
  { parameters, object, fields }: FlatPlan,
  usual: ArgumentView[],
  scope: Scope,
): { positional: ArgumentView[]; args: ArgumentView[] } {
  const isPositional = ({ parameter }: ArgumentView): boolean =>
    parameters.some((own) => own.isPositional && own.plan.parameter === parameter);
  const ofFields = fields.map(({ property, name: identifier, required }): ArgumentView => {
    const { type, description, name: field } = property;
    const isFile = context.index.resolve(type).kind === 'binary';
    const members = [...accepted(context, type, scope), ...(isFile ? [modeling('FileTuple')] : [])];
    // The model fills in a constant.
    if (required && context.index.values(type)?.length !== 1)
      return { identifier, expression: union(members), description, field };
    const takesNull = type.nullable || context.index.resolve(type).kind === 'any';
    const [absent, initial] = takesNull ? [core('NotGiven'), core('NOT_GIVEN')] : ['None', 'None'];
    return { identifier, expression: union([...members, absent]), initial, description, field };
  });
  const args = usual
    .filter((own) => !isPositional(own))
    .flatMap((own) => (object && own.identifier === 'body' && !own.parameter ? ofFields : own));
  return {
    positional: usual.filter(isPositional),
    args: [...args.filter(({ initial }) => !initial), ...args.filter(({ initial }) => initial)],
  };
}

/** What tells the runtime which arguments make up the body. */
export function fieldsDescriptor(
  { index }: Context,
  { body }: OperationPlan,
  { object, fields }: FlatPlan,
): DescriptorField[] {
  if (!object) return [];
  const entries = fields.map(({ name, property: { name: key, type } }): [string, string] => {
    const takesNull = type.nullable || index.resolve(type).kind === 'any';
    return [name, `(${quote(key)}, ${takesNull ? 'True' : 'False'})`];
  });
  return [
    {
      key: 'fields',
      expression: dictionary(entries) ?? '{}',
      entries:
        entries.length > 0
          ? entries.map(([name, expression]) => ({ key: quote(name), expression }))
          : undefined,
    },
    ...(body?.required ? [] : [{ key: 'optional_body', expression: 'True' }]),
  ];
}
