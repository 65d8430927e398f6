import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonObject, type JsonValue } from '../json.js';
import { typeNames } from '../model/schema/keywords.js';
import type { SpecElement } from '../model/spec-element.js';
import { limits } from '../parse/limits.js';
import type { Cause, Listener, Trail } from './mismatch.js';
import { kindOf, type Part, type Schema } from './schema.js';
import type { SpecView } from './spec-view.js';
import { Variants } from './variants.js';

/** The formats that SDKs parse, in as lax a form as they take. */
const FORMATS = new Map([
  ['date', /^\d{4}-\d\d-\d\d/],
  ['date-time', /^\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d(:\d\d(\.\d+)?)?([Zz]|[+-]\d\d(:?\d\d)?)?)?$/],
  ['uuid', /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i],
]);

/** One value on its way through one schema. */
interface Visit {
  listener: Listener;
  trail: Trail;
  depth: number;
  /** With those of the variants that were picked. */
  parts: Part[];
  report(cause: Cause, element: SpecElement, key?: string, value?: JsonValue): void;
}

/** Compares values with schemas. Bounds are not checked, and `oneOf` is read as `anyOf`. */
export class Walker {
  readonly #view: SpecView;
  readonly #variants: Variants;

  constructor(view: SpecView) {
    this.#view = view;
    this.#variants = new Variants(view, (value, schema, listener, depth) =>
      this.walk(value, schema, listener, undefined, depth),
    );
  }

  walk(value: JsonValue, schema: Schema, listener: Listener, outer?: Trail, depth = 0): void {
    if (depth > limits.depth) return;
    const trail = { targets: schema.targets, outer, isGuess: outer?.isGuess };
    const visit: Visit = {
      listener,
      trail,
      depth,
      parts: schema.parts,
      report: (cause, element, key, own = value) =>
        listener.found({ cause, element, key, value: own, trail: visit.trail }),
    };
    for (const { element } of schema.parts) listener.met(element, value);
    const kind = kindOf(value);
    if (!schema.accepts(kind)) visit.report(kind === 'null' ? 'null' : 'type', schema.element);
    else if (value !== null) {
      const documented = this.#pickVariants(value, schema, visit);
      if (!documented) return;
      for (const part of visit.parts) this.#checkWhole(value, part, visit);
      if (Array.isArray(value))
        for (const part of visit.parts) this.#checkItems(value, part, visit);
      else if (isObject(value)) this.#checkFields(value, documented, visit);
    }
  }

  /** Gives the keys that other fitting variants document, or nothing if the value has no variant. */
  #pickVariants(value: JsonValue, schema: Schema, visit: Visit): Set<string> | undefined {
    const documented = new Set<string>();
    const isMade = (pointer: string): boolean =>
      visit.parts.some(({ element }) => element.pointer === pointer);
    const take = (variant: Schema, isGuess = false): void => {
      const added = variant.parts.filter(({ element }) => !isMade(element.pointer));
      for (const { element } of added) visit.listener.met(element, value);
      const targets = [variant.element.pointer, ...variant.targets];
      visit.parts = [...visit.parts, ...added];
      visit.trail = { targets, outer: visit.trail, isGuess: isGuess || visit.trail.isGuess };
    };
    for (let at = 0, part = visit.parts[0]; part; part = visit.parts[++at]) {
      const child = this.#variants.childOf(value, part);
      if (child) take(child);
      for (const options of schema.choicesOf(part, isMade)) {
        const pick = this.#variants.pick(value, part, options, visit.depth);
        if ('tag' in pick) {
          visit.report('variant', options[0]?.parent ?? part.element, pick.tag);
          return undefined;
        }
        take(pick.variant, pick.isGuess);
        for (const key of pick.documented) documented.add(key);
      }
    }
    return documented;
  }

  #checkWhole(value: JsonValue, { element, listed }: Part, { report }: Visit): void {
    if (listed && !listed.some((own) => own === value || isDeepStrictEqual(own, value)))
      report('unlisted', element);
    const format = element.text('format') ?? '';
    if (typeof value === 'string' && FORMATS.get(format)?.test(value) === false)
      report('format', element);
    if (typeof value !== 'number') return;
    const names = typeNames(element);
    const isFraction = !Number.isInteger(value) && !names.includes('number');
    const isLarge = format === 'int32' && (value | 0) !== value;
    if (names.includes('integer') && (isFraction || isLarge)) report('number', element);
  }

  #checkItems(items: JsonValue[], { element }: Part, visit: Visit): void {
    const isOldTuple = Array.isArray(element.fields.items);
    const prefix = element.at(isOldTuple ? 'items' : 'prefixItems').items();
    const rest = element.at(isOldTuple ? 'additionalItems' : 'items');
    for (const [at, item] of items.entries()) this.#enter(item, prefix[at] ?? rest, visit);
  }

  #checkFields(value: JsonObject, documented: Set<string>, visit: Visit): void {
    const { parts, report } = visit;
    const schemasOf = (key: string): SpecElement[] =>
      parts.flatMap(({ properties }) => properties.get(key) ?? []);
    const isWriteOnly = (property: SpecElement): boolean =>
      this.#view.schema(property).parts.some(({ element }) => element.flag('writeOnly'));
    for (const { element, required } of parts) {
      for (const key of required)
        if (!Object.hasOwn(value, key) && !schemasOf(key).some(isWriteOnly))
          report('missing', element, key);
    }
    const isOpen = parts.some(
      ({ element }) => element.fields.additionalProperties || element.has('patternProperties'),
    );
    // An object with no named field is a map, whose keys are the server's data.
    const owner = isOpen ? undefined : parts.findLast(({ properties }) => properties.size > 0);
    for (const [key, own] of Object.entries(value)) {
      let isKnown = documented.has(key);
      for (const { element, properties } of parts) {
        const property = properties.get(key);
        if (property) this.#enter(own, property, visit);
        else if (element.has('patternProperties')) continue;
        else if (element.fields.additionalProperties === false) report('field', element, key, own);
        else if (element.has('additionalProperties'))
          this.#enter(own, element.at('additionalProperties'), visit);
        else continue;
        isKnown = true;
      }
      if (!isKnown && owner) report('field', owner.element, key, own);
    }
  }

  #enter(value: JsonValue, element: SpecElement, { listener, trail, depth }: Visit): void {
    if (element.exists) this.walk(value, this.#view.schema(element), listener, trail, depth + 1);
  }
}
