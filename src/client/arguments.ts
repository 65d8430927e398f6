import { groupBy, sortedBy } from '../collections.js';
import type { Parameter } from '../model/operation-model.js';
import type { TypeIndex } from '../model/uses.js';
import { NameScope } from '../names/name-scope.js';
import { planContent, unusualExplode } from './contents.js';
import type { ParameterPlan } from './plan-model.js';
import type { ClientPolicy } from './policy.js';

const KINDS_WITH_PARTS = ['array', 'tuple', 'map', 'object', 'union', 'any'];
const LOCATIONS: Parameter['in'][] = ['path', 'query', 'querystring', 'header', 'cookie'];

export function planParameter(
  parameter: Parameter,
  method: string,
  index: TypeIndex,
  policy: ClientPolicy,
  clientKey?: string,
): ParameterPlan {
  const { name, in: location, content, style, explode } = parameter;
  const isSupplied = location === 'header' && /^(accept|authorization)$/i.test(name);
  const usualStyle = location === 'path' || location === 'header' ? 'simple' : 'form';
  const required = parameter.required && !(isSupplied && policy.suppliedHeaders === 'optional');
  return {
    parameter,
    required: required && clientKey === undefined,
    onClient: clientKey === undefined ? undefined : { key: clientKey, required },
    type: content?.type ?? parameter.type,
    content: content && planContent(content),
    isScalar: !KINDS_WITH_PARTS.includes(index.resolve(parameter.type).kind),
    style: content || style === usualStyle ? undefined : style,
    explode: content ? undefined : unusualExplode(style, explode),
    // An empty name would delete the whole collection.
    allowsEmpty: parameter.allowEmpty === true && method !== 'DELETE',
  };
}

/** How a language writes the names of flat arguments. */
export interface ArgumentSpelling {
  name(wireName: string): string;
  withLocation(name: string, location: Parameter['in']): string;
  /** The names of the method's other arguments. */
  reserved: string[];
  /** What goes between a name and a number that makes it unique. */
  separator?: string;
}

/** For each parameter, whether it takes its location as a suffix. */
export function findClashes(
  parameters: ParameterPlan[],
  { name, reserved }: Pick<ArgumentSpelling, 'name' | 'reserved'>,
  { clashes }: ClientPolicy,
): boolean[] {
  const wanted = parameters.map(({ parameter }) => ({ parameter, name: name(parameter.name) }));
  const byName = groupBy(wanted, (argument) => argument.name);
  return wanted.map(({ parameter, name: own }) => {
    if (reserved.includes(own)) return true;
    const sharing = (byName.get(own) ?? []).map((argument) => argument.parameter);
    if (sharing.length === 1) return false;
    if (clashes === 'all') return true;
    if (clashes === 'all-but-path') return parameter.in !== 'path';
    if (clashes === 'across-locations') return sharing.some((other) => other.in !== parameter.in);
    return sortedBy(sharing, rankOf)[0] !== parameter;
  });
}

/** A name for each parameter, unique among the method's arguments. */
export function nameArguments(
  parameters: ParameterPlan[],
  spelling: ArgumentSpelling,
  policy: ClientPolicy,
): string[] {
  const { reserved, separator, withLocation } = spelling;
  const names = parameters.map(({ parameter }) => spelling.name(parameter.name));
  if (new Set([...names, ...reserved]).size === names.length + reserved.length) return names;
  const clashes = findClashes(parameters, spelling, policy);
  const suffixed = parameters.map(({ parameter }, at) =>
    withLocation(names[at] ?? '', parameter.in),
  );
  if (policy.clashes === 'all-but-path') {
    // Under this policy, names are given out in the spec's order.
    const scope = new NameScope({ reserved, separator });
    return suffixed.map((name, at) => scope.claim(clashes[at] ? name : (names[at] ?? ''), name));
  }
  const scope = new NameScope({ reserved: [...reserved, ...names], separator });
  for (const [at] of sortedBy(parameters.entries(), ([, { parameter }]) => rankOf(parameter))) {
    if (clashes[at]) names[at] = scope.claim(suffixed[at] ?? '');
  }
  return names;
}

function rankOf({ in: location, name }: Parameter): string {
  return LOCATIONS.indexOf(location) + name;
}
