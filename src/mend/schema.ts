import type { JsonValue } from '../json.js';
import {
  allowsNull,
  declaredKinds,
  isNever,
  type Keywords,
  type Kind,
  kindsOf,
  listedValues,
  typeNames,
} from '../model/schema/keywords.js';
import type { SpecElement } from '../model/spec-element.js';
import type { SpecView } from './spec-view.js';

export type ValueKind = Kind | 'null';

export function kindOf(value: JsonValue): ValueKind {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : (typeof value as Kind);
}

/** One of the schemas that a value must match at once, with what is asked of it again and again. */
export interface Part {
  element: SpecElement;
  listed?: JsonValue[];
  required: string[];
  properties: Map<string, SpecElement>;
  /** The options of its `oneOf`, and of its `anyOf`. */
  choices: SpecElement[][];
}

/** A schema where it is used, with its `$ref` and `allOf` opened up. */
export class Schema {
  readonly element: SpecElement;
  /** Parents come before those that extend them. */
  readonly parts: Part[] = [];
  /** The pointers of the schemas that it reaches through a reference, outermost first. */
  readonly targets: string[] = [];
  readonly #view: SpecView;
  readonly #accepted = new Map<ValueKind, boolean>();

  constructor(element: SpecElement, view: SpecView) {
    this.element = element;
    this.#view = view;
    const seen = new Set<string>();
    const add = (own: SpecElement): void => {
      if (seen.has(own.pointer)) return;
      seen.add(own.pointer);
      const target = view.refs.peek(own);
      if (target) this.targets.push(target.pointer);
      for (const member of [...(target ? [target] : []), ...own.at('allOf').items()]) add(member);
      this.parts.push(partOf(own));
    };
    add(element);
  }

  /** Whether some value of this kind fits. A fraction passes for an integer, which is mended apart. */
  accepts(kind: ValueKind): boolean {
    let isAccepted = this.#accepted.get(kind);
    if (isAccepted === undefined) {
      // This also ends the search in a union that is one of its own options.
      this.#accepted.set(kind, false);
      isAccepted = kind === 'null' ? this.#acceptsNull() : this.#acceptsKind(kind);
      this.#accepted.set(kind, isAccepted);
    }
    return isAccepted;
  }

  /** Whether it says nothing of its values. */
  get isEmpty(): boolean {
    return (['object', 'array', 'string', 'boolean'] as const).every(
      (kind) => this.accepts(kind) && this.parts.every(({ choices }) => choices.length === 0),
    );
  }

  /** The choices that are still open: where Cat extends a Pet that lists it, that one is made. */
  choicesOf({ choices }: Part, made: (pointer: string) => boolean): SpecElement[][] {
    const isMade = (option: SpecElement): boolean =>
      made((this.#view.refs.peek(option) ?? option).pointer);
    return choices.filter((options) => !options.some(isMade));
  }

  #acceptsKind(kind: Kind): boolean {
    const fits = (other: ValueKind): boolean =>
      other === kind || (isNumeric(other) && isNumeric(kind));
    const allows = (kinds: ValueKind[]): boolean => kinds.length === 0 || kinds.some(fits);
    const says = ({ element, listed = [] }: Part): boolean =>
      !isNever(element) &&
      typeNames(element).join() !== 'null' &&
      allows(declaredKinds(merged([element]))) &&
      allows(listed.map(kindOf));
    return this.parts.every(says) && allows(this.#hinted()) && this.#someOptionAccepts(kind);
  }

  /** An SDK types a schema by keywords such as `properties`, unless something else says more. */
  #hinted(): Kind[] {
    const saysMore = this.parts.some(({ choices, listed }) => choices.length > 0 || listed);
    const all = merged(this.parts.map(({ element }) => element));
    return saysMore || declaredKinds(all).length > 0 ? [] : kindsOf(all);
  }

  #acceptsNull(): boolean {
    const { element } = this;
    const listed = listedValues(element);
    if (listed && !listed.includes(null)) return false;
    if (element.flag('nullable') ?? element.flag('x-nullable')) return true;
    if (isNever(element) || (typeNames(element).length > 0 && !allowsNull([element]))) return false;
    const target = this.#view.refs.peek(element);
    const members = [...(target ? [target] : []), ...element.at('allOf').items()];
    const isHinted = members.length === 0 && this.#hinted().length > 0;
    return (
      !isHinted &&
      members.every((member) => this.#view.schema(member).accepts('null')) &&
      this.#someOptionAccepts('null', this.parts.slice(-1))
    );
  }

  #someOptionAccepts(kind: ValueKind, parts = this.parts): boolean {
    const isOwn = (pointer: string): boolean =>
      this.parts.some(({ element }) => element.pointer === pointer);
    return parts
      .flatMap((part) => this.choicesOf(part, isOwn))
      .every((options) => options.some((option) => this.#view.schema(option).accepts(kind)));
  }
}

export function isNumeric(kind: ValueKind): boolean {
  return kind === 'integer' || kind === 'number';
}

function partOf(element: SpecElement): Part {
  const properties = element.at('properties').entries();
  return {
    element,
    listed: listedValues(element),
    required: element.texts('required'),
    properties: new Map(properties.map((property) => [property.key, property])),
    choices: ['oneOf', 'anyOf']
      .map((keyword) => element.at(keyword).items())
      .filter((options) => options.length > 0),
  };
}

function merged(elements: SpecElement[]): Keywords {
  return { parts: elements.map((element) => ({ element })) };
}
