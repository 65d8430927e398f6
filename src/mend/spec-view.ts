import { append, reachable } from '../collections.js';
import { type JsonObject, pointerTokens } from '../json.js';
import { Findings } from '../model/findings.js';
import type { Operation } from '../model/operation-model.js';
import { Refs } from '../model/refs.js';
import { localElements } from '../model/schema/merge.js';
import { SpecElement } from '../model/spec-element.js';
import { sectionPath } from '../spec/grammar.js';
import { isSwagger } from '../spec/version.js';
import { Schema } from './schema.js';

/** One of a response's media types, and what holds its `schema`. */
export interface Body {
  mediaType: string;
  holder: SpecElement;
}

/** A bundled spec in its own version, which is what an overlay sees. It outlasts no edit. */
export class SpecView {
  readonly root: SpecElement;
  readonly refs: Refs;
  readonly isSwagger: boolean;
  /** The map of declared schemas. */
  readonly declared: SpecElement;
  readonly #schemas = new Map<string, Schema>();
  /** By a schema's pointer, the declared ones that extend it through `allOf`. */
  readonly #children = new Map<string, SpecElement[]>();

  constructor(document: JsonObject) {
    this.root = new SpecElement(document);
    this.refs = new Refs(this.root, new Map(), new Findings());
    this.isSwagger = isSwagger(document);
    this.declared = this.#walk(sectionPath('schema', this.isSwagger) ?? []);
    for (const child of this.declared.entries()) {
      for (const member of localElements(child)) {
        const parent = member !== child && this.refs.peek(member);
        if (parent) append(this.#children, parent.pointer, child);
      }
    }
  }

  at(pointer: string): SpecElement {
    return this.#walk(pointerTokens(pointer));
  }

  schema(element: SpecElement): Schema {
    let schema = this.#schemas.get(element.pointer);
    if (!schema) {
      schema = new Schema(element, this);
      this.#schemas.set(element.pointer, schema);
    }
    return schema;
  }

  descendantsOf(parent: SpecElement): SpecElement[] {
    const childrenOf = ({ pointer }: SpecElement): SpecElement[] =>
      this.#children.get(pointer) ?? [];
    return [...reachable(childrenOf(parent), childrenOf)];
  }

  operation({ pointer }: Operation): SpecElement {
    const element = this.at(pointer);
    return element.exists ? element : this.at(pointer.replace('#/paths/', '#/x-ms-paths/'));
  }

  responsesOf(operation: Operation): SpecElement {
    return this.refs.follow(this.operation(operation).at('responses'));
  }

  /** Swagger's media types, which all of an operation's responses share. */
  produces(operation: Operation): string[] {
    const lists = [this.operation(operation), this.root].map((owner) => owner.texts('produces'));
    return lists.find((list) => list.length > 0) ?? ['application/json'];
  }

  bodiesOf(operation: Operation, response: SpecElement): Body[] {
    if (this.isSwagger)
      return this.produces(operation).map((mediaType) => ({ mediaType, holder: response }));
    return response
      .at('content')
      .entries()
      .map((entry) => ({ mediaType: entry.key, holder: this.refs.follow(entry) }));
  }

  #walk(path: string[]): SpecElement {
    return path.reduce((element, key) => element.at(key), this.root);
  }
}
