import {
  groupBy,
  imported,
  type NamedType,
  reachable,
  refsIn,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context, Scope } from './context.js';
import {
  alternatives,
  keyExpression,
  modelName,
  tupleItems,
  union,
  variantExpressions,
} from './expressions.js';
import { builtin, modeling } from './symbols.js';

const SUFFIXES = { object: 'Dict', enum: 'Literal', union: 'Param', alias: 'Param' };

/** The types of what a caller passes: a model or its dict, an enum's member or its value. */
export class Widening {
  /** The name of the package that declares them. */
  readonly packageName: string;
  readonly #context: Context;
  /** By the id of each type that has a plain form. */
  readonly #names = new Map<string, string>();

  constructor(context: Context, { types, operations }: ViewModel) {
    this.#context = context;
    const { options, names, roles, mappings } = context;
    const isTaken =
      options.functions &&
      operations.some((own) => names.snake(own.uniqueName, 'call') === 'dicts');
    this.packageName = isTaken ? 'typed_dicts' : 'dicts';
    const sent = types.filter((type) => roles.isSent(type.id) && !mappings.ofSchema(type));
    const links = sent
      .filter(({ kind }) => kind !== 'object')
      .flatMap((holder) => refsIn(usesOf(holder)).map(({ id }) => ({ id, holder })));
    const holders = groupBy(links, ({ id }) => id);
    const widened = reachable(
      sent.filter(
        ({ kind }) => kind === 'object' || (kind === 'enum' && options.enums === 'class'),
      ),
      ({ id }) => (holders.get(id) ?? []).map(({ holder }) => holder),
    );
    for (const { id, kind } of sent.filter((type) => widened.has(type)))
      this.#names.set(id, names.derivedType(names.type(id) + SUFFIXES[kind]));
  }

  /** The name of a type's plain form, if it has one. */
  nameOf(id: string): string | undefined {
    return this.#names.get(id);
  }

  /** The modules mirror those of the models. */
  moduleOf(id: string): string {
    const file = this.#context.layout.ofType(id).split('.')[2] ?? '_all';
    return `.${this.packageName}.${file}`;
  }

  widens(use: TypeUse): boolean {
    return refsIn([use]).some(({ id }) => this.#names.has(id));
  }

  /** Whether a value may hold a dict that stands for a model. */
  takesDicts(use: TypeUse): boolean {
    const { index } = this.#context;
    const named = (uses: TypeUse[]): NamedType[] =>
      refsIn(uses).flatMap(({ id }) => (this.#names.has(id) ? index.get(id) : []));
    const held = reachable(named([use]), (own) =>
      own.kind === 'object' ? [] : named(usesOf(own)),
    );
    return [...held].some(({ kind }) => kind === 'object');
  }

  /** The members of the union that takes a value of any of these uses, in either form. */
  members(uses: TypeUse[], scope: Scope): string[] {
    const merged = uses.length > 1 ? this.#withOneList(uses, scope) : undefined;
    return merged ?? this.#each(uses, scope);
  }

  /** `UnknownVariant`, for a union that may hold one. */
  unknownVariant(type: NamedType): string[] {
    const isOpen = type.kind === 'union' && !this.#context.roles.isOnlySent(type);
    return isOpen ? [modeling('UnknownVariant')] : [];
  }

  /** Unlike `dict`, it takes a `dict[str, Pet]` where the values may be dicts too. */
  mapping(values: TypeUse, scope: Scope, keys?: TypeUse): string {
    const items = union(this.#of(values, scope));
    const names = keyExpression(this.#context, keys, scope);
    return `${this.#collection('Mapping', scope)}[${names}, ${items}]`;
  }

  #each(uses: TypeUse[], scope: Scope): string[] {
    const unchanged = uses.filter((use) => !this.widens(use));
    return [
      ...variantExpressions(this.#context, unchanged, scope),
      ...uses.flatMap((use) => (unchanged.includes(use) ? [] : this.#of(use, scope))),
    ];
  }

  #of(use: TypeUse, scope: Scope): string[] {
    if (!this.widens(use)) return alternatives(this.#context, use, scope);
    const members = this.#widened(use, scope);
    return use.nullable ? [...members, 'None'] : members;
  }

  #widened(use: TypeUse, scope: Scope): string[] {
    switch (use.kind) {
      case 'ref':
        return this.#named(this.#context.index.get(use.id), scope);
      case 'array':
        return [this.#sequence([use.items], scope)];
      case 'map':
        return [this.mapping(use.values, scope, use.keys)];
      case 'tuple': {
        const { isFixed, items } = tupleItems(use);
        if (!isFixed) return [this.#sequence(items, scope)];
        const types = items.map((item) => union(this.#of(item, scope)));
        return [`${builtin('tuple', scope)}[${types.join(', ')}]`];
      }
      default:
        return alternatives(this.#context, use, scope);
    }
  }

  #named({ id, kind, inputOf }: NamedType, scope: Scope): string[] {
    const name = this.#names.get(id) ?? '';
    const plain = scope.module === this.moduleOf(id) ? name : `${this.#package(scope)}.${name}`;
    if (SUFFIXES[kind] === 'Param') return [plain];
    // Where a request form is wanted, the received form will do too.
    const models = inputOf === undefined ? [id] : [id, inputOf];
    return [...models.map((own) => modelName(this.#context, own, scope)), plain];
  }

  /** mypy does not see the dicts in a list if the union around it has several kinds of list. */
  #withOneList(uses: TypeUse[], scope: Scope): string[] | undefined {
    const { index, mappings } = this.#context;
    const openable = (use: TypeUse): NamedType[] => {
      const type = use.kind === 'ref' ? index.get(use.id) : undefined;
      return type && SUFFIXES[type.kind] === 'Param' && !mappings.ofSchema(type) ? [type] : [];
    };
    const opened = [...reachable(uses.flatMap(openable), (own) => usesOf(own).flatMap(openable))];
    const all = [...uses, ...opened.flatMap(usesOf)];
    const items = all.flatMap((use) => (use.kind === 'array' ? use.items : []));
    if (items.length < 2 || !items.some((item) => this.takesDicts(item))) return undefined;
    const others = all.filter((use) => use.kind !== 'array' && openable(use).length === 0);
    return [
      ...this.#each(others, scope),
      this.#sequence(items, scope),
      ...opened.flatMap((type) => this.unknownVariant(type)),
      ...(all.some(({ nullable }) => nullable) ? ['None'] : []),
    ];
  }

  /** Unlike `list`, it takes a `list[Pet]` where the items may be dicts too. */
  #sequence(items: TypeUse[], scope: Scope): string {
    return `${this.#collection('Sequence', scope)}[${union(this.#each(items, scope))}]`;
  }

  #collection(name: string, { inModels }: Scope): string {
    const from = 'collections.abc';
    return inModels ? this.#context.names.lateImport(name, from) : imported(name, from);
  }

  /** The models name it for type checkers alone. Elsewhere `get_type_hints` must find it. */
  #package({ hidden, inModels }: Scope): string {
    const name = this.packageName;
    const local = hidden?.has(name) ? `_${name}` : name;
    const entry = local === name ? name : `${name} as ${local}`;
    return imported(local, '.', inModels ? `type ${entry}` : entry);
  }
}
