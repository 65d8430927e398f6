import type {
  Codec,
  ContentPlan,
  FieldPlan,
  OperationPlan,
  Pagination,
  ParameterPlan,
  ResponsePlan,
  ServerPlan,
  TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { runtimeValue } from './names.js';
import type { Shapes } from './shapes.js';
import { Code, type Data, table } from './syntax.js';

/** The runtime's name for each codec. */
const CODECS: Record<Codec, string> = {
  json: 'json',
  form: 'form',
  multipart: 'multipart',
  text: 'text',
  binary: 'binary',
  sse: 'sse',
  'sse-text': 'sseText',
  jsonl: 'jsonl',
  'json-seq': 'jsonSeq',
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

export function serverData({ url, variables }: ServerPlan): Data {
  return variables.length === 0
    ? url
    : { url, variables: table(variables.map((own) => [own.name, own.default])) };
}

/** Works out what the runtime has to know about one operation, leaving out its defaults. */
export class Descriptor {
  readonly #context: Context;
  readonly #shapes: Shapes;
  readonly #plan: OperationPlan;
  #usesShapes = false;

  constructor(context: Context, shapes: Shapes, plan: OperationPlan) {
    this.#context = context;
    this.#shapes = shapes;
    this.#plan = plan;
  }

  /** The stream that a `…Stream` method decodes. Ask for it before `fields`. */
  stream(): Data | undefined {
    const { stream } = this.#plan;
    return stream && !stream.isOnly
      ? this.#content(stream.body, this.#shape(stream.body.type))
      : undefined;
  }

  fields(name: string): Record<string, Data | undefined> {
    const { operation, target, security, parameters, body, responses, stream, envelope } =
      this.#plan;
    const { id, method, server } = operation;
    const querystring = parameters.find(({ parameter }) => parameter.in === 'querystring');
    const bodies = body?.contents.map((content) => this.#sent(content));
    const rules = LOCATIONS.map(([location, key]): [string, Data | undefined] => [
      key,
      this.#rules(parameters.filter(({ parameter }) => parameter.in === location)),
    ]);
    const fields: Record<string, Data | undefined> = {
      name,
      id: id === name ? undefined : id,
      method,
      path: target,
      server: server && serverData(server),
      security,
      parameters: table(rules),
      querystring:
        querystring &&
        (querystring.content ? this.#sent(querystring.content) : new Code(runtimeValue('form'))),
      body: bodies?.length === 1 ? bodies[0] : bodies,
      responses: table(responses.map((response) => [response.status, this.#received(response)])),
      streamFlag: stream?.flag,
      unwrap: envelope?.[0]?.name,
      codec: undefined,
    };
    // An untyped part of a body may hold a bigint too.
    const needsCodec = this.#usesShapes || (this.#context.options.int64 === 'bigint' && body);
    if (needsCodec) fields.codec = new Code(runtimeValue('shapeCodec'));
    return fields;
  }

  paging(): Data | undefined {
    const { pagination } = this.#plan.operation;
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

  #shape(type: TypeUse): Data | undefined {
    const shape = this.#shapes.of(type);
    this.#usesShapes ||= shape !== undefined;
    return shape;
  }

  #sent(content: ContentPlan): Data {
    const shape = this.#shape(content.type);
    const item = shape && content.kind === 'events' ? { fields: { data: shape } } : shape;
    const fields = table(content.fields.map((field) => [field.encoding.name, fieldRule(field)]));
    return this.#content(content, item && content.isSequence ? { items: item } : shape, { fields });
  }

  #received({ body, success }: ResponsePlan): Data {
    if (!body) return null;
    // Gateways answer with JSON of their own, which must not pass for the documented error.
    const type = success ? undefined : this.#context.index.resolve(body.type);
    const keys = type?.kind === 'object' ? type.properties.filter((key) => key.required) : [];
    const required = keys.length > 0 ? keys.map(({ name }) => name) : undefined;
    return this.#content(body, this.#shape(body.type), { required });
  }

  #content(
    { codec, mediaType }: ContentPlan,
    shape: Data | undefined,
    more: { fields?: Data; required?: Data } = {},
  ): Data {
    const format = new Code(runtimeValue(CODECS[codec]));
    const isUsual = (mediaType ?? shape ?? more.fields ?? more.required) === undefined;
    return isUsual ? format : { format, mediaType, shape, ...more };
  }

  #rules(parameters: ParameterPlan[]): Data | undefined {
    return table(parameters.map((plan) => [plan.parameter.name, this.#rule(plan)]));
  }

  #rule({ parameter, type, content, isScalar, style, explode }: ParameterPlan): Data | undefined {
    if (content) return { content: this.#sent(content) };
    const resolved = this.#context.index.resolve(type);
    const isDate = 'format' in resolved && resolved.format === 'date';
    // A bigint, and a Date that is a date-time, write themselves.
    const needsShape = !isScalar || isDate || this.#context.mappings.converts;
    const rule = {
      style,
      explode: isScalar ? undefined : explode,
      allowReserved: parameter.allowReserved,
      shape: needsShape ? this.#shape(type) : undefined,
    };
    return (style ?? rule.explode ?? rule.allowReserved ?? rule.shape) === undefined
      ? undefined
      : rule;
  }
}

function fieldRule({ encoding: { style, explode, allowReserved, contentType } }: FieldPlan): Data {
  return {
    style,
    explode: style === 'deepObject' ? undefined : explode,
    allowReserved,
    contentType,
  };
}
