import {
  type EnumType,
  type Finding,
  imported,
  type JsonValue,
  type NamedType,
  type ObjectType,
  type Property,
  type ScalarUse,
  type TypeUse,
  type UnionType,
} from 'sdkpress/pack';
import { Code, type Data, quote, regexOf, type SdkTypes, table } from 'sdkpress/typescript';
import type { Heights } from './heights.js';
import { matchesOf } from './patterns.js';
import type { Samples } from './samples.js';

type Rule = Record<string, Data | undefined>;

/** Where a type is used. */
export interface Site {
  owner: string;
  name: string;
  pointer: string;
  examples?: JsonValue[];
}

export interface RuleSetting {
  types: SdkTypes;
  heights: Heights;
  samples: Samples;
  /** The constant that holds the rule of each type that the SDK declares. */
  names: Map<string, string>;
  warn(finding: Finding): void;
}

const DECODERS = { date: '(text: string) => new Date(text)', bigint: 'BigInt' };

/** Describes types to the runtime that makes their values. */
export class Rules {
  readonly #setting: RuleSetting;
  readonly #matches = new Map<string, string[]>();

  constructor(setting: RuleSetting) {
    this.#setting = setting;
  }

  named(type: NamedType, site: Site = { ...type, owner: '' }): Data {
    const { types, heights } = this.#setting;
    const decoder = types.decoder(type);
    const marks = {
      isEndless: heights.isEndless(type) || undefined,
      decode: decoder && new Code(decoder),
    };
    return withMarks(this.#shape(type, site), marks);
  }

  of(use: TypeUse, site: Site): Data {
    const { types, heights } = this.#setting;
    const conversion = types.conversion(use);
    const decoder = conversion ? DECODERS[conversion] : types.decoder(use);
    const sample = this.#sample(use, site);
    return withMarks(this.#bare(use, site), {
      nullable: use.nullable || undefined,
      endsInNull: heights.endsInNull(use) || undefined,
      sample: sample && new Code(sample),
      decode: decoder && new Code(decoder),
    });
  }

  #sample(use: TypeUse, { owner, name }: Site): string | undefined {
    const type = this.#setting.types.resolve(use);
    return type.kind === 'string' || type.kind === 'integer' || type.kind === 'number'
      ? this.#setting.samples.of(owner, name, type.kind, type.format)
      : undefined;
  }

  #shape(type: NamedType, site: Site): Data {
    switch (type.kind) {
      case 'alias':
        return this.of(type.type, site);
      case 'enum':
        return enumRule(type, type.ruledOut);
      case 'union':
        return this.#union(type, site);
      case 'object':
        return this.#object(type);
    }
  }

  #object(type: ObjectType): Rule {
    const { properties, additionalProperties: others, name: owner, pointer } = type;
    const required = properties.filter((own) => own.required).map(({ name }) => name);
    const isField = (key: string): boolean => properties.some(({ name }) => name === key);
    const choices = type.keyChoices
      ?.map(({ sets, exclusive }) => ({
        sets: sets.filter((own) => own.every(isField)),
        exclusive,
      }))
      .filter(({ sets }) => sets.length > 0);
    return {
      type: 'object',
      fields: table(properties.map((own) => [own.name, this.#field(own, owner)])),
      required: required.length > 0 ? required : undefined,
      choices: choices?.length ? choices : undefined,
      defaults: table(properties.map((own) => [own.name, own.default])),
      others: others && this.of(others, { owner, name: '', pointer }),
      isClosed: type.closed,
      minProperties: type.constraints?.minProperties,
      maxProperties: type.constraints?.maxProperties,
    };
  }

  #field(property: Property, owner: string): Data {
    const type = property.ruledOut && this.#setting.types.resolve(property.type);
    if (type?.kind === 'enum') return enumRule(type, property.ruledOut);
    return this.of(property.type, { ...property, owner });
  }

  #union({ variants: all, discriminator, exclusive, ruledOut }: UnionType, site: Site): Rule {
    const variants = all.filter(
      ({ type }) => type.kind !== 'literal' || !ruledOut?.includes(type.value),
    );
    return {
      type: 'union',
      variants: variants.map(({ type }) => this.of(type, site)),
      discriminator: discriminator?.property,
      tags: discriminator && variants.map(({ tags }) => tags),
      isExclusive: (exclusive && !variants.every((own) => own.selfTagged)) || undefined,
      shortest: this.#setting.heights.shortest(variants.map(({ type }) => type)),
    };
  }

  #bare(use: TypeUse, site: Site): Data {
    const { minItems, maxItems, uniqueItems, minProperties, maxProperties } = use.constraints ?? {};
    const counts = { minItems, maxItems, uniqueItems };
    const inner = (own: TypeUse): Data => this.of(own, site);
    if (use.kind === 'any' && use.usual) return this.of(use.usual, site);
    switch (use.kind) {
      case 'ref': {
        const name = this.#setting.names.get(use.id);
        if (!name) return this.named(this.#setting.types.get(use.id), site);
        return new Code(`() => ${imported(name, 'faker/rules')}`);
      }
      case 'string':
        return this.#string(use, site);
      case 'integer':
      case 'number': {
        const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } =
          use.constraints ?? {};
        const bounds = { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf };
        return { type: use.kind, format: use.format, ...bounds };
      }
      case 'literal':
        return { type: 'enum', values: [use.value] };
      case 'array':
        return { type: 'array', items: inner(use.items), ...counts };
      case 'tuple':
        return {
          type: 'array',
          prefix: use.prefix.map(inner),
          items: use.rest && inner(use.rest),
          ...counts,
          minItems: minItems ?? use.prefix.length,
        };
      case 'map': {
        const keys = use.keys && this.#setting.types.values(use.keys);
        const values = inner(use.values);
        const fields = keys && table(keys.map((key) => [`${key}`, values]));
        return {
          type: 'object',
          fields,
          others: fields ? undefined : values,
          minProperties,
          maxProperties,
        };
      }
      default:
        return { type: use.kind };
    }
  }

  #string({ format, constraints = {} }: ScalarUse, { pointer, examples = [] }: Site): Rule {
    const { minLength, maxLength, pattern } = constraints;
    const rule = { type: 'string', format, minLength, maxLength };
    const regex = pattern === undefined ? undefined : regexOf(pattern);
    if (!regex) return rule;
    const key = JSON.stringify([constraints, examples]);
    const matches = this.#matches.get(key) ?? matchesOf(regex, constraints, examples);
    this.#matches.set(key, matches);
    if (matches.length === 0) {
      this.#setting.warn({
        code: 'no-sample',
        message: `No text was found for the pattern ${JSON.stringify(pattern)}, so Faker has no value for it.`,
        fix: 'Give the schema an example that matches.',
        pointer,
      });
    }
    const flags = regex.flags && `, ${quote(regex.flags)}`;
    return { ...rule, pattern: new Code(`new RegExp(${quote(pattern ?? '')}${flags})`), matches };
  }
}

/** Where the spec forbids every value that it lists, an open enum has others. */
function enumRule({ members, open, base }: EnumType, ruledOut: unknown[] = []): Rule {
  const listed = members.map((own) => own.value);
  const values = listed.filter((value) => !ruledOut.includes(value));
  if (values.length === 0 && open) return { type: base };
  return { type: 'enum', values: values.length > 0 ? values : listed, isOpen: open };
}

function withMarks(rule: Data, marks: Rule): Data {
  const set = Object.fromEntries(Object.entries(marks).filter(([, mark]) => mark !== undefined));
  if (Object.keys(set).length === 0) return rule;
  if (rule instanceof Code) return { type: 'ref', to: rule, ...set };
  return { ...(rule as Rule), ...set };
}
