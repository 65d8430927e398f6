import { groupBy, only, unique } from '../../collections.js';
import type { VariantSource } from '../drafts.js';
import { below } from '../places.js';
import type { Site } from '../site.js';
import type { EnumMember, TypeUse, Variant } from '../type-model.js';
import { copyUse } from '../uses.js';
import { listedType, type Scalar } from './enums.js';
import { baseOf } from './nodes.js';
import { keyOf, type SchemaReader, type Subject } from './reader.js';

export interface Option {
  use: TypeUse;
  source: VariantSource;
  description?: string;
  tags?: Scalar[];
}

export interface UnionOptions {
  nullable?: boolean;
  exclusive?: boolean;
  discriminator?: Site;
}

/** The simplest type that holds all these options: often an enum or a nullable type, else a union. */
export function unionOf(
  reader: SchemaReader,
  subject: Subject,
  given: Option[],
  { nullable: declaredNullable, exclusive, discriminator }: UnionOptions,
): TypeUse {
  if (given.some(({ use }) => use.kind === 'any')) return { kind: 'any' };
  const nullable =
    declaredNullable || given.some(({ use }) => use.nullable || use.kind === 'null') || undefined;
  const flat = given
    .flatMap((option) => (discriminator ? [option] : spread(reader, option)))
    .filter(({ use }) => use.kind !== 'null' && use.kind !== 'never');
  const groups = [...groupBy(flat, (option) => groupKey(reader, option.use)).values()];
  const options = groups.map((group) => fold(reader, subject, group, groups.length === 1));
  if (exclusive)
    for (const [at, { use }] of options.entries()) markOverlap(reader, use, groups[at]);
  if (options.length === 0) return { kind: nullable ? 'null' : 'never' };
  const sole = only(options);
  if (sole) return { ...sole.use, nullable };

  const union = reader.define(subject, (draft, notes) => {
    draft.discriminator = discriminator;
    draft.sources = new Map();
    for (const { use, source, description, tags = [] } of options) {
      const variant: Variant = {
        name: '',
        type: { ...use, nullable: undefined },
        tags,
        description,
      };
      draft.sources.set(variant, source);
    }
    const variants = [...draft.sources.keys()];
    return { kind: 'union', ...baseOf(draft, notes), variants, exclusive: exclusive || undefined };
  });
  union.nullable = nullable;
  return union;
}

/** In `oneOf: [any text, these texts]`, each listed value matches twice, which `oneOf` forbids. */
function markOverlap(reader: SchemaReader, folded: TypeUse, group: Option[] = []): void {
  const type = reader.drafts.of(folded)?.type;
  const takesAll = ({ use }: Option): boolean =>
    use.kind === 'string' && !use.format && !use.constraints;
  if (type?.kind === 'enum' && group.some(takesAll))
    type.ruledOut = type.members.map(({ value }) => value);
}

/** An unnamed union within a union adds its own variants. */
function spread(reader: SchemaReader, option: Option): Option[] {
  const draft = reader.drafts.of(option.use);
  if (draft?.type.kind !== 'union' || draft.declaredAs || draft.discriminator) return [option];
  return [...(draft.sources ?? [])].map(([{ type, description }, source]) => ({
    use: copyUse(type),
    source,
    description,
  }));
}

/** The values of a literal or an unnamed enum. */
function membersOf(reader: SchemaReader, use: TypeUse): { value: Scalar }[] | undefined {
  if (use.kind === 'literal') return [use];
  const draft = reader.drafts.of(use);
  return draft?.type.kind === 'enum' && !draft.declaredAs ? draft.type.members : undefined;
}

/** Options with the same key cannot be told apart by their kind of JSON value. */
function groupKey(reader: SchemaReader, use: TypeUse): string {
  const member = membersOf(reader, use)?.[0];
  if (member) return typeof member.value;
  if (use.kind === 'integer') return 'number';
  if (use.kind === 'ref') return use.id;
  if (use.kind === 'string' || use.kind === 'number' || use.kind === 'boolean') return use.kind;
  return JSON.stringify(use, (key, value) => (key === 'constraints' ? undefined : value));
}

/** One option for a group: its values as one enum, or the loosest of its scalars. */
function fold(reader: SchemaReader, union: Subject, group: Option[], isWhole: boolean): Option {
  const [first] = group;
  if (!first) throw new Error('A group of options is never empty.');
  if (group.length === 1) return first;
  const notes = new Map<Scalar, Partial<EnumMember>>();
  const plain: TypeUse[] = [];
  let open: true | undefined;
  for (const { use, source, description } of group) {
    const members = membersOf(reader, use);
    const type = reader.drafts.of(use)?.type;
    if (!members) plain.push(use);
    if (!members || (type?.kind === 'enum' && type.open)) open = true;
    const own = use.kind === 'literal' ? { name: source.title ?? '', description } : undefined;
    for (const member of members ?? []) notes.set(member.value, own ?? (member as EnumMember));
  }
  const values = [...notes.keys()];
  const place = isWhole ? union.place : below(union.place, '');
  if (plain.length > 0 && (values.length < 2 || typeof values[0] === 'boolean')) {
    const use = loosest(plain, values.length > 0);
    // A text or else an empty one, which is how some APIs unset a field.
    const maxLength = values[0] === '' ? only(plain)?.constraints?.maxLength : undefined;
    return {
      ...first,
      use: maxLength === undefined ? use : { ...use, constraints: { maxLength } },
    };
  }
  const key = `${keyOf(union)} ${typeof values[0]}s`;
  const subject = isWhole ? union : { roots: [], place, key };
  return { use: listedType(reader, subject, values, { notes, open }), source: { place } };
}

function loosest(uses: TypeUse[], hasLiteral: boolean): TypeUse {
  const widest = uses.find((use) => use.kind === 'number') ?? uses[0] ?? { kind: 'any' };
  if (!('format' in widest)) return { ...widest, constraints: undefined };
  const formats = unique(uses.map((use) => ('format' in use ? use.format : undefined)));
  return { kind: widest.kind, format: hasLiteral ? undefined : only(formats) };
}
