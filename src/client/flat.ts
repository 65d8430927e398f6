import type { ObjectType, Property } from '../model/type-model.js';
import type { ResolvedType, TypeIndex } from '../model/uses.js';
import { NameScope } from '../names/name-scope.js';
import { type ArgumentSpelling, nameArguments } from './arguments.js';
import type { ClientOptions } from './options.js';
import type { OperationPlan, ParameterPlan } from './plan-model.js';
import type { ClientPolicy } from './policy.js';

/** A method's arguments with `arguments: flat`. */
export interface FlatPlan {
  /** One for each of the operation's parameters, in their order. */
  parameters: { plan: ParameterPlan; name: string; isPositional: boolean }[];
  /** The object whose fields are arguments. Absent where there is no body, or it stays `body`. */
  object?: ObjectType;
  fields: { property: Property; name: string; required: boolean }[];
}

/** What `diff` compares of flat arguments. */
export interface FlatSignature {
  /** What each argument that is given by position is, in order. */
  positional: string[];
  /** The name of each other one, by its place and its name on the wire: `query limit`. */
  named: Record<string, string>;
}

export interface FlatSpelling extends Omit<ArgumentSpelling, 'withLocation'> {
  withLocation(name: string, location: ParameterPlan['parameter']['in'] | 'body'): string;
  /** The names of an object's fields, or nothing if the language cannot make arguments of them. */
  fields(object: ObjectType): string[] | undefined;
}

/** A body's field keeps its name against a parameter, which then takes its location as a suffix. */
export function planFlat(
  plan: OperationPlan,
  spelling: FlatSpelling,
  index: TypeIndex,
  { pathArguments = 'all' }: ClientOptions,
  policy: ClientPolicy,
): FlatPlan {
  const candidate = soleObject(plan, index);
  const wanted = candidate && spelling.fields(candidate);
  const object = wanted && candidate;
  const reserved = [...spelling.reserved, ...(plan.body && !object ? ['body'] : [])];
  const scope = new NameScope({
    reserved: [...reserved, ...(wanted ?? [])],
    separator: spelling.separator,
  });
  const fields = (object?.properties ?? []).flatMap((property, at) => {
    if (property.name === plan.stream?.flag) return [];
    const own = wanted?.[at] ?? '';
    const name = reserved.includes(own) ? scope.claim(spelling.withLocation(own, 'body')) : own;
    return { property, name, required: property.required && plan.body?.required === true };
  });
  const taken = [...new Set([...reserved, ...fields.map(({ name }) => name)])];
  const names = nameArguments(plan.parameters, { ...spelling, reserved: taken }, policy);
  const inPath = plan.parameters.filter(
    ({ parameter, required }) => parameter.in === 'path' && required,
  );
  const positional = { all: inPath, last: inPath.slice(-1), none: [] as ParameterPlan[] }[
    pathArguments
  ];
  return {
    parameters: plan.parameters.map((own, at) => ({
      plan: own,
      name: names[at] ?? '',
      isPositional: positional.includes(own),
    })),
    object,
    fields,
  };
}

export function flatSignature(
  { parameters, object, fields }: FlatPlan,
  { body }: OperationPlan,
): FlatSignature {
  const named = parameters.filter(({ isPositional }) => !isPositional);
  return {
    positional: parameters.flatMap(({ plan, isPositional }) =>
      isPositional ? plan.parameter.name : [],
    ),
    named: Object.fromEntries([
      ...named.map(({ plan: { parameter }, name }) => [`${parameter.in} ${parameter.name}`, name]),
      ...fields.map(({ property, name }) => [`body ${property.name}`, name]),
      ...(body ? [['body', object ? 'its fields' : 'body']] : []),
    ]),
  };
}

/** The one object that the body is in each media type, if named arguments can say all of it. */
function soleObject({ body }: OperationPlan, index: TypeIndex): ObjectType | undefined {
  const types = body?.contents.map(({ kind, type }) => kind === 'value' && index.resolve(type));
  // Another media type that has no schema carries the same fields.
  const isUntyped = (own: ResolvedType | false): boolean =>
    own && (own.kind === 'any' || (own.kind === 'map' && own.values.kind === 'any'));
  const [type, ...others] = new Set(types?.filter((own, at) => at === 0 || !isUntyped(own)));
  if (!type || others.length > 0 || type.kind !== 'object') return undefined;
  const isNullSent = body?.required && body.isNullable;
  const hasTypedRest = (type.additionalProperties?.kind ?? 'any') !== 'any';
  return isNullSent || hasTypedRest || type.properties.length === 0 ? undefined : type;
}
