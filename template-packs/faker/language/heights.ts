import { groupBy, type NamedType, refsIn, type TypeUse, usesOf } from 'sdkpress/pack';

const ENDLESS = Number.POSITIVE_INFINITY;

/** How deep the smallest value of each type is. One that must hold itself has no finite height. */
export class Heights {
  readonly #withoutNull: Map<string, number>;
  readonly #heights: Map<string, number>;

  constructor(types: NamedType[]) {
    this.#withoutNull = settle(types, () => false);
    this.#heights = settle(types, this.endsInNull);
  }

  /** Whether it may be null, and cannot end any other way. */
  readonly endsInNull = (use: TypeUse): boolean =>
    use.nullable === true && heightOf(use, this.#withoutNull, () => false) === ENDLESS;

  isEndless({ id }: NamedType): boolean {
    return !this.#heights.has(id);
  }

  /** The places of the lowest of these, unless all are as low. */
  shortest(uses: TypeUse[]): number[] | undefined {
    const heights = uses.map((use) => heightOf(use, this.#heights, this.endsInNull));
    const least = Math.min(...heights);
    const places = heights.flatMap((height, at) => (height === least ? at : []));
    return places.length < uses.length ? places : undefined;
  }
}

type IsNull = (use: TypeUse) => boolean;

function settle(types: NamedType[], isNull: IsNull): Map<string, number> {
  const heights = new Map<string, number>();
  const of = (use: TypeUse): number => heightOf(use, heights, isNull);
  const links = types.flatMap((holder) => refsIn(usesOf(holder)).map(({ id }) => ({ id, holder })));
  const holders = groupBy(links, ({ id }) => id);
  const pending = new Set(types);
  for (const type of pending) {
    pending.delete(type);
    const height = 1 + partsHeight(type, of);
    if (height >= (heights.get(type.id) ?? ENDLESS)) continue;
    heights.set(type.id, height);
    for (const { holder } of holders.get(type.id) ?? []) pending.add(holder);
  }
  return heights;
}

function partsHeight(type: NamedType, of: (use: TypeUse) => number): number {
  if (type.kind === 'alias') return of(type.type);
  if (type.kind === 'union') return Math.min(...type.variants.map((own) => of(own.type)));
  if (type.kind === 'enum') return 0;
  return Math.max(0, ...type.properties.map((own) => (own.required ? of(own.type) : 0)));
}

function heightOf(use: TypeUse, heights: Map<string, number>, isNull: IsNull): number {
  if (isNull(use)) return 0;
  const of = (own: TypeUse): number => heightOf(own, heights, isNull);
  const { minItems, minProperties } = use.constraints ?? {};
  switch (use.kind) {
    case 'ref':
      return heights.get(use.id) ?? ENDLESS;
    case 'array':
      return minItems ? of(use.items) : 0;
    case 'tuple':
      return Math.max(0, ...use.prefix.slice(0, minItems).map(of));
    case 'map':
      return minProperties ? of(use.values) : 0;
    default:
      return 0;
  }
}
