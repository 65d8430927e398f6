import { type Content, type NameScope, pascalCase } from 'sdkpress/pack';
import { literalKey, type OperationView, useType } from 'sdkpress/typescript';
import { type Expressions, Z } from './expressions.js';
import { type FieldSchema, fieldSchema } from './schemas.js';

export interface OperationSchemas {
  /** The operation's id, as a key. */
  key: string;
  /** Absent when it takes nothing. */
  args?: {
    identifier: string;
    type: string;
    locations: { key: string; required: boolean; fields: FieldSchema[] }[];
    fields: FieldSchema[];
  };
  responsesIdentifier: string;
  /** The SDK's type of its responses. */
  responsesType: string;
  /** By status. A download or a stream is not checked. */
  responses: FieldSchema[];
  /** The schema of one item of its stream, or of one event's data. */
  item?: string;
}

export function operationSchemas(
  operation: OperationView,
  expressions: Expressions,
  names: NameScope,
): OperationSchemas {
  const { args, body, responses, stream, parameters } = operation;
  const stem = pascalCase(operation.uniqueName).replace(/^\d/, '_$&');
  const schemaOf = ({ type, pointer }: Pick<Content, 'type' | 'pointer'>): string =>
    expressions.of(type, pointer);
  const isWhole = ({ format }: Content): boolean => /^(json|text|form|multipart)$/.test(format);
  const sent = (content: Content): string => {
    if (isWhole(content)) return schemaOf(content);
    if (content.format === 'binary') return `${Z}.unknown()`;
    const item =
      content.format === 'sse'
        ? `${Z}.looseObject({ data: ${schemaOf(content)} })`
        : schemaOf(content);
    return `${Z}.array(${item})`;
  };
  const querystring = parameters.filter((own) => own.in === 'querystring').slice(0, 1);
  const fields = [
    ...querystring.map((own) => fieldSchema('querystring', schemaOf(own), own.required)),
    ...(body
      ? [
          fieldSchema('contentType', `${Z}.string()`, false),
          fieldSchema('body', expressions.union(body.contents.map(sent)), body.required),
        ]
      : []),
  ];
  return {
    key: literalKey(operation.id),
    args: args && {
      identifier: names.claim(`${stem}ArgsSchema`),
      type: useType(args.identifier, operation.module),
      locations: args.locations.map(({ key, required, parameters: own }) => ({
        key,
        required,
        fields: own.map((parameter) =>
          fieldSchema(parameter.keyText, schemaOf(parameter), parameter.required),
        ),
      })),
      fields,
    },
    responsesIdentifier: names.claim(`${stem}ResponseSchemas`),
    responsesType: useType(operation.responsesIdentifier, operation.module),
    responses: responses.map(({ status, content }) =>
      fieldSchema(
        status,
        content && isWhole(content)
          ? schemaOf(content)
          : `${Z}.${content ? 'custom<never>' : 'undefined'}()`,
        true,
      ),
    ),
    item: stream && schemaOf(stream.content),
  };
}
