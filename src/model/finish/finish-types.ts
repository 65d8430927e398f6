import { cycles } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics.js';
import type { Draft, Drafts } from '../drafts.js';
import type { SchemaReader } from '../schema/reader.js';
import type { NamingSettings } from '../shaping.js';
import type { NamedType, TypeUse } from '../type-model.js';
import { refsIn, TypeIndex } from '../uses.js';
import { checkDefaults } from './defaults.js';
import { refuseLongChains } from './depth.js';
import { Discriminators } from './discriminators.js';
import { splitForms, type Traffic } from './forms.js';
import { nameTypes } from './type-names.js';
import { breakLoops, settleNull } from './unions.js';
import { labelVariants, nameMembers, nameVariants } from './variant-names.js';

export interface FinishedTypes {
  types: NamedType[];
  /** What was found while reading each type, by its id. */
  findings: Map<string, Diagnostic[]>;
}

/** The steps that need every type to be read: from drafts to the view-model's `types`. */
export function finishTypes(
  reader: SchemaReader,
  traffic: Traffic,
  naming: NamingSettings,
): FinishedTypes {
  const { drafts } = reader;
  const outerUses = [...traffic.sent, ...traffic.received];
  reader.finish();
  refuseLongChains(drafts);
  breakLoops(drafts);
  settleNull(drafts, outerUses);

  const index = new TypeIndex(drafts.all().map((draft) => draft.type));
  const discriminators = new Discriminators(drafts, reader.refs, index);
  for (const draft of drafts.all()) {
    discriminators.resolve(draft);
    if (draft.type.kind === 'object') checkDefaults(draft.type.properties, index, draft.findings);
  }

  const used = splitForms(drafts, traffic, reader.hasFiles);
  const originals = used.filter((draft) => !draft.mirrors);
  for (const draft of originals) labelVariants(drafts, draft);
  const ids = nameTypes(used, naming);
  for (const draft of originals) nameParts(drafts, draft);
  markRecursion(drafts, used);
  applyIds(drafts, used, outerUses, ids);
  return {
    types: used.map(({ type }) => type).sort((a, b) => (a.name < b.name ? -1 : 1)),
    findings: new Map(
      used
        .filter((draft) => draft.findings.length > 0)
        .map((draft) => [draft.type.id, draft.findings]),
    ),
  };
}

function nameParts(drafts: Drafts, draft: Draft): void {
  const { type } = draft;
  if (type.kind === 'enum') nameMembers(type);
  if (type.kind !== 'union') return;
  nameVariants(drafts, draft, type);
  const input = type.input === undefined ? undefined : drafts.get(type.input).type;
  if (input?.kind !== 'union') return;
  for (const [at, variant] of input.variants.entries())
    variant.name = type.variants[at]?.name ?? '';
}

function markRecursion(drafts: Drafts, used: Draft[]): void {
  const holdsAny = (draft: Draft): boolean => drafts.refsOf(draft).length > 0;
  const loops = cycles(used.filter(holdsAny), (draft) =>
    drafts
      .refsOf(draft)
      .map((ref) => drafts.get(ref.id))
      .filter(holdsAny),
  );
  for (const [draft, loop] of loops) {
    draft.type.recursive = true;
    for (const ref of drafts.refsOf(draft))
      if (loops.get(drafts.get(ref.id)) === loop) ref.recursive = true;
  }
}

function applyIds(
  drafts: Drafts,
  used: Draft[],
  outerUses: TypeUse[],
  ids: Map<string, string>,
): void {
  const final = (id: string): string => ids.get(id) ?? id;
  for (const ref of refsIn(outerUses)) ref.id = final(ref.id);
  for (const draft of used) {
    const { type } = draft;
    for (const ref of drafts.refsOf(draft)) ref.id = final(ref.id);
    type.id = final(type.id);
    type.input &&= final(type.input);
    type.inputOf &&= final(type.inputOf);
    if (type.kind === 'object') type.parents &&= type.parents.flatMap((id) => ids.get(id) ?? []);
  }
}
