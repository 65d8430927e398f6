import {
  camelCase,
  findHints,
  imported,
  type NamedType,
  type ObjectType,
  planUnion,
  reachable,
  refsIn,
  requestUses,
  type ScalarUse,
  type TypeUse,
  type UnionType,
  usesOf,
  type ViewModel,
  walkUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { conversionOf, convertsValues } from './expressions.js';
import { Code, type Data, expression, table } from './syntax.js';

export interface ShapeView {
  identifier: string;
  expression: string;
}

type Reference = (id: string) => Data;

/**
 * Tables that tell the runtime where a type differs from its JSON: dates, 64-bit integers, and
 * read-only keys to leave out of requests. Only types that lead to one of those have a table.
 */
export class Shapes {
  readonly #context: Context;
  readonly #model: ViewModel;
  readonly #sent: Set<string>;
  readonly #needed: Set<string>;
  readonly #convertsAny: boolean;
  readonly #names = new Map<string, string>();
  readonly #used = new Set<string>();

  constructor(context: Context, model: ViewModel) {
    this.#context = context;
    this.#model = model;
    this.#convertsAny = convertsValues(context);
    const omits = model.types.some((type) => type.kind === 'object' && type.omitted);
    const inputs = omits ? model.operations.flatMap(requestUses) : [];
    this.#sent = reachable(idsIn(inputs), (id) => this.#referenced(id));
    const sources = model.types.filter(
      (type) =>
        this.#omitted(type) ||
        (this.#convertsAny &&
          (context.mappings.ofSchema(type)?.converters || usesOf(type).some(this.#converts))),
    );
    const holders = new Map<string, string[]>();
    for (const { id } of sources.length > 0 ? model.types : []) {
      for (const inner of this.#referenced(id)) {
        if (!holders.has(inner)) holders.set(inner, []);
        holders.get(inner)?.push(id);
      }
    }
    this.#needed = reachable(
      sources.map(({ id }) => id),
      (id) => holders.get(id) ?? [],
    );
  }

  /** The shape of a use outside `shapes.ts`, if it needs one. */
  of(use: TypeUse): Data | undefined {
    if (!this.#convertsAny && this.#needed.size === 0) return undefined;
    return this.#shape(use, (id) => {
      this.#used.add(id);
      return new Code(imported(this.#name(id), 'shapes'));
    });
  }

  /** The tables that the shapes given out so far lead to. */
  declarations(): ShapeView[] {
    const used = reachable(this.#used, (id) =>
      this.#referenced(id).filter((own) => this.#needed.has(own)),
    );
    const declared = new Set<string>();
    const reference: Reference = (id) =>
      new Code(`${declared.has(id) ? '' : '() => '}${this.#name(id)}`);
    return this.#model.types
      .filter(({ id }) => used.has(id))
      .map((type) => {
        const identifier = this.#name(type.id);
        const inner = this.#table(type, reference);
        const converters = this.#context.mappings.ofSchema(type)?.converters;
        const { kind } = this.#context.index.resolve({ kind: 'ref', id: type.id });
        const data = converters ? mappedShape(kind, { ...converters, inner }) : (inner ?? {});
        declared.add(type.id);
        return {
          identifier,
          expression: expression(data, 0, `export const ${identifier}: ApiShape = `.length),
        };
      });
  }

  #name(id: string): string {
    const { names } = this.#context;
    const name = this.#names.get(id) ?? names.claim(`${camelCase(names.type(id))}Shape`);
    this.#names.set(id, name);
    return name;
  }

  #referenced(id: string): string[] {
    return idsIn(usesOf(this.#context.index.get(id)));
  }

  #omitted(type: NamedType): string[] | undefined {
    return type.kind === 'object' && this.#sent.has(type.id) ? type.omitted : undefined;
  }

  readonly #converts = (use: TypeUse): boolean => {
    let found = false;
    walkUse(use, (own) => {
      found ||= 'format' in own && this.#scalar(own) !== undefined;
    });
    return found;
  };

  #scalar(use: ScalarUse): Data | undefined {
    const converters = this.#context.mappings.ofFormat(use)?.converters;
    return converters ? mappedShape(use.kind, converters) : conversionOf(this.#context, use);
  }

  #shape(use: TypeUse | undefined, reference: Reference): Data | undefined {
    switch (use?.kind) {
      case 'ref':
        return this.#needed.has(use.id) ? reference(use.id) : undefined;
      case 'string':
      case 'integer':
      case 'number':
        return this.#scalar(use);
      case 'array':
        return table([['items', this.#shape(use.items, reference)]]);
      case 'map':
        return table([['values', this.#shape(use.values, reference)]]);
      case 'tuple': {
        const prefix = use.prefix.map((item) => this.#shape(item, reference) ?? null);
        const items = this.#shape(use.rest, reference);
        return items || prefix.some(Boolean) ? { prefix, items } : undefined;
      }
      default:
        return undefined;
    }
  }

  #table(type: NamedType, reference: Reference): Data | undefined {
    if (type.kind === 'alias') return this.#shape(type.type, reference);
    if (type.kind === 'union') return this.#union(type, reference);
    if (type.kind !== 'object') return undefined;
    const values = this.#shape(type.additionalProperties, reference);
    const fields = table(
      type.properties.map(({ name, type: use }) => [
        name,
        this.#shape(use, reference) ?? (values ? null : undefined),
      ]),
    );
    return { fields, values, omit: this.#omitted(type) };
  }

  #union(union: UnionType, reference: Reference): Data {
    const { key, tagsSuffice, variants } = planUnion(union);
    return {
      discriminator: key,
      variants: variants.map(({ variant: { type, tags }, isDefault }) => ({
        tags: tags.length > 0 ? tags : undefined,
        isDefault: isDefault || undefined,
        ...(tagsSuffice ? {} : this.#signs(type)),
        shape: this.#shape(type, reference),
      })),
    };
  }

  /** How the runtime recognises a variant that has no tag. */
  #signs(use: TypeUse, isItem = false): Record<string, Data | undefined> {
    const type = this.#context.index.resolve(use);
    switch (type.kind) {
      case 'object':
        return this.#keysOf(type, use);
      case 'map':
        return { type: 'object' };
      case 'array':
      case 'tuple': {
        const hasObjects =
          type.kind === 'array' && this.#context.index.resolve(type.items).kind === 'object';
        return {
          type: 'array',
          item: hasObjects && !isItem ? this.#signs(type.items, true) : undefined,
        };
      }
      case 'enum':
        return { type: type.base === 'string' ? 'string' : 'number' };
      case 'literal':
        return { type: typeof type.value };
      case 'string':
      case 'integer':
      case 'number':
      case 'boolean':
        return this.#scalar(type) ? {} : { type: type.kind.replace('integer', 'number') };
      default:
        return {};
    }
  }

  #keysOf({ properties }: ObjectType, use: TypeUse): Record<string, Data | undefined> {
    const namesOf = (required: boolean): string[] =>
      properties.filter((own) => own.required === required).map(({ name }) => name);
    const [required, optional] = [namesOf(true), namesOf(false)];
    const constants = findHints(use, this.#context.index).filter(
      ({ values }) => values.length === 1,
    );
    return {
      required,
      optional: optional.length > 0 ? optional : undefined,
      constants: table(constants.map(({ key, values }) => [key, values])),
    };
  }
}

function mappedShape(kind: string, keys: Record<string, Data | undefined>): Data {
  const json = ['string', 'integer', 'number'].includes(kind) ? kind : undefined;
  return { json: json?.replace('integer', 'number'), ...keys };
}

function idsIn(uses: TypeUse[]): string[] {
  return refsIn(uses).map((ref) => ref.id);
}
