// Reads the raw spec and uses nothing of src/, so that an example which the generator drops still counts.
import { rawNode } from '../../support/raw-operations.js';

/** An example of a successful reply. It has a `body`, or else says why it is `skipped`. */
export interface Example {
  /** As `GET /pets/{id}`. */
  operation: string;
  /** The operation's place in the spec. */
  pointer: string;
  /** Which of the operation's examples it is. */
  name: string;
  status?: number;
  mediaType?: string;
  /** JSON text. */
  body?: string;
  skipped?: string;
}

export const SKIPPED = {
  external: 'It is in another file',
  noJsonReply: 'The spec gives its operation no JSON reply',
  notJson: 'It is a stream, a file or other text',
  brokenJson: 'It is not valid JSON, even without trailing commas',
};

const JSON_TYPE = /^application\/([^;]+\+)?json\s*(;|$)/i;

/** The examples of a spec's successful JSON replies: its own, and those under `x-oaiMeta`. */
export function replyExamples(document): Example[] {
  const resolved = (node) => (node?.$ref ? resolved(rawNode(document, node.$ref)) : node);
  const seenSchemas = new Set<object>();

  /** Many operations may share a schema. Its examples count once, with the first. */
  function ofSchema(schema) {
    if (!schema || seenSchemas.has(schema)) return [];
    seenSchemas.add(schema);
    const values = [schema.example, ...(Array.isArray(schema.examples) ? schema.examples : [])];
    return [
      ...values.flatMap((value) => fromValue("the schema's example", value)),
      ...fromText("the schema's x-oaiMeta", schema['x-oaiMeta']?.example),
    ];
  }

  function ofContent({ example, examples, schema }) {
    const named = Object.entries(examples ?? {}).flatMap(([name, written]) => {
      const { value, dataValue = value, externalValue } = resolved(written) ?? {};
      return externalValue ? [{ name, skipped: SKIPPED.external }] : fromValue(name, dataValue);
    });
    return [...fromValue('example', example), ...named, ...ofSchema(resolved(schema))];
  }

  function ofOperation(operation) {
    const replies = Object.entries(operation.responses)
      .filter(([status]) => status.startsWith('2'))
      .flatMap(([status, response]) =>
        Object.entries<never>(resolved(response)?.content ?? {})
          .filter(([mediaType]) => JSON_TYPE.test(mediaType))
          .map(([mediaType, content]) => ({ status: Number(status) || 200, mediaType, content })),
      );
    const own = replies.flatMap(({ content, ...reply }) =>
      ofContent(content ?? {}).map((example) => ({ ...reply, ...example })),
    );
    // These name no status, so they stand for the first reply.
    const { status, mediaType } = replies[0] ?? {};
    const meta = [operation['x-oaiMeta']?.examples ?? []]
      .flat()
      .flatMap(({ title, response }) => fromText(`x-oaiMeta ${title ?? ''}`.trim(), response))
      .map((example) =>
        status || example.skipped
          ? { status, mediaType, ...example }
          : { name: example.name, skipped: SKIPPED.noJsonReply },
      );
    return [...own, ...meta];
  }

  return Object.entries(document.paths ?? {}).flatMap(([path, item]) =>
    Object.entries<{ responses?: object }>(resolved(item) ?? {})
      .filter(([key, operation]) => !key.startsWith('x-') && operation?.responses)
      .flatMap(([method, operation]) =>
        ofOperation(operation).map((example) => ({
          operation: `${method.toUpperCase()} ${path}`,
          pointer: `#/paths/${path.replaceAll('~', '~0').replaceAll('/', '~1')}/${method}`,
          ...example,
        })),
      ),
  );
}

type Found = Pick<Example, 'name' | 'body' | 'skipped'>;

function fromValue(name: string, value: unknown): Found[] {
  return value === undefined ? [] : [{ name, body: JSON.stringify(value) }];
}

/** OpenAI writes its examples as text for people to read, and many have a comma too many. */
function fromText(name: string, text: unknown): Found[] {
  if (typeof text !== 'string') return fromValue(name, text ?? undefined);
  if (text.trim() === '') return [];
  const body = text.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1');
  if (isJson(body)) return [{ name, body }];
  const isMeantAsJson = /^\s*[[{]/.test(body) && !isJson(body.trim().split('\n')[0]);
  return [{ name, skipped: isMeantAsJson ? SKIPPED.brokenJson : SKIPPED.notJson }];
}

function isJson(text: string) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
