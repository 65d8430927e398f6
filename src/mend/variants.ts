import { getOwn, isObject, type JsonValue } from '../json.js';
import { extensionTag, readDiscriminator } from '../model/schema/discriminator.js';
import type { SpecElement } from '../model/spec-element.js';
import type { Listener } from './mismatch.js';
import { kindOf, type Part, type Schema } from './schema.js';
import type { SpecView } from './spec-view.js';

/** The variant that a value is, or the key whose value none of them has. */
type Pick = { variant: Schema; isGuess: boolean; documented: string[] } | { tag: string };

type Walk = (value: JsonValue, schema: Schema, listener: Listener, depth: number) => void;

interface Fit {
  variant: Schema;
  /** What makes the value invalid. */
  faults: number;
  /** Its keys that the variant lacks, at any depth. */
  strays: number;
  /** A key that has one value in the variant, and another in the value. */
  otherTag?: string;
}

/** Finds which of a union's variants a value is, or comes closest to. */
export class Variants {
  readonly #view: SpecView;
  readonly #walk: Walk;
  /** Without these, unions that hold themselves would take exponential time. */
  readonly #picks = new WeakMap<object, Map<string, Pick>>();
  readonly #trying = new Set<string>();

  constructor(view: SpecView, walk: Walk) {
    this.#view = view;
    this.#walk = walk;
  }

  /** Where a parent has the discriminator and children extend it: the child that the tag names. */
  childOf(value: JsonValue, part: Part): Schema | undefined {
    if (part.choices.length > 0 || !part.element.has('discriminator')) return undefined;
    const child = this.#tagged(value, part, this.#view.descendantsOf(part.element));
    return child && this.#view.schema(child);
  }

  pick(value: JsonValue, part: Part, options: SpecElement[], depth: number): Pick {
    const key = options[0]?.pointer ?? '';
    if (typeof value !== 'object' || value === null) return this.#pick(value, part, options, depth);
    const known = this.#picks.get(value) ?? new Map<string, Pick>();
    this.#picks.set(value, known);
    const pick = known.get(key) ?? this.#pick(value, part, options, depth);
    known.set(key, pick);
    return pick;
  }

  #pick(value: JsonValue, part: Part, options: SpecElement[], depth: number): Pick {
    const all = options.map((option) => this.#view.schema(option));
    const ofKind = all.filter((schema) => schema.accepts(kindOf(value)));
    const tagged = this.#tagged(value, part, options);
    const named = ofKind.filter(({ element }) => element === tagged);
    const candidates = [named, ofKind, all].find((list) => list.length > 0) ?? [];
    const [first] = candidates as [Schema];
    if (candidates.length === 1) return { variant: first, isGuess: false, documented: [] };

    const fits = candidates.map((variant) => this.#fit(value, variant, depth));
    const valid = fits.filter(({ faults }) => faults === 0);
    const untagged = fits.filter(({ otherTag }) => otherTag === undefined);
    const tag = fits[0]?.otherTag;
    if (tag !== undefined && untagged.length === 0) return { tag };
    const pool = valid.length > 0 ? valid : untagged;
    const cost = ({ faults, strays }: Fit): number => faults + strays;
    const best = pool.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    const documented = valid.flatMap(({ variant }) =>
      variant.parts.flatMap(({ properties }) => [...properties.keys()]),
    );
    return { variant: best.variant, isGuess: true, documented };
  }

  #fit(value: JsonValue, variant: Schema, depth: number): Fit {
    const fit: Fit = { variant, faults: 0, strays: 0, otherTag: this.#otherTag(value, variant) };
    const trial = `${depth} ${variant.element.pointer}`;
    if (fit.otherTag !== undefined || this.#trying.has(trial)) return { ...fit, faults: 1e9 };
    const listener: Listener = {
      met: () => {},
      found({ cause, element, key, value: own }) {
        if (cause === 'variant' && own === value) fit.otherTag = key;
        if (cause === 'field' && element.fields.additionalProperties !== false) fit.strays++;
        else fit.faults++;
      },
    };
    this.#trying.add(trial);
    this.#walk(value, variant, listener, depth);
    this.#trying.delete(trial);
    return fit;
  }

  #otherTag(value: JsonValue, { parts }: Schema): string | undefined {
    if (!isObject(value)) return undefined;
    for (const [key, property] of parts.flatMap(({ properties }) => [...properties])) {
      const own = getOwn(value, key);
      const differs = ({ listed }: Part): boolean => listed?.length === 1 && listed[0] !== own;
      if (typeof own === 'string' && this.#view.schema(property).parts.some(differs)) return key;
    }
    return undefined;
  }

  /** The schema that the value's tag names, by the mapping or else by its own name. */
  #tagged(value: JsonValue, { element }: Part, schemas: SpecElement[]): SpecElement | undefined {
    const { refs } = this.#view;
    const rule = readDiscriminator(refs, element.at('discriminator'));
    const tag = rule && isObject(value) ? getOwn(value, rule.property) : undefined;
    if (!rule || tag === undefined) return undefined;
    return schemas.find((schema) => {
      const target = refs.peek(schema) ?? schema;
      const tags = rule.tags.get(target.pointer) ?? [extensionTag(target.fields) ?? target.key];
      return tags.includes(String(tag));
    });
  }
}
