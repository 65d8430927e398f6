import {
  type Codec,
  type Content,
  type ContentPlan,
  NameScope,
  type OperationPlan,
  type Parameter,
  type ParameterPlan,
  pascalCase,
  type TypeUse,
} from 'sdkpress/pack';
import { type ElementView, sentContent } from './contents.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type Holder, READER } from './expressions.js';
import { constantNote, type FieldView } from './objects.js';
import { quote, structTag } from './syntax.js';

const BODY_NAMES: Record<Codec, string> = {
  json: 'JSON',
  form: 'Form',
  multipart: 'Multipart',
  text: 'Text',
  binary: 'Binary',
  sse: 'Events',
  'sse-text': 'Events',
  jsonl: 'Lines',
  'json-seq': 'Sequence',
};

export interface ArgumentView extends FieldView {
  holder: Holder;
  /** What it stands for, if it is a parameter. */
  parameter?: Parameter;
  /** If it is a body: what it can be sent as. */
  contents?: Content[];
}

export interface Arguments {
  fields: ArgumentView[];
  encoded: ElementView[];
  bodies: ElementView[];
}

export function argumentsOf(context: Context, plan: OperationPlan): Arguments {
  const { names } = context;
  const scope = new NameScope();
  const { fields: bodyFields, bodies } = bodyViews(context, plan, scope);
  const clashes = context.plan.clashes(plan, {
    name: (wireName) => names.member(wireName),
    reserved: bodyFields.map(({ identifier }) => identifier),
  });
  const texts = plan.parameters.map(({ parameter: { name, in: location } }, at) =>
    clashes[at] ? names.member(name) + pascalCase(location) : name,
  );
  const identifiers = names.members(texts, scope);
  const fields = plan.parameters.map((parameter, at) =>
    parameterView(context, parameter, identifiers[at] ?? ''),
  );
  const encoded = plan.parameters.flatMap(({ content }, at) =>
    content ? sentContent(identifiers[at] ?? '', content) : [],
  );
  return { fields: [...fields, ...bodyFields], encoded, bodies };
}

/** Null is never sent in a parameter, so it is the same as absent. */
function parameterView(context: Context, plan: ParameterPlan, identifier: string): ArgumentView {
  const { types } = context;
  const { parameter, type, required, content, onClient } = plan;
  const { name, in: place, style, explode, allowReserved } = parameter;
  const holder = (required && !type.nullable) || types.hasNil(type) ? 'value' : 'pointer';
  const isNamed = place === 'query' || place === 'cookie';
  const values = required && !content && types.resolve(type) ? context.index.values(type) : [];
  const only = values?.length === 1 ? values[0] : undefined;
  const { tags, tag } = structTag({
    [place]: name,
    style: !content && style !== (isNamed ? 'form' : 'simple') && style,
    explode: !content && style !== 'deepObject' && explode !== isNamed && String(explode),
    reserved: allowReserved && 'true',
    segments: parameter.multiSegment && 'true',
    empty: plan.allowsEmpty && 'true',
    const: only !== undefined && String(only),
    client: onClient?.key,
    required: onClient?.required && 'true',
  });
  const note = onClient
    ? `If it is nil, the client's ${quote(onClient.key)} is sent.`
    : constantNote(type.kind === 'literal' ? type.value : only, required);
  const doc = docOf(context, parameter, { note });
  return { identifier, expression: types.held(type, holder), holder, tags, tag, doc, parameter };
}

/** The type of the value that a body is made from. */
export function bodyUse({ isSequence, type }: ContentPlan): TypeUse {
  return isSequence ? { kind: 'array', items: type } : type;
}

/** `Body`, a further field for each other Go type on offer, and `ContentType` where there is a choice. */
function bodyViews(
  context: Context,
  plan: OperationPlan,
  scope: NameScope,
): Pick<Arguments, 'fields' | 'bodies'> {
  const { types } = context;
  const { body } = plan;
  if (!body) return { fields: [], bodies: [] };
  const choices = context.plan.bodyChoices(plan, (content) =>
    content.kind === 'bytes' ? READER : types.bare(bodyUse(content), true),
  );
  const bodies: ElementView[] = [];
  const fields = choices.map(({ content: first, contents, isDefault }): ArgumentView => {
    const use = bodyUse(first);
    const isReader = first.kind === 'bytes';
    const required = body.required && isDefault;
    const holder = isReader || types.isAny(use) ? 'value' : types.holder(use, required);
    const expression = isReader ? READER : types.held(use, holder);
    const identifier = scope.claim(isDefault ? 'Body' : `${BODY_NAMES[first.codec]}Body`);
    const description = `${identifier} is sent in place of Body, as ${first.content.mediaType}.`;
    const doc = docOf(context, (isDefault && plan.operation.body) || { description });
    bodies.push(...contents.map((content) => sentContent(identifier, content)));
    return {
      identifier,
      expression,
      holder,
      doc,
      contents: contents.map(({ content }) => content),
    };
  });
  if (choices.some(({ takesMediaType }) => takesMediaType)) {
    const offers = body.contents.map(({ content }) => content.mediaType).join(', ');
    const description = `ContentType picks the body's media type: ${offers}.`;
    const [identifier, doc] = [scope.claim('ContentType'), docOf(context, { description })];
    fields.push({ identifier, expression: 'string', holder: 'value', doc });
  }
  return { fields, bodies };
}
