import type {
  Content,
  FieldEncoding,
  Operation,
  Pagination,
  Parameter,
  Response,
  Server,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { runtimeValue } from './names.js';
import type { Shapes } from './shapes.js';
import { Code, type Data, table } from './syntax.js';

/** The runtime's name for each format, and the media type that it assumes. */
const FORMATS: Record<Content['format'], [name: string, mediaType: string]> = {
  json: ['json', 'application/json'],
  form: ['form', 'application/x-www-form-urlencoded'],
  multipart: ['multipart', 'multipart/form-data'],
  text: ['text', 'text/plain'],
  binary: ['binary', 'application/octet-stream'],
  sse: ['sse', 'text/event-stream'],
  jsonl: ['jsonl', 'application/jsonl'],
  'json-seq': ['jsonSeq', 'application/json-seq'],
};

const PAGING_STYLES: Record<Pagination['style'], string> = {
  cursor: 'byCursor',
  lastId: 'byLastId',
  page: 'byPage',
  offset: 'byOffset',
  nextUrl: 'byNextUrl',
  link: 'byLink',
};

/** The key of a call's arguments that each location has. */
const ARGUMENT_KEYS = {
  path: 'path',
  query: 'query',
  header: 'headers',
  cookie: 'cookies',
} as const;

export const LOCATIONS = Object.entries(ARGUMENT_KEYS);

export function isStream({ format }: Content): boolean {
  return format === 'sse' || format === 'jsonl' || format === 'json-seq';
}

/** An error is read whole, so one that the spec calls a stream is text. */
export function decodedContent({ success, content }: Response): Content | undefined {
  return content && !success && isStream(content)
    ? { ...content, format: 'text', type: { kind: 'string' } }
    : content;
}

export function serverData({ url, variables }: Server): Data {
  return variables.length === 0
    ? url
    : { url, variables: table(variables.map((own) => [own.name, own.default])) };
}

/** Works out what the runtime has to know about one operation, leaving out its defaults. */
export class Descriptor {
  readonly #context: Context;
  readonly #shapes: Shapes;
  readonly #operation: Operation;
  #usesShapes = false;

  constructor(context: Context, shapes: Shapes, operation: Operation) {
    this.#context = context;
    this.#shapes = shapes;
    this.#operation = operation;
  }

  /** The stream that a `…Stream` method decodes. Ask for it before `fields`. */
  stream(): Data | undefined {
    const { stream } = this.#operation;
    return stream?.sibling ? this.#content(stream.content, this.#shape(stream.content)) : undefined;
  }

  fields(name: string, security: Data | undefined): Record<string, Data | undefined> {
    const { id, method, path, fixedQuery, server, parameters, body, responses, stream } =
      this.#operation;
    const querystring = parameters.find((own) => own.in === 'querystring');
    const bodies = body?.contents.map((content) => this.#sent(content));
    const rules = LOCATIONS.map(([location, key]): [string, Data | undefined] => [
      key,
      this.#rules(parameters.filter((own) => own.in === location)),
    ]);
    const fields: Record<string, Data | undefined> = {
      name,
      id: id === name ? undefined : id,
      method,
      path: fixedQuery ? `${path}?${fixedQuery}` : path,
      server: server && serverData(server),
      security,
      parameters: table(rules),
      querystring:
        querystring &&
        (querystring.content ? this.#sent(querystring.content) : new Code(runtimeValue('form'))),
      body: bodies?.length === 1 ? bodies[0] : bodies,
      responses: table(responses.map((response) => [response.status, this.#received(response)])),
      streamFlag: stream?.flag,
      unwrap: this.#context.envelopes.get(id)?.[0]?.name,
      codec: undefined,
    };
    // An untyped part of a body may hold a bigint too.
    const needsCodec = this.#usesShapes || (this.#context.options.int64 === 'bigint' && body);
    if (needsCodec) fields.codec = new Code(runtimeValue('shapeCodec'));
    return fields;
  }

  paging(): Data | undefined {
    const { pagination } = this.#operation;
    if (!pagination) return undefined;
    const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
    return {
      style: new Code(runtimeValue(PAGING_STYLES[style])),
      parameter: parameter?.name,
      in: parameter?.in === 'header' ? 'headers' : parameter?.in === 'body' ? 'body' : undefined,
      items: items.length > 0 ? items : undefined,
      ...{ next, hasMore, id, start, total, totalPages },
    };
  }

  #shape({ type }: Pick<Content, 'type'>): Data | undefined {
    const shape = this.#shapes.of(type);
    this.#usesShapes ||= shape !== undefined;
    return shape;
  }

  #sent(content: Content): Data {
    const shape = this.#shape(content);
    const item = shape && content.format === 'sse' ? { fields: { data: shape } } : shape;
    const fields = table((content.encodings ?? []).map((own) => [own.name, fieldRule(own)]));
    return this.#content(content, item && isStream(content) ? { items: item } : shape, { fields });
  }

  #received(response: Response): Data {
    const content = decodedContent(response);
    if (!content) return null;
    // Gateways answer with JSON of their own, which must not pass for the documented error.
    const type = response.success ? undefined : this.#context.index.resolve(content.type);
    const keys = type?.kind === 'object' ? type.properties.filter((own) => own.required) : [];
    const required = keys.length > 0 ? keys.map(({ name }) => name) : undefined;
    return this.#content(content, this.#shape(content), { required });
  }

  #content(
    content: Content,
    shape: Data | undefined,
    more: { fields?: Data; required?: Data } = {},
  ): Data {
    const [name, usual] = FORMATS[content.format];
    const format = new Code(
      runtimeValue(name === 'sse' && content.eventData === 'text' ? 'sseText' : name),
    );
    const mediaType = content.mediaType === usual ? undefined : content.mediaType;
    const isUsual = (mediaType ?? shape ?? more.fields ?? more.required) === undefined;
    return isUsual ? format : { format, mediaType, shape, ...more };
  }

  #rules(parameters: Parameter[]): Data | undefined {
    return table(parameters.map((own) => [own.name, this.#rule(own)]));
  }

  #rule(parameter: Parameter): Data | undefined {
    const { content, style, explode, allowReserved } = parameter;
    if (content) return { content: this.#sent(content) };
    const type = this.#context.index.resolve(parameter.type);
    const isScalar = !['array', 'tuple', 'map', 'object', 'union', 'any'].includes(type.kind);
    const usualStyle = parameter.in === 'path' || parameter.in === 'header' ? 'simple' : 'form';
    const usualExplode = style === 'form' || style === 'cookie' || style === 'deepObject';
    // A bigint, and a Date that is a date-time, write themselves.
    const needsShape =
      !isScalar || ('format' in type && type.format === 'date') || this.#context.mappings.converts;
    const rule = {
      style: style === usualStyle ? undefined : style,
      explode: isScalar || explode === usualExplode ? undefined : explode,
      allowReserved,
      shape: needsShape ? this.#shape(parameter) : undefined,
    };
    return (rule.style ?? rule.explode ?? allowReserved ?? rule.shape) === undefined
      ? undefined
      : rule;
  }
}

function fieldRule({ style, explode, allowReserved, contentType }: FieldEncoding): Data {
  return {
    style,
    explode: style === 'deepObject' ? undefined : explode,
    allowReserved,
    contentType,
  };
}
