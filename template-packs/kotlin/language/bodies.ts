import { type Content, type FieldEncoding, groupBy, type RequestBody } from 'sdkpress/pack';
import type { ArgumentView } from './arguments.js';
import type { Context } from './context.js';
import { type Statement, statement, styleArguments } from './statements.js';
import { quote } from './syntax.js';

const FORMATS = {
  json: { suffix: 'Json', builder: 'jsonBody', usual: 'application/json' },
  form: { suffix: 'Form', builder: 'formBody', usual: 'application/x-www-form-urlencoded' },
  multipart: { suffix: 'Multipart', builder: 'multipartBody', usual: 'multipart/form-data' },
  text: { suffix: 'Text', builder: 'textBody', usual: 'text/plain' },
  binary: { suffix: 'Bytes', builder: 'binaryBody', usual: 'application/octet-stream' },
  sse: { suffix: 'Events', builder: 'sequenceBody', usual: '' },
  jsonl: { suffix: 'Lines', builder: 'sequenceBody', usual: '' },
  'json-seq': { suffix: 'Sequence', builder: 'sequenceBody', usual: '' },
};

/** The media types that take one Kotlin type, and so share a method. */
export interface BodyChoice {
  /** What follows the method's name, unless this is the default choice. */
  suffix: string;
  args: ArgumentView[];
  statements: Statement[];
}

export function bodyChoices(context: Context, body: RequestBody | undefined): BodyChoice[] {
  if (!body?.contents.length) return [{ suffix: '', args: [], statements: [] }];
  const byType = groupBy(body.contents, (content) => bodyType(context, content, body.required));
  return [...byType].map(([expression, contents], at) => {
    const required = body.required;
    const args: ArgumentView[] = [
      {
        identifier: 'body',
        expression: required ? expression : `${expression}?`,
        initial: required ? undefined : 'null',
        description: body.description,
      },
    ];
    const statements = contents.map((content) => offer(context, content, required));
    const mediaTypes = contents.map(({ mediaType }) => mediaType);
    if (contents.length > 1 || mediaTypes[0]?.includes('*')) {
      const description = `The body's media type: ${mediaTypes.map((own) => `\`${own}\``).join(' or ')}.`;
      args.push({ identifier: 'contentType', expression: 'String?', initial: 'null', description });
      statements.push(statement('contentType', ['contentType']));
    }
    return {
      suffix: at === 0 ? '' : `As${FORMATS[contents[0]?.format ?? 'json'].suffix}`,
      args,
      statements: required ? statements : [{ code: 'if (body != null)', block: statements }],
    };
  });
}

/** In an optional body, null means none. */
function bodyType(
  { types, layout }: Context,
  { format, type }: Content,
  required: boolean,
): string {
  if (format === 'text') return 'String';
  if (format === 'binary') return layout.runtime('Upload');
  if (FORMATS[format].builder === 'sequenceBody') return `List<${types.of(type)}>`;
  return required ? types.of(type) : types.nonNull(type);
}

function offer(
  context: Context,
  { format, type, mediaType, encodings = [] }: Content,
  required: boolean,
): Statement {
  const { builder, usual } = FORMATS[format];
  const args = ['body'];
  if (format !== 'text' && format !== 'binary') {
    args.push(
      required || builder === 'sequenceBody'
        ? context.types.serializer(type)
        : context.types.nonNullSerializer(type),
    );
  }
  if (mediaType !== usual) args.push(quote(mediaType));
  const fields =
    format === 'form' || format === 'multipart'
      ? encodings.map((own) => fieldRule(context, own))
      : [];
  return { code: statement(builder, args).code, block: fields };
}

function fieldRule(context: Context, encoding: FieldEncoding): Statement {
  const { name, contentType, style = 'form' } = encoding;
  const rule = contentType
    ? [`contentType = ${quote(contentType)}`]
    : styleArguments(context, { ...encoding, style });
  return statement('field', [quote(name), ...rule]);
}
