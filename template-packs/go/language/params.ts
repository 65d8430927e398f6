import {
  type Content,
  groupBy,
  NameScope,
  type Operation,
  type Parameter,
  pascalCase,
  type RequestBody,
  type TypeUse,
} from 'sdkpress/pack';
import { type ElementView, isSequence, sentContent } from './contents.js';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { type Holder, READER } from './expressions.js';
import { constantNote, type FieldView } from './objects.js';
import { structTag } from './syntax.js';

const BODY_NAMES = {
  json: 'JSON',
  form: 'Form',
  multipart: 'Multipart',
  text: 'Text',
  binary: 'Binary',
  sse: 'Events',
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

export function argumentsOf(context: Context, { parameters, body }: Operation): Arguments {
  const scope = new NameScope();
  const bodyFields = body ? bodyViews(context, body, scope) : [];
  const wanted = groupBy(parameters, ({ name }) => context.names.member(name));
  const texts = parameters.map(({ name, in: place }) => {
    const own = context.names.member(name);
    const clashes = scope.has(own) || wanted.get(own)?.some((other) => other.in !== place);
    return clashes ? own + pascalCase(place) : name;
  });
  const identifiers = context.names.members(texts, scope);
  const fields = parameters.map((own, at) => parameterView(context, own, identifiers[at] ?? ''));
  return {
    fields: [...fields, ...bodyFields],
    encoded: fields.flatMap(({ identifier, parameter }) =>
      parameter?.content ? sentContent(identifier, parameter.content) : [],
    ),
    bodies: bodyFields.flatMap(({ identifier, contents = [] }) =>
      contents.map((content) => sentContent(identifier, content)),
    ),
  };
}

/** Null is never sent in a parameter, so it is the same as absent. */
function parameterView(context: Context, parameter: Parameter, identifier: string): ArgumentView {
  const { types } = context;
  const { name, in: place, style, explode, allowReserved, content, required } = parameter;
  const type = content?.type ?? parameter.type;
  const holder = (required && !type.nullable) || types.hasNil(type) ? 'value' : 'pointer';
  const isNamed = place === 'query' || place === 'cookie';
  const values = required && !content && types.resolve(type) ? context.index.values(type) : [];
  const only = values?.length === 1 ? values[0] : undefined;
  const tag = structTag({
    [place]: name,
    style: !content && style !== (isNamed ? 'form' : 'simple') && style,
    explode: !content && style !== 'deepObject' && explode !== isNamed && String(explode),
    reserved: allowReserved && 'true',
    const: only !== undefined && String(only),
  });
  const note = constantNote(type.kind === 'literal' ? type.value : only, required);
  const doc = docOf(context, parameter, { note });
  return { identifier, expression: types.held(type, holder), holder, tag, doc, parameter };
}

/** The type of the value that a body is made from. */
export function bodyUse(content: Content): TypeUse {
  if (content.format === 'text') return { kind: 'string' };
  return isSequence(content) ? { kind: 'array', items: content.type } : content.type;
}

/** `Body`, a further field for each other Go type on offer, and `ContentType` where there is a choice. */
function bodyViews(context: Context, body: RequestBody, scope: NameScope): ArgumentView[] {
  const { types } = context;
  const byType = groupBy(body.contents, (own) =>
    own.format === 'binary' ? READER : types.bare(bodyUse(own), true),
  );
  const fields = [...byType.values()].flatMap((contents, at): ArgumentView[] => {
    const [first] = contents;
    if (!first) return [];
    const use = bodyUse(first);
    const required = body.required && at === 0;
    const isReader = first.format === 'binary';
    const holder = isReader || types.isAny(use) ? 'value' : types.holder(use, required);
    const expression = isReader ? READER : types.held(use, holder);
    const identifier = scope.claim(at === 0 ? 'Body' : `${BODY_NAMES[first.format]}Body`);
    const description = `${identifier} is sent in place of Body, as ${first.mediaType}.`;
    const doc = docOf(context, at === 0 ? body : { description });
    return [{ identifier, expression, holder, doc, contents }];
  });
  const hasChoice = [...byType.values()].some(
    (contents) => contents.length > 1 || contents[0]?.mediaType.includes('*'),
  );
  if (!hasChoice) return fields;
  const offers = body.contents.map(({ mediaType }) => mediaType).join(', ');
  const doc = docOf(context, {
    description: `ContentType picks the body's media type: ${offers}.`,
  });
  const identifier = scope.claim('ContentType');
  return [...fields, { identifier, expression: 'string', holder: 'value', doc }];
}
