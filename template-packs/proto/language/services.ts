import {
  type Content,
  NameScope,
  type Operation,
  pascalCase,
  plain,
  type Response,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { distinct } from './definitions.js';
import type { FieldType, FieldTypes } from './field-types.js';
import { type HttpRule, httpRule } from './http.js';
import { docOf, type FieldDraft, type MessageView, messageView } from './messages.js';
import { typeName } from './syntax.js';

export interface RpcView {
  identifier: string;
  doc: string[];
  deprecated?: boolean;
  request: string;
  response: string;
  /** Whether the server streams its responses. */
  streams: boolean;
  /** Present with `http: true`, where the path can be written as a template. */
  http?: HttpRule;
}

export interface ServiceView {
  identifier: string;
  doc: string[];
  rpcs: RpcView[];
  /** The request and response messages that only it uses. */
  messages: MessageView[];
}

/** Builds one service, and the messages that its methods need. */
export class ServiceBuilder {
  readonly #context: Context;
  readonly #types: FieldTypes;
  readonly #messages: MessageView[] = [];
  readonly #names = new NameScope();

  constructor(context: Context, types: FieldTypes) {
    this.#context = context;
    this.#types = types;
  }

  build(identifier: string, description: string | undefined, operations: Operation[]): ServiceView {
    const named = operations.map((own) => ({
      own,
      name: this.#names.claim(typeName(pascalCase(own.name))),
    }));
    const rpcs = named.flatMap(({ own, name }) => this.#rpcsOf(own, name));
    // Within a service, a method hides a message of the same name.
    const visible = (type: string): string =>
      this.#names.has(plain(type)) ? `.${this.#context.namespace}.${type}` : type;
    return {
      identifier,
      doc: docOf(this.#context, { description }),
      rpcs: rpcs.map((rpc) => ({
        ...rpc,
        request: visible(rpc.request),
        response: visible(rpc.response),
      })),
      messages: this.#messages,
    };
  }

  #rpcsOf(operation: Operation, name: string): RpcView[] {
    const { stream, deprecated } = operation;
    const fields = this.#requestFields(operation);
    const request = this.#message(operation, 'Request', fields);
    const rpc = (
      identifier: string,
      responses: Response[],
      suffix: string,
      content?: Content,
    ): RpcView => {
      const { expression, wrapped } = this.#response(
        operation,
        suffix,
        content ? [{ status: 'item', content }] : responses,
      );
      const isMain = identifier === name && this.#context.options.http;
      return {
        identifier,
        doc: docOf(this.#context, operation),
        deprecated,
        request: request.identifier,
        response: expression,
        streams: content !== undefined,
        http: isMain ? httpRule(this.#context, operation, request, fields, wrapped) : undefined,
      };
    };
    const successes = operation.responses.filter(({ success }) => success);
    if (stream && !stream.sibling) return [rpc(name, [], 'Response', stream.content)];
    const main = rpc(name, successes, 'Response');
    return stream
      ? [main, rpc(this.#names.claim(`${name}Stream`), [], 'StreamResponse', stream.content)]
      : [main];
  }

  #requestFields({ parameters, body }: Operation): FieldDraft[] {
    const keys = new Set<string>(body ? ['body'] : []);
    const fields = parameters.map(
      ({ name, in: location, type, required, description, deprecated, pointer }): FieldDraft => {
        const isFirst = keys.size < keys.add(name).size;
        return {
          key: `${location} ${name}`,
          names: isFirst ? [name, `${name} ${location}`] : [`${name} ${location}`],
          jsonName: isFirst ? name : undefined,
          type: this.#types.of(type, pointer),
          isOptional: !required || type.nullable,
          description,
          deprecated,
          pointer,
        };
      },
    );
    const content = body?.contents[0];
    if (!body || !content) return fields;
    const { description, pointer } = body;
    const type = this.#bodyType(content, /^(sse|jsonl|json-seq)$/.test(content.format));
    return [
      ...fields,
      {
        key: 'body',
        names: ['body'],
        jsonName: 'body',
        type,
        isOptional: !body.required,
        description,
        pointer,
      },
    ];
  }

  #bodyType({ type, pointer }: Content, isSequence = false): FieldType {
    return this.#types.of(isSequence ? { kind: 'array', items: type } : type, pointer);
  }

  /** A message is returned as it is. Anything else is wrapped, and several kinds in a `oneof`. */
  #response(
    operation: Operation,
    suffix: string,
    responses: Pick<Response, 'status' | 'content'>[],
  ): { expression: string; wrapped?: string } {
    const bodies = distinct(
      responses.flatMap(({ status, content }) =>
        content
          ? {
              key: 'body',
              names: [`status ${status}`],
              type: this.#bodyType(content),
              pointer: content.pointer,
              content,
            }
          : [],
      ),
    ) as (FieldDraft & { content: Content })[];
    const [first] = bodies;
    if (!first) return this.#types.wellKnown('Empty', 'empty');
    if (bodies.length > 1) {
      const fields = bodies.map((own) => ({
        ...own,
        type: this.#types.single(own.content.type, own.pointer),
      }));
      return { expression: this.#message(operation, suffix, fields, true).identifier };
    }
    if (first.type.kind === 'message') return first.type;
    const names = [first.type.kind === 'repeated' ? 'items' : 'value'];
    const message = this.#message(operation, suffix, [{ ...first, names }]);
    return { expression: message.identifier, wrapped: message.fields[0]?.identifier };
  }

  #message(
    operation: Operation,
    suffix: string,
    fields: FieldDraft[],
    isUnion = false,
  ): MessageView {
    const stem = typeName(pascalCase(operation.uniqueName));
    const identifier = this.#context.scope.claim(stem + suffix, `${stem}Rpc${suffix}`);
    const owner = `${suffix.replace(/^./, (letter) => letter.toLowerCase())} ${operation.id}`;
    const message = messageView(this.#context, { owner, identifier, fields, isUnion });
    this.#messages.push(message);
    return message;
  }
}
