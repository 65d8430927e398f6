import {
  constantCase,
  imported,
  NameScope,
  type ObjectType,
  reachable,
  requestUses,
  type TypeIndex,
  type TypeUse,
  type ViewModel,
} from 'sdkpress/pack';
import { call, dictionary, legalName, list, quote } from 'sdkpress/python';

export interface ShapeView {
  identifier: string;
  expression: string;
}

const SHAPE = imported('Shape', '.runtime.transport');

/** The little that a client without validation must know of a body's type. */
export class Shapes {
  readonly #index: TypeIndex;
  /** The sent objects that lead to a read-only key, with the names of their constants. */
  readonly #names = new Map<ObjectType, string>();

  constructor(model: ViewModel, index: TypeIndex) {
    this.#index = index;
    const held = ({ properties }: ObjectType): ObjectType[] =>
      properties.flatMap(({ type }) => this.#objectIn(type) ?? []);
    const roots = model.operations.flatMap(requestUses).flatMap((use) => this.#objectIn(use) ?? []);
    const sent = [...reachable(roots, held)];
    const holders = new Map(sent.map((type): [ObjectType, ObjectType[]] => [type, []]));
    for (const type of sent) for (const own of held(type)) holders.get(own)?.push(type);
    const sources = sent.filter(({ omitted }) => omitted);
    const needed = reachable(sources, (type) => holders.get(type) ?? []);
    const scope = new NameScope({ separator: '_' });
    for (const type of model.types) {
      if (type.kind === 'object' && needed.has(type))
        this.#names.set(type, scope.claim(`_${legalName(constantCase(type.name), 'TYPE_')}`));
    }
  }

  /** For what is sent: the keys to leave out. */
  ofSent(use: TypeUse): string | undefined {
    const type = this.#objectIn(use);
    return type && this.#names.get(type);
  }

  /** For an error's body: the keys without which it is a gateway's, and not the documented one. */
  ofError(use: TypeUse): string | undefined {
    const type = this.#index.resolve(use);
    const keys = type.kind === 'object' ? type.properties.filter((own) => own.required) : [];
    const required = list(keys.map(({ name }) => quote(name)));
    return keys.length > 0 ? call(SHAPE, [], { required }) : undefined;
  }

  declarations(): ShapeView[] {
    return Array.from(this.#names, ([{ properties, omitted }, identifier]) => {
      const fields = dictionary(
        properties.flatMap(({ name, type }): [string, string][] => {
          const inner = this.ofSent(type);
          return inner ? [[name, inner]] : [];
        }),
      );
      const omit = omitted && list(omitted.map(quote));
      return {
        identifier,
        expression: call(SHAPE, [], { omit, fields: fields && `lambda: ${fields}` }),
      };
    });
  }

  #objectIn(use: TypeUse, depth = 0): ObjectType | undefined {
    const type = this.#index.resolve(use);
    // A list may hold itself.
    if (type.kind === 'array') return depth < 8 ? this.#objectIn(type.items, depth + 1) : undefined;
    return type.kind === 'object' ? type : undefined;
  }
}
