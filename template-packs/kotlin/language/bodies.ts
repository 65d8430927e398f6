import type { Codec, ContentPlan, FieldPlan, OperationPlan } from 'sdkpress/pack';
import type { ArgumentView } from './arguments.js';
import type { Context } from './context.js';
import { conditional, type Statement, statement, styleArguments } from './statements.js';
import { quote } from './syntax.js';

const CODECS: Record<Codec, { suffix: string; builder: string }> = {
  json: { suffix: 'Json', builder: 'jsonBody' },
  form: { suffix: 'Form', builder: 'formBody' },
  multipart: { suffix: 'Multipart', builder: 'multipartBody' },
  text: { suffix: 'Text', builder: 'textBody' },
  binary: { suffix: 'Bytes', builder: 'binaryBody' },
  sse: { suffix: 'Events', builder: 'sequenceBody' },
  'sse-text': { suffix: 'Events', builder: 'sequenceBody' },
  jsonl: { suffix: 'Lines', builder: 'sequenceBody' },
  'json-seq': { suffix: 'Sequence', builder: 'sequenceBody' },
};

/** The media types that take one Kotlin type, and so share a method. */
export interface BodyOffer {
  /** What follows the method's name, unless this is the default choice. */
  suffix: string;
  args: ArgumentView[];
  statements: Statement[];
}

export function bodyOffers(context: Context, plan: OperationPlan): BodyOffer[] {
  const { body } = plan;
  if (!body) return [{ suffix: '', args: [], statements: [] }];
  const { required } = body;
  const choices = context.plan.bodyChoices(plan, (content) => bodyType(context, content, required));
  return choices.map((choice) => {
    const { expression, content: first, contents, forFiles, isDefault, takesMediaType } = choice;
    const args: ArgumentView[] = [
      {
        identifier: 'body',
        expression: required ? expression : `${expression}?`,
        initial: required ? undefined : 'null',
        description: body.description,
        content: first,
      },
    ];
    const statements = contents.map((content) =>
      offer(context, content, required, content === forFiles),
    );
    if (takesMediaType) {
      const offers = contents.map(({ content }) => `\`${content.mediaType}\``);
      const description = `The body's media type: ${offers.join(' or ')}.`;
      args.push({ identifier: 'contentType', expression: 'String?', initial: 'null', description });
      statements.push(statement('contentType', ['contentType']));
    }
    return {
      suffix: isDefault ? '' : `As${CODECS[first.codec].suffix}`,
      args,
      statements: required ? statements : [conditional('body != null', statements)],
    };
  });
}

/** In an optional body, null means none. */
function bodyType(
  { types, layout }: Context,
  { kind, isSequence, type }: ContentPlan,
  required: boolean,
): string {
  if (kind === 'text') return 'String';
  if (kind === 'bytes') return layout.runtime('Upload');
  if (isSequence) return `List<${types.of(type)}>`;
  return required ? types.of(type) : types.nonNull(type);
}

function offer(
  context: Context,
  plan: ContentPlan,
  required: boolean,
  isForFiles: boolean,
): Statement {
  const { kind, codec, isSequence, type, fields } = plan;
  const { types } = context;
  const args = ['body'];
  if (kind !== 'text' && kind !== 'bytes') {
    args.push(required || isSequence ? types.serializer(type) : types.nonNullSerializer(type));
  }
  // One builder serves all sequences, so it assumes no media type.
  const mediaType = isSequence ? plan.content.mediaType : plan.mediaType;
  if (mediaType !== undefined) args.push(quote(mediaType));
  if (isForFiles) args.push('forFiles = true');
  return statement(
    CODECS[codec].builder,
    args,
    fields.map((field) => fieldRule(context, field)),
  );
}

function fieldRule(context: Context, { encoding, explode }: FieldPlan): Statement {
  const { name, contentType, style = 'form', allowReserved } = encoding;
  const rule = contentType
    ? [`contentType = ${quote(contentType)}`]
    : styleArguments(context, { style, explode, allowReserved });
  return statement('field', [quote(name), ...rule]);
}
