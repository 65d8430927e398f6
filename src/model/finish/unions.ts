import { append, cycles, groupBy, only, reachable } from '../../collections.js';
import type { Draft, Drafts } from '../drafts.js';
import type { NamedType, RefUse, TypeUse, Variant } from '../type-model.js';
import { copyUse, usesOf } from '../uses.js';

/** The types that a union or alias may directly be. */
function standsFor({ type, refs, referenced }: Draft): Draft[] {
  if (referenced.length === 0) return referenced;
  const uses = new Set(usesOf(type));
  return referenced.filter((_, at) => uses.has(refs[at] as TypeUse));
}

export function isChoice({ type }: Draft): boolean {
  return type.kind === 'union' || type.kind === 'alias';
}

/** Unions and aliases that only lead to each other describe no value, and no compiler takes them. */
export function breakLoops(drafts: Drafts, choices: Draft[]): void {
  const nesting = choices.filter(({ referenced }) => referenced.some(isChoice));
  const loops = cycles(nesting, (draft) => standsFor(draft).filter(isChoice));
  for (const [loop, members] of groupBy(loops.keys(), (draft) => loops.get(draft))) {
    const exits = members
      .flatMap((draft) => [...(draft.sources ?? [])])
      .filter(([{ type }]) => type.kind !== 'ref' || loops.get(drafts.get(type.id)) !== loop);
    for (const draft of members) {
      if (exits.length === 0) reportLoop(draft);
      else if (draft.type.kind === 'union') {
        draft.sources = new Map(
          exits.map(([variant, source]) => [{ ...variant, type: copyUse(variant.type) }, source]),
        );
        setVariants(draft, [...draft.sources.keys()]);
      }
      drafts.link(draft);
    }
  }
}

function reportLoop(draft: Draft): void {
  makeAlias(draft, { kind: 'any' });
  draft.findings.push({
    severity: 'error',
    code: 'ref-loop',
    message: 'This schema only refers back to itself.',
    fix: 'Point one of its references at a definition.',
    pointer: draft.type.pointer,
  });
}

function setVariants(draft: Draft, variants: Variant[]): void {
  if (variants.length < 2) makeAlias(draft, only(variants)?.type ?? { kind: 'never' });
  else if (draft.type.kind === 'union') draft.type.variants = variants;
}

function makeAlias(draft: Draft, type: TypeUse): void {
  const { id, name, origin, pointer, title, description, deprecated, nullable } = draft.type;
  const base = { id, name, origin, pointer, title, description, deprecated, nullable };
  draft.type = { ...base, extensions: draft.type.extensions, kind: 'alias', type };
}

/** Moves null out of unions and aliases, and onto each reference to them. */
export function settleNull(drafts: Drafts, choices: Draft[], outerRefs: RefUse[]): void {
  const holders = new Map<Draft, Draft[]>();
  for (const draft of choices) {
    if (!draft.referenced.some((target) => target.type.nullable || isChoice(target))) continue;
    for (const target of standsFor(draft)) append(holders, target, draft);
  }
  const isNull = ({ type }: Draft): boolean => type.kind === 'alias' && type.type.kind === 'null';
  const nullable = reachable(
    drafts.all.filter((draft) => draft.type.nullable || isNull(draft)),
    (draft) => holders.get(draft) ?? [],
  );
  for (const draft of nullable) draft.type.nullable = true;
  const hasValues = (use: TypeUse): boolean => {
    let type: TypeUse | NamedType = use;
    while (type.kind === 'ref' || type.kind === 'alias') {
      type = type.kind === 'ref' ? drafts.get(type.id).type : type.type;
    }
    return type.kind !== 'null' && type.kind !== 'never';
  };
  for (const draft of choices) {
    if (draft.type.kind !== 'union') continue;
    const { variants } = draft.type;
    const kept = variants.filter((variant) => hasValues(variant.type));
    if (kept.length === variants.length) continue;
    setVariants(draft, kept);
    drafts.link(draft);
  }
  if (nullable.size > 0) {
    for (const ref of outerRefs) if (nullable.has(drafts.get(ref.id))) ref.nullable = true;
    for (const { refs, referenced } of drafts.all) {
      for (let at = 0; at < refs.length; at++)
        if (nullable.has(referenced[at] as Draft)) (refs[at] as RefUse).nullable = true;
    }
  }
  for (const { type } of choices) for (const use of usesOf(type)) use.nullable = undefined;
}
