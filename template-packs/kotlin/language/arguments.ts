import {
  type ContentPlan,
  imported,
  NameScope,
  type OperationPlan,
  type Parameter,
  type ParameterPlan,
  pascalCase,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { escapeKeyword } from './names.js';
import { TAKEN_MEMBERS } from './reserved.js';
import { chunks } from './syntax.js';

/** Each may take two of a JVM method's 255 slots if it is required, and one if not. */
const MOST_SLOTS = 230;
const FIXED_NAMES = ['options', ...TAKEN_MEMBERS];

export interface ArgumentView {
  identifier: string;
  expression: string;
  /** Its default value. */
  initial?: string;
  /** @specText */
  description?: string;
  /** The parameter that it stands for, if it does. */
  parameter?: Parameter;
  /** For a body: the media type that it is sent as, unless the caller picks another. */
  content?: ContentPlan;
}

/** A class for the parameters that a method has no room for. */
export interface OverflowView {
  identifier: string;
  args: ArgumentView[];
}

export interface Arguments {
  args: ArgumentView[];
  overflows: OverflowView[];
  /** How the method's body reaches each parameter's value. */
  values: Map<Parameter, string>;
}

export function argumentsOf(context: Context, plan: OperationPlan): Arguments {
  const { operation } = plan;
  const reserved = plan.body ? [...FIXED_NAMES, 'body', 'contentType'] : FIXED_NAMES;
  const names = context.plan.argumentNames(plan, {
    name: (wireName) => context.names.member(wireName),
    withLocation: (name, location) => name + pascalCase(location),
    reserved,
  });
  const scope = new NameScope({ reserved: [...reserved, ...names] });
  const all = plan.parameters.map((parameter, at) =>
    argumentOf(context, parameter, escapeKeyword(names[at] ?? '')),
  );
  const sorted = [
    ...all.filter(({ initial }) => !initial),
    ...all.filter(({ initial }) => initial),
  ];
  let slots = 0;
  const args = sorted.filter(({ parameter }) => {
    slots += parameter.required ? 2 : 1;
    return slots <= MOST_SLOTS;
  });
  const values = new Map(args.map(({ parameter, identifier }) => [parameter, identifier]));
  const holders: ArgumentView[] = [];
  const overflows = chunks(sorted.slice(args.length), MOST_SLOTS / 2).map((own) => {
    const identifier = context.names.claim(`${pascalCase(operation.uniqueName)}Parameters`);
    const holder = scope.claim('more');
    const expression = imported(identifier, context.layout.packages.interfaces);
    holders.push({
      identifier: holder,
      expression,
      initial: own.every(({ initial }) => initial) ? `${expression}()` : undefined,
    });
    for (const arg of own) values.set(arg.parameter, `${holder}.${arg.identifier}`);
    return { identifier, args: own };
  });
  if (overflows.length > 0) {
    const message = `${operation.id} has more parameters than a JVM method can take, so the later ones are in its argument "more".`;
    context.warn({ code: 'too-many-parameters', message, pointer: operation.pointer });
  }
  return { args: [...args, ...holders], overflows, values };
}

function argumentOf(
  { types, index }: Context,
  { parameter, required, type }: ParameterPlan,
  identifier: string,
): ArgumentView & { parameter: Parameter } {
  const { deprecated, description } = parameter;
  const resolved = index.resolve(type);
  const constant = resolved.kind === 'literal' ? types.constant(type, resolved.value) : undefined;
  return {
    identifier,
    expression: required ? types.of(type) : `${types.nonNull(type)}?`,
    initial: required ? constant : 'null',
    description: deprecated ? `**Deprecated.** ${description ?? ''}` : description,
    parameter,
  };
}
