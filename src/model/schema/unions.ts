import { append, only, unique } from '../../collections.js';
import type { VariantSource } from '../drafts.js';
import { below } from '../places.js';
import type { SpecElement } from '../spec-element.js';
import type { EnumMember, ScalarUse, TypeUse, Variant } from '../type-model.js';
import { copyUse } from '../uses.js';
import { listedType, type Scalar } from './enums.js';
import { unionType } from './nodes.js';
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
  discriminator?: SpecElement;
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
  const spreadOut = discriminator ? given : given.flatMap((option) => spread(reader, option));
  const hasFloat = spreadOut.some(({ use }) => use.kind === 'number');
  const byKind = new Map<string, Option[]>();
  for (const option of spreadOut) {
    const { use } = option;
    if (use.kind === 'null' || use.kind === 'never') continue;
    if (hasFloat && outgrowsFloat(use))
      append(byKind, 'integer', { ...option, use: { ...use, format: use.format ?? 'int64' } });
    else append(byKind, groupKey(reader, use), option);
  }
  const groups = [...byKind.values()];
  const options = groups.map((group) => fold(reader, subject, group, groups.length === 1));
  if (exclusive)
    for (const [at, { use }] of options.entries()) markOverlap(reader, use, groups[at]);
  if (options.length === 0) return { kind: nullable ? 'null' : 'never' };
  const sole = only(options);
  if (sole) return { ...sole.use, nullable };

  const union = reader.define(subject, (draft, notes) => {
    draft.discriminator = discriminator;
    const sources = new Map<Variant, VariantSource>();
    const variants = options.map(({ use, source, description, tags = [] }) => {
      const variant: Variant = { name: '', type: { ...use }, tags, description };
      if (use.nullable) variant.type.nullable = undefined;
      sources.set(variant, source);
      return variant;
    });
    draft.sources = sources;
    return unionType(draft, notes, variants, exclusive);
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
  return structureOf(use);
}

/** A float cannot hold every integer of 64 bits, so it cannot stand in for one. */
function outgrowsFloat(use: TypeUse): use is ScalarUse & { kind: 'integer' } {
  return use.kind === 'integer' && !/^u?int(8|16|32)$/.test(use.format ?? '');
}

/** All that a use says, but for its constraints. */
function structureOf(use: TypeUse | undefined): string {
  if (!use) return '';
  const head = use.nullable ? `${use.kind}?` : use.kind;
  if (use.kind === 'ref') return `${head}(${use.id})`;
  if (use.kind === 'array') return `${head}(${structureOf(use.items)})`;
  if (use.kind === 'map') return `${head}(${structureOf(use.values)})`;
  if (use.kind === 'tuple') return `${head}(${[...use.prefix, use.rest].map(structureOf)})`;
  if (use.kind === 'any' && use.usual) return `${head}(${structureOf(use.usual)})`;
  const detail = use.kind === 'literal' ? use.value : 'format' in use ? use.format : undefined;
  return detail === undefined ? head : `${head}(${JSON.stringify(detail)})`;
}

/** One option for a group: its values as one enum, or the loosest of its scalars. */
function fold(reader: SchemaReader, union: Subject, group: Option[], isWhole: boolean): Option {
  const first = group[0];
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
    const literalNotes =
      use.kind === 'literal' ? { name: source.title ?? '', description } : undefined;
    for (const member of members ?? [])
      notes.set(member.value, literalNotes ?? (member as EnumMember));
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
