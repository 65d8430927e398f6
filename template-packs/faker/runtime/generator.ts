import type { Faker } from '@faker-js/faker';
import { fits } from './fits.js';
import {
  type ArrayRule,
  isRecord,
  NoValueError,
  type ObjectRule,
  type OwnRule,
  type Rule,
  ruleOf,
  type UnionRule,
} from './rule.js';
import { fakeNumber, fakeString } from './scalars.js';

export interface Settings {
  faker: Faker;
  includeOptional: boolean | number;
  useDefault: boolean | number;
}

/** Where a value is being made. */
interface Place {
  /** The rules of the values that hold it. */
  within: readonly OwnRule[];
  /** Whether it gets only what it must have, so that cycles and large graphs end. */
  isLean: boolean;
  /** The chance of each optional field of this object alone, in place of the setting. */
  optional?: number;
  /** The keys of this object that the caller has values for. */
  given?: readonly string[];
}

const FULL_DEPTH = 6;
const FULL_VALUES = 2000;
const MAX_DEPTH = 60;
const TRIES = 30;
/** The chances of an optional field in each round of the search for a value of just one variant. */
const ROUNDS = [undefined, 1, 0, 0.5, 0.5, 0.5];
const NONE = Symbol();

function unlessImpossible(make: () => unknown): unknown {
  try {
    return make();
  } catch (error) {
    if (error instanceof NoValueError) return NONE;
    throw error;
  }
}

/** Makes one value as it is on the wire. */
export class ValueGenerator {
  readonly #settings: Settings;
  readonly #faker: Faker;
  #count = 0;
  /** How many values were of several variants where they lay too deep to be given more. */
  #cramped = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#faker = settings.faker;
  }

  make(rule: Rule, given: readonly string[]): unknown {
    return this.#value(rule, { within: [], isLean: false, given });
  }

  #chance(chance: boolean | number): boolean {
    return typeof chance === 'boolean' ? chance : this.#faker.number.float() < chance;
  }

  #value(reference: Rule, place: Place): unknown {
    const rule = ruleOf(reference);
    if (!rule.nullable) return this.#present(rule, place);
    if (rule.endsInNull && place.isLean) return null;
    const value = unlessImpossible(() => this.#present(rule, place));
    return value === NONE ? null : value;
  }

  #present(rule: OwnRule, place: Place): unknown {
    const faker = this.#faker;
    this.#count++;
    if (rule.isEndless || place.within.length > MAX_DEPTH)
      throw new NoValueError('it would have to hold itself');
    const sample = rule.sample?.(faker);
    if (sample !== undefined && fits(sample, rule)) return sample;
    switch (rule.type) {
      case 'any':
        return faker.lorem.word();
      case 'never':
        throw new NoValueError('its schema allows none');
      case 'null':
        return null;
      case 'boolean':
        return faker.datatype.boolean();
      case 'binary':
        return new Blob([faker.lorem.sentence()]);
      case 'ref':
        return this.#value(rule.to, place);
      case 'enum':
        return faker.helpers.arrayElement(rule.values);
      case 'string':
        return fakeString(rule, faker);
      case 'integer':
      case 'number':
        return fakeNumber(rule, faker);
      case 'array':
        return this.#array(rule, this.#enter(rule, place));
      case 'object':
        return this.#object(rule, place);
      case 'union':
        return this.#union(rule, place);
    }
  }

  #enter(rule: OwnRule, { within, isLean }: Place): Place {
    const isLarge = within.length >= FULL_DEPTH || this.#count > FULL_VALUES;
    return { within: [...within, rule], isLean: isLean || isLarge || within.includes(rule) };
  }

  #array(rule: ArrayRule, place: Place): unknown[] {
    const { prefix = [], minItems = 0, maxItems = Number.POSITIVE_INFINITY } = rule;
    const usual = prefix.length || this.#faker.number.int({ min: 1, max: 3 });
    const length = Math.min(Math.max(place.isLean ? 0 : usual, minItems), maxItems);
    const items = new Map<unknown, unknown>();
    for (let repeats = 0; items.size < length && repeats < TRIES * length; ) {
      const make = () => this.#value(prefix[items.size] ?? rule.items ?? { type: 'never' }, place);
      const [isNeeded, cramped] = [items.size < minItems, this.#cramped];
      const item = isNeeded ? make() : unlessImpossible(make);
      if (item === NONE || (!isNeeded && this.#cramped > cramped)) {
        this.#cramped = cramped;
        break;
      }
      const key = rule.uniqueItems ? JSON.stringify(item) : items.size;
      if (items.has(key)) repeats++;
      else items.set(key, item);
    }
    if (items.size < minItems) throw new NoValueError('it cannot have enough items');
    return [...items.values()];
  }

  #object(rule: ObjectRule, outer: Place): object {
    const { fields = {}, defaults = {}, minProperties = 0 } = rule;
    const { required, barred } = this.#keys(rule);
    const { maxProperties = Number.POSITIVE_INFINITY } = rule;
    const place = this.#enter(rule, outer);
    const made = new Map<string, unknown>((outer.given ?? []).map((key) => [key, undefined]));
    const add = (key: string, own: Rule): void => {
      const isDefault =
        Object.hasOwn(defaults, key) &&
        this.#chance(this.#settings.useDefault) &&
        fits(defaults[key], own);
      made.set(key, isDefault ? structuredClone(defaults[key]) : this.#value(own, place));
    };
    const offer = (key: string, own: Rule): void => {
      if (made.has(key) || barred.includes(key) || made.size >= maxProperties) return;
      unlessImpossible(() => add(key, own));
    };
    const entries = Object.entries(fields);
    for (const [key, own] of entries) {
      if (required.includes(key) && !made.has(key)) naming(key, () => add(key, own));
    }
    const chance = outer.optional ?? (!place.isLean && this.#settings.includeOptional);
    for (const [key, own] of entries) if (this.#chance(chance)) offer(key, own);
    for (const [key, own] of entries) if (made.size < minProperties) offer(key, own);

    const isMap = entries.length === 0 && rule.others !== undefined && !place.isLean;
    const size = Math.max(minProperties, isMap ? this.#faker.number.int({ min: 1, max: 3 }) : 0);
    for (let tried = 0; !rule.isClosed && made.size < size && tried < size * 3; tried++) {
      const key = `key${tried + 1}`;
      if (!Object.hasOwn(fields, key)) offer(key, rule.others ?? { type: 'any' });
    }
    if (made.size < minProperties) throw new NoValueError('it cannot have enough keys');
    const keys = new Set([...Object.keys(fields).filter((key) => made.has(key)), ...made.keys()]);
    return Object.fromEntries([...keys].map((key) => [key, made.get(key)]));
  }

  /** The keys that an object must have, and those that would make it fit a second set. */
  #keys({ required: always = [], choices = [] }: ObjectRule) {
    const chosen = choices.flatMap(({ sets }) => this.#faker.helpers.arrayElement(sets));
    const required = [...always, ...chosen];
    const rivals = choices.flatMap(({ sets, exclusive }) => (exclusive ? sets.flat() : []));
    return { required, barred: rivals.filter((key) => !required.includes(key)) };
  }

  /** Where no value is of just one variant, it gives one that is of several. */
  #union(rule: UnionRule, place: Place): unknown {
    const { variants, shortest, discriminator, tags } = rule;
    const shuffled = this.#faker.helpers.shuffle([...variants.entries()]);
    const isLong = ([at]: [number, Rule]): number =>
      Number(place.isLean && shortest?.includes(at) === false);
    const order = shuffled.sort((one, other) => isLong(one) - isLong(other));
    let overlapping: unknown = NONE;
    for (const optional of rule.isExclusive ? ROUNDS : [undefined]) {
      for (const [at, variant] of order) {
        const own = optional === undefined ? place : { ...place, optional };
        const bare = unlessImpossible(() => this.#value(variant, own));
        if (bare === NONE) continue;
        const value = this.#tagged(bare, variant, discriminator, tags?.[at]);
        const others = rule.isExclusive ? variants.filter((other) => other !== variant) : [];
        if (!others.some((other) => fits(value, other))) return value;
        if (overlapping === NONE) overlapping = value;
        // A cycle may not end by a longer variant.
        if (place.isLean && place.within.length > FULL_DEPTH * 2) return overlapping;
      }
    }
    if (overlapping === NONE) throw new NoValueError('none of its variants has one');
    if (place.within.length >= FULL_DEPTH) this.#cramped++;
    return overlapping;
  }

  #tagged(value: unknown, variant: Rule, key = '', tags: readonly unknown[] = []): unknown {
    if (!isRecord(value) || tags.length === 0 || tags.includes(value[key])) return value;
    const candidates = tags.map((tag) => ({ ...value, [key]: tag }));
    return candidates.find((own) => fits(own, variant)) ?? candidates[0];
  }
}

function naming(key: string, make: () => void): void {
  try {
    make();
  } catch (error) {
    if (error instanceof NoValueError) error.message = `${key}: ${error.message}`;
    throw error;
  }
}
