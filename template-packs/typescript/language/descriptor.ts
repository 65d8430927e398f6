import type {
  Codec,
  ContentPlan,
  FieldPlan,
  MethodPlan,
  OperationPlan,
  Pagination,
  ParameterPlan,
  ResponsePlan,
  ServerPlan,
  TypeUse,
} from 'sdkpress/pack';
import { fieldsOf, keysWithin, wireNameOf } from './casing.js';
import type { Context } from './context.js';
import { runtimeValue } from './names.js';
import type { Direction } from './shape-needs.js';
import type { Shapes } from './shapes.js';
import { Code, type Data, expression, table } from './syntax.js';
import { keyOf } from './types.js';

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
  #codec: 'nullsCodec' | 'shapeCodec' | undefined;

  constructor(context: Context, shapes: Shapes, plan: OperationPlan) {
    this.#context = context;
    this.#shapes = shapes;
    this.#plan = plan;
  }

  /** What a sibling decodes in place of the usual body. Ask for each before `fields`. */
  sibling({ alternative, gives, suffix }: MethodPlan): Data | undefined {
    const body = gives === 'stream' && suffix ? this.#plan.stream?.body : alternative?.body;
    return body && this.#decoded(body);
  }

  fields(name: string): Record<string, Data | undefined> {
    const { operation, target, security, parameters, body, responses, stream, envelope } =
      this.#plan;
    const { defaultServer } = this.#plan;
    const { id, method, server } = operation;
    const querystring = parameters.find(({ parameter }) => parameter.in === 'querystring');
    const bodies = body?.contents.map((content) => this.#sent(content));
    const rules = LOCATIONS.map(([location, key]): [string, Data | undefined] => [
      key,
      this.#rules(parameters.filter(({ parameter }) => parameter.in === location)),
    ]);
    const keys = table(
      LOCATIONS.map(([location, place]) => {
        const own = operation.parameters.filter((parameter) => parameter.in === location);
        const renamed = own.filter(
          (parameter) => keyOf(this.#context, parameter) !== parameter.name,
        );
        return [
          place,
          table(renamed.map((parameter) => [keyOf(this.#context, parameter), parameter.name])),
        ];
      }),
    );
    const filler = sharedFiller(parameters);
    const fields: Record<string, Data | undefined> = {
      name,
      id: id === name ? undefined : id,
      method,
      path: target,
      server: server && serverData(server),
      defaultServer: defaultServer && serverData(defaultServer),
      security,
      parameters: table(rules),
      keys,
      withShared: keys
        ? new Code(`${runtimeValue('withWireNames')}(${filler?.text ?? ''})`)
        : filler,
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
    const codec = this.#context.options.int64 === 'bigint' && body ? 'shapeCodec' : this.#codec;
    if (codec) fields.codec = new Code(runtimeValue(codec));
    return fields;
  }

  paging(): Data | undefined {
    const pagination =
      this.#plan.operation.pagination && this.#casedPaging(this.#plan.operation.pagination);
    if (!pagination) return undefined;
    const { style, parameter, items, next, hasMore, id, start, total, totalPages } = pagination;
    const { nextHeader, method, backward } = pagination;
    return {
      style: new Code(runtimeValue(PAGING_STYLES[style])),
      parameter: parameter?.name,
      in: parameter?.in === 'header' ? 'headers' : parameter?.in === 'body' ? 'body' : undefined,
      items: items.length > 0 ? items : undefined,
      ...{ next, nextHeader, method, hasMore, id, start, total, totalPages },
      backward: backward && { ...backward },
    };
  }

  /** Pages are read, and the next is asked for, with the SDK's keys. */
  #casedPaging(pagination: Pagination): Pagination {
    const { index, options } = this.#context;
    if (options.casing !== 'camel') return pagination;
    const { operation, successes, body } = this.#plan;
    const { parameter, backward, items, id, itemType } = pagination;
    const page = successes.find((own) => own.body)?.body?.type;
    const inPage = (path?: string[]): string[] | undefined => path && keysWithin(page, path, index);
    const argument = (name: string): string => {
      const own = operation.parameters.find(
        (other) => other.in === parameter?.in && other.name === name,
      );
      return own
        ? keyOf(this.#context, own)
        : (keysWithin(body?.contents[0]?.type, [name], index)[0] ?? name);
    };
    return {
      ...pagination,
      parameter: parameter && { ...parameter, name: argument(parameter.name) },
      backward: backward && {
        parameter: argument(backward.parameter),
        next: inPage(backward.next),
      },
      items: inPage(items) ?? [],
      next: inPage(pagination.next),
      hasMore: inPage(pagination.hasMore),
      total: inPage(pagination.total),
      totalPages: inPage(pagination.totalPages),
      id: id && keysWithin(itemType, id, index),
    };
  }

  #shape(type: TypeUse, direction: Direction = 'sent'): Data | undefined {
    const shape = this.#shapes.of(type, direction);
    if (shape === undefined) return undefined;
    if (direction === 'success' && this.#shapes.onlyNulls(type)) this.#codec ??= 'nullsCodec';
    else this.#codec = 'shapeCodec';
    return shape;
  }

  #sent(content: ContentPlan): Data {
    const shape = this.#shape(content.type);
    const item = shape && content.kind === 'events' ? { fields: { data: shape } } : shape;
    const fields = table(content.fields.map((field) => [field.encoding.name, fieldRule(field)]));
    return this.#content(content, item && content.isSequence ? { items: item } : shape, { fields });
  }

  #received({ body, success, requiredKeys, whenEmpty }: ResponsePlan): Data {
    if (!body) return null;
    if (success) return this.#decoded(body, whenEmpty);
    // These are looked for in the JSON as it came.
    const fields =
      this.#context.options.casing === 'camel' ? fieldsOf([body.type], this.#context.index) : [];
    const onWire = requiredKeys.map((key) => {
      const field = fields.find(({ name }) => name === key);
      return field ? wireNameOf(field) : key;
    });
    const required = onWire.length > 0 ? onWire : undefined;
    return this.#content(body, this.#shape(body.type, 'strict'), { required });
  }

  #decoded(body: ContentPlan, whenEmpty?: ResponsePlan['whenEmpty']): Data {
    const { refuses, errors, kind, type } = body;
    return this.#content(body, this.#shape(type, 'success'), {
      refuses: refuses.length > 0 ? refuses : undefined,
      whenEmpty,
      errorEvent: kind === 'events' && errors?.event === false ? false : undefined,
      errorKey: errors && errors.key !== 'always' ? (errors.key ?? false) : undefined,
    });
  }

  #content(
    { codec, mediaType, acceptsText, type }: ContentPlan,
    shape: Data | undefined,
    more: Record<string, Data | undefined>,
  ): Data {
    const isAny = acceptsText && this.#context.index.resolve(type).kind === 'any';
    const name = acceptsText ? (isAny ? 'jsonOrText' : 'jsonString') : CODECS[codec];
    const format = new Code(runtimeValue(name));
    const details = { mediaType, shape, ...more };
    return Object.values(details).some((value) => value !== undefined)
      ? { format, ...details }
      : format;
  }

  #rules(parameters: ParameterPlan[]): Data | undefined {
    return table(parameters.map((plan) => [plan.parameter.name, this.#rule(plan)]));
  }

  #rule(plan: ParameterPlan): Data | undefined {
    const { parameter, type, content, isScalar, style, explode, allowsEmpty } = plan;
    if (content) return { content: this.#sent(content) };
    const resolved = this.#context.index.resolve(type);
    const isDate = 'format' in resolved && resolved.format === 'date';
    // A bigint, and a Date that is a date-time, write themselves.
    const needsShape = !isScalar || isDate || this.#context.mappings.converts;
    const rule = {
      style,
      explode: isScalar ? undefined : explode,
      allowReserved: parameter.allowReserved,
      multiSegment: parameter.multiSegment,
      allowsEmpty: allowsEmpty || undefined,
      shape: needsShape ? this.#shape(type) : undefined,
    };
    return Object.values(rule).some((value) => value !== undefined) ? rule : undefined;
  }
}

/** The function that adds the client's parameters to a call's, if the operation takes any. */
function sharedFiller(parameters: ParameterPlan[]): Code | undefined {
  const rules = parameters.flatMap(({ parameter: { name, in: location }, onClient }) => {
    if (!onClient || location === 'querystring') return [];
    const key = onClient.key === name ? undefined : onClient.key;
    const rule = {
      in: ARGUMENT_KEYS[location],
      name,
      key,
      required: onClient.required || undefined,
    };
    return expression(rule, 4, 4);
  });
  if (rules.length === 0) return undefined;
  const lines =
    rules.length > 1 ? `\n${rules.map((rule) => `    ${rule},\n`).join('')}  ` : rules[0];
  return new Code(`${runtimeValue('filledFromClient')}(${lines})`);
}

function fieldRule({ encoding: { style, explode, allowReserved, contentType } }: FieldPlan): Data {
  return {
    style,
    explode: style === 'deepObject' ? undefined : explode,
    allowReserved,
    contentType,
  };
}
