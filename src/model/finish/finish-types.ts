import { cycles } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics.js';
import type { Draft, Drafts } from '../drafts.js';
import type { TypeRecorder } from '../lock/record.js';
import type { SchemaReader } from '../schema/reader.js';
import type { NamingSettings } from '../settings.js';
import type { EnumMember, NamedType, RefUse } from '../type-model.js';
import { refsIn, TypeIndex } from '../uses.js';
import { checkDefaults } from './defaults.js';
import { refuseLongChains } from './depth.js';
import { Discriminators } from './discriminators.js';
import { splitForms, type Traffic } from './forms.js';
import { nameMembers } from './member-names.js';
import { type Locking, recognise } from './recognise.js';
import { nameTypes } from './type-names.js';
import { breakLoops, isChoice, settleNull } from './unions.js';
import { labelVariants, nameVariants } from './variant-names.js';

export interface FinishedTypes {
  types: NamedType[];
  /** What was found while reading each type, by its id. */
  findings: Map<string, Diagnostic[]>;
  /** Present with a lock. */
  recorder?: TypeRecorder;
}

/** The steps that need every type to be read: from drafts to the view-model's `types`. */
export function finishTypes(
  reader: SchemaReader,
  traffic: Traffic,
  naming: NamingSettings,
  locking?: Locking,
): FinishedTypes {
  const { drafts } = reader;
  const outerRefs = refsIn([...traffic.sent, ...traffic.received]);
  reader.finish();
  const choices = drafts.all.filter(isChoice);
  for (const draft of choices) drafts.link(draft);
  refuseLongChains(choices);
  breakLoops(drafts, choices);
  settleNull(drafts, choices, outerRefs);

  const index = new DraftIndex(drafts);
  const discriminators = new Discriminators(drafts, reader.refs, index);
  for (const draft of choices) discriminators.resolve(draft);
  for (const { hasDefaults, type, findings } of drafts.all)
    if (hasDefaults && type.kind === 'object') checkDefaults(type.properties, index, findings);

  const recorder = recognise(drafts, traffic, outerRefs, naming, locking);
  const used = splitForms(drafts, traffic, reader.hasFiles);
  const unions = used.filter((draft) => draft.sources);
  for (const draft of naming.shareTypes ? [] : unions) labelVariants(drafts, draft);
  nameTypes(drafts, used, naming);
  for (const draft of unions) nameVariantsOfBothForms(drafts, draft);
  const memberLists = new Set<EnumMember[]>();
  for (const { type } of used) if (type.kind === 'enum') memberLists.add(type.members);
  for (const members of memberLists) nameMembers(members);
  markRecursion(used);
  applyIds(drafts, used, outerRefs);
  return {
    types: used.map(({ type }) => type).sort((a, b) => (a.name < b.name ? -1 : 1)),
    findings: new Map(
      used
        .filter((draft) => draft.findings.length > 0)
        .map((draft) => [draft.type.id, draft.findings]),
    ),
    recorder,
  };
}

function nameVariantsOfBothForms(drafts: Drafts, draft: Draft): void {
  const { type } = draft;
  if (type.kind !== 'union') return;
  nameVariants(drafts, draft, type);
  const input = type.input === undefined ? undefined : drafts.get(type.input).type;
  if (input?.kind !== 'union') return;
  for (const [at, variant] of input.variants.entries())
    variant.name = type.variants[at]?.name ?? '';
}

/** Looks types up by their provisional ids. */
class DraftIndex extends TypeIndex {
  readonly #drafts: Drafts;

  constructor(drafts: Drafts) {
    super([]);
    this.#drafts = drafts;
  }

  override get(id: string): NamedType {
    return this.#drafts.get(id).type;
  }
}

function markRecursion(used: Draft[]): void {
  const holdsAny = ({ referenced }: Draft): boolean => referenced.length > 0;
  const loops = cycles(used.filter(holdsAny), ({ referenced }) => referenced.filter(holdsAny));
  for (const [{ type, refs, referenced }, loop] of loops) {
    type.recursive = true;
    for (const [at, ref] of refs.entries())
      if (loops.get(referenced[at] as Draft) === loop) ref.recursive = true;
  }
}

function applyIds(drafts: Drafts, used: Draft[], outerRefs: RefUse[]): void {
  const final = (id: string): string => drafts.get(id).finalId ?? id;
  for (const ref of new Set(outerRefs)) ref.id = final(ref.id);
  for (const { type, refs, referenced, finalId } of used) {
    for (let at = 0; at < refs.length; at++) {
      const ref = refs[at] as RefUse;
      ref.id = referenced[at]?.finalId ?? ref.id;
    }
    type.id = finalId ?? type.id;
    type.input &&= final(type.input);
    type.inputOf &&= final(type.inputOf);
    if (type.kind === 'object')
      type.parents &&= type.parents.flatMap((id) => drafts.get(id).finalId ?? []);
  }
}
