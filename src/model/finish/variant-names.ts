import { groupBy, only } from '../../collections.js';
import { pascalCase, words } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Draft, Drafts } from '../drafts.js';
import { wordName } from '../places.js';
import type { TypeUse, UnionType, Variant } from '../type-model.js';

/**
 * Finds the word that each unnamed variant adds to its union's name. A position is the last
 * resort, since it changes when the spec gains a variant.
 */
export function labelVariants(drafts: Drafts, draft: Draft): void {
  if (draft.type.kind !== 'union') return;
  const { variants } = draft.type;
  const unnamed = variants.filter(({ type }) => drafts.of(type)?.declaredAs === undefined);
  const kindOf = ({ type }: Variant): string => drafts.of(type)?.type.kind ?? type.kind;
  for (const [kind, peers] of groupBy(unnamed, kindOf)) {
    const isNamed = kind === 'object' || kind === 'enum' || kind === 'union';
    const candidates = peers.map((variant) => {
      const source = draft.sources?.get(variant);
      const title = source?.title && words(source.title).length <= 6 ? source.title : undefined;
      const tag = only(variant.tags);
      return [
        source?.target?.declaredAs,
        typeof tag === 'string' ? tag : undefined,
        peers.length === 1 ? (isNamed ? kind : '') : undefined,
        title,
        ownProperty(drafts, variant, peers),
        `Variant${variants.indexOf(variant) + 1}`,
      ];
    });
    for (const [at, variant] of peers.entries()) {
      const isDistinct = (label: string | undefined, rank: number): boolean =>
        label !== undefined && candidates.every((other, i) => i === at || other[rank] !== label);
      const label = candidates[at]?.find(isDistinct) ?? '';
      const place = draft.sources?.get(variant)?.place;
      if (place) Object.assign(place, { word: label, isVariant: true });
      if (isNamed) variant.name = wordName(label);
    }
  }
}

/** A property that none of the other variants has, a required one if possible. */
function ownProperty(drafts: Drafts, variant: Variant, peers: Variant[]): string | undefined {
  const propertiesOf = ({ type }: Variant) => {
    const named = drafts.of(type)?.type;
    return named?.kind === 'object' ? named.properties : [];
  };
  if (peers.length > 50) return undefined;
  const others = peers.filter((peer) => peer !== variant).flatMap(propertiesOf);
  const distinctive = propertiesOf(variant).filter(({ name }) =>
    others.every((o) => o.name !== name),
  );
  const property = distinctive.find(({ required }) => required) ?? distinctive[0];
  return property && `with ${property.name}`;
}

/** Names the variants, once the types that they refer to have their names. */
export function nameVariants(drafts: Drafts, draft: Draft, union: UnionType): void {
  const locked = union.variants.flatMap((own) => draft.sources?.get(own)?.lockedName ?? []);
  const scope = new NameScope({ ignoreCase: true, reserved: locked });
  for (const variant of union.variants) {
    const source = draft.sources?.get(variant);
    const wanted = source?.target?.type.name || variant.name || describe(drafts, variant.type);
    variant.name = source?.lockedName ?? scope.claim(wanted || 'Value');
    if (source?.isDefault && union.discriminator) union.discriminator.defaultVariant = variant.name;
  }
}

function describe(drafts: Drafts, use: TypeUse): string {
  switch (use.kind) {
    case 'ref': {
      const draft = drafts.get(use.id);
      return draft.declaredAs === undefined ? '' : draft.type.name;
    }
    case 'array':
      return `${describe(drafts, use.items)}List`;
    case 'map':
      return `${describe(drafts, use.values)}Map`;
    case 'literal':
      return wordName(String(use.value));
    case 'any':
      return '';
    default:
      return pascalCase(use.kind);
  }
}
