import type { FlatSignature } from '../client/flat.js';
import type { Operation } from '../model/operation-model.js';
import type { NamedType, TypeUse } from '../model/type-model.js';
import { TypeIndex } from '../model/uses.js';
import type { ViewModel } from '../model/view-model.js';
import { plain } from '../pack/toolkit/imports.js';

/** What a pack's view may add to a node, and `diff` then speaks in. */
interface Named {
  id?: string;
  name?: string;
  identifier?: string;
  accessor?: string;
  expression?: string;
  properties?: Named[];
  /** Where `name` is the SDK's own. */
  wireName?: string;
  flatSignature?: FlatSignature;
  /** For a type whose constructor takes fields by position. */
  arguments?: Named[];
}

export interface NamedView {
  types?: Named[];
  operations?: Named[];
  groups?: Named[];
}

/** The old or the new API, with the names that one pack gives its parts. */
export class Side {
  readonly model: ViewModel;
  readonly index: TypeIndex;
  readonly #types: Map<string | undefined, Named>;
  readonly #operations: Map<string | undefined, Named>;
  readonly #groups: Map<string | undefined, Named>;

  constructor(model: ViewModel, view: NamedView) {
    const byId = (nodes: Named[] = []) => new Map(nodes.map((node) => [node.id, node]));
    this.model = model;
    this.index = new TypeIndex(model.types);
    this.#types = byId(view.types);
    this.#operations = byId(view.operations);
    this.#groups = byId(view.groups);
  }

  type({ id, name }: NamedType): string {
    return this.#types.get(id)?.identifier ?? name;
  }

  /** Whether the pack declares it, rather than writing it out where it is used. */
  declares({ id }: NamedType): boolean {
    return this.#types.has(id);
  }

  method({ id, name, group }: Operation): string {
    const identifier = this.#operations.get(id)?.identifier ?? name;
    return group === undefined
      ? identifier
      : `${this.#groups.get(group)?.accessor ?? group}.${identifier}`;
  }

  flatSignature({ id }: Operation): FlatSignature | undefined {
    return this.#operations.get(id)?.flatSignature;
  }

  /** What a type's constructor takes by position, if the view says. */
  constructorOf({ id }: NamedType): string | undefined {
    const args = this.#types.get(id)?.arguments;
    return args && `(${args.map(({ identifier }) => identifier).join(', ')})`;
  }

  /** A property's name and type in the pack's language, as far as the view says. */
  property(owner: NamedType, name: string): { identifier: string; expression?: string } {
    const property = this.#types
      .get(owner.id)
      ?.properties?.find((node) => (node.wireName ?? node.name) === name);
    return {
      identifier: property?.identifier ?? property?.name ?? name,
      expression: property?.expression && plain(property.expression),
    };
  }

  describe(use: TypeUse): string {
    switch (use.kind) {
      case 'ref':
        return this.type(this.index.get(use.id));
      case 'array':
        return `list of ${this.describe(use.items)}`;
      case 'map':
        return `map of ${this.describe(use.values)}`;
      case 'tuple':
        return `tuple of ${use.prefix.map((item) => this.describe(item)).join(', ')}`;
      case 'literal':
        return JSON.stringify(use.value);
      default:
        return 'format' in use && use.format ? `${use.kind} (${use.format})` : use.kind;
    }
  }
}
