import {
  type BodyChoice,
  type ContentPlan,
  extend,
  type OperationPlan,
  pascalCase,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { type FieldSource, type FieldView, fieldViews } from './fields.js';
import { nameOf, type SourceFile } from './layout.js';
import { memberName, uniqueNames } from './names.js';

/** The class of an operation's arguments. */
export interface ParamsView extends SourceFile {
  doc: string[];
  /** Whether it names a class that is deprecated. */
  usesDeprecated: boolean;
  /** One for each parameter, then one for each type of body, then perhaps `contentType`. */
  fields: FieldView[];
}

export interface Arguments {
  params?: ParamsView;
  choices: BodyChoice[];
  /** The `ApiField` at this place among the class's fields. */
  constant(at: number): string;
}

export function argumentsOf(context: Context, plan: OperationPlan): Arguments {
  const { types, names, layout } = context;
  const before = types.deprecatedUses;
  const choices = context.plan.bodyChoices(plan, (content) => types.of(bodyType(content)));
  const bodies = bodySources(plan, choices);
  const identifiers = context.plan.argumentNames(plan, {
    name: memberName,
    withLocation: (name, location) => name.replace(/_$/, '') + pascalCase(location),
    reserved: bodies.map(({ identifier }) => identifier),
  });
  const parameters = plan.parameters.map(({ parameter, type, required }, at) =>
    extend(parameter, {
      identifier: identifiers[at] ?? '',
      key: identifiers[at] ?? '',
      // No style can write null, so it only ever means that the parameter is left out.
      type: { ...type, nullable: false },
      required: required && !type.nullable,
      deprecated: parameter.deprecated && !required,
      isSecret: parameter.in === 'header' || parameter.in === 'cookie',
    }),
  );
  if (parameters.length + bodies.length === 0) return { choices, constant: () => '' };
  const identifier = names.claim(`${pascalCase(plan.operation.uniqueName)}Params`);
  const fields = fieldViews(context, identifier, [...parameters, ...bodies]);
  const params = {
    ...layout.place('params', identifier),
    doc: context.options.docs
      ? [`The arguments of {@code ${memberName(plan.operation.name)}}.`]
      : [],
    usesDeprecated: types.deprecatedUses > before,
    fields,
  };
  return { params, choices, constant: (at) => `${nameOf(params)}.${fields[at]?.constant}` };
}

export function bodyType({ kind, type, isSequence }: ContentPlan): TypeUse {
  if (isSequence) return { kind: 'array', items: type };
  return kind === 'value' ? type : { kind: kind === 'text' ? 'string' : 'binary' };
}

function bodySources({ body }: OperationPlan, choices: BodyChoice[]): FieldSource[] {
  if (!body) return [];
  const wanted = choices.map(({ isDefault, content }) =>
    isDefault ? 'body' : `body as ${content.subtype ?? content.codec}`,
  );
  const sources = uniqueNames(wanted, memberName).flatMap((identifier, at): FieldSource[] => {
    const type = choices[at] && bodyType(choices[at].content);
    const required = body.required && choices.length === 1;
    return type
      ? [{ identifier, key: identifier, type, required, description: body.description }]
      : [];
  });
  if (!body.takesMediaType) return sources;
  const offers = body.contents.map(({ content }) => `\`${content.mediaType}\``).join(', ');
  const [key, description] = ['contentType', `The body's media type. The API takes ${offers}.`];
  return [
    ...sources,
    { identifier: key, key, type: { kind: 'string' }, required: false, description },
  ];
}
