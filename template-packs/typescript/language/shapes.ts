import {
  camelCase,
  findHints,
  imported,
  type NamedType,
  type ObjectType,
  planUnion,
  reachable,
  type ScalarUse,
  type TypeUse,
  type UnionType,
  type ViewModel,
  walkUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { conversionOf } from './expressions.js';
import { type Direction, ShapeNeeds } from './shape-needs.js';
import { Code, type Data, expression, table } from './syntax.js';

export interface ShapeView {
  identifier: string;
  expression: string;
}

type Reference = (id: string) => Data | undefined;

/** Tables that tell the runtime where a type differs from its JSON, for the types that need one. */
export class Shapes {
  readonly #context: Context;
  readonly #model: ViewModel;
  readonly #needs: ShapeNeeds;
  readonly #names = new Map<string, string>();
  readonly #used = new Set<string>();
  #functions: Set<string> | undefined;

  constructor(context: Context, model: ViewModel) {
    this.#context = context;
    this.#model = model;
    this.#needs = new ShapeNeeds(context, model, (use) => this.#converts(use));
  }

  /** The shape of a use outside `shapes.ts`, if it needs one. */
  of(use: TypeUse, direction: Direction): Data | undefined {
    return this.#shape(use, (id) => {
      if (!this.#needs.has(id, direction)) return undefined;
      this.#used.add(id);
      return new Code(imported(this.#name(id), 'shapes'));
    });
  }

  onlyNulls(use: TypeUse): boolean {
    return !this.#converts(use) && this.#needs.onlyNulls(use);
  }

  /** The tables that the shapes given out so far lead to. */
  declarations(): ShapeView[] {
    const used = reachable(this.#used, (id) =>
      this.#needs.referenced(id).filter((inner) => this.#needs.has(inner)),
    );
    const declared = new Set<string>();
    const reference: Reference = (id) =>
      used.has(id) ? new Code(`${declared.has(id) ? '' : '() => '}${this.#name(id)}`) : undefined;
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
    const known = this.#names.get(id);
    if (known) return known;
    const wanted = `${camelCase(names.type(id))}Shape`;
    // A function is named later, but is public, and so has the better right.
    this.#functions ??= new Set(this.#model.operations.map(({ uniqueName }) => uniqueName));
    const name = names.claim(this.#functions.has(wanted) ? `${wanted}Table` : wanted);
    this.#names.set(id, name);
    return name;
  }

  #converts(use: TypeUse): boolean {
    let found = false;
    walkUse(use, (inner) => {
      found ||= 'format' in inner && this.#scalar(inner) !== undefined;
    });
    return found;
  }

  #scalar(use: ScalarUse): Data | undefined {
    const converters = this.#context.mappings.ofFormat(use)?.converters;
    if (converters) return mappedShape(use.kind, converters);
    return conversionOf(this.#context, use) ?? (use.mayBeText ? 'number' : undefined);
  }

  #shape(use: TypeUse | undefined, reference: Reference): Data | undefined {
    switch (use?.kind) {
      case 'ref':
        return reference(use.id);
      case 'any':
        return this.#shape(use.usual, reference);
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
    const needs = this.#needs;
    return {
      keys: needs.keys(type),
      fields,
      values,
      omit: needs.omitted(type),
      nulls: needs.nulls(type),
      first: needs.first(type),
    };
  }

  #union(union: UnionType, reference: Reference): Data {
    const { key, tagsSuffice, variants } = planUnion(union);
    const shapes = variants.map(({ variant }) => this.#shape(variant.type, reference));
    const keys = this.#needs.keys(union);
    if (!shapes.some(Boolean)) return { keys, first: key };
    return {
      keys,
      discriminator: key,
      variants: variants.map(({ variant: { type, tags }, isDefault }, at) => ({
        tags: tags.length > 0 ? tags : undefined,
        isDefault: isDefault || undefined,
        ...(tagsSuffice ? {} : this.#signs(type)),
        shape: shapes[at],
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
