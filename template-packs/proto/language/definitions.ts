import type { EnumType, NamedType, ObjectType, Property } from 'sdkpress/pack';
import type { Context } from './context.js';
import { type FieldType, type FieldTypes, ownerOf, type Wrapper } from './field-types.js';
import { docOf, type FieldDraft, type MessageView, messageView } from './messages.js';
import { LooseScope, quote, valueName } from './syntax.js';

export interface EnumView {
  kind: 'enum';
  identifier: string;
  doc: string[];
  deprecated?: boolean;
  /** The zero value first. */
  values: ValueView[];
  reserved: number[];
}

export interface ValueView {
  identifier: string;
  number: number;
  /** What it is in the REST API, as a literal. Absent for the zero value. */
  expression?: string;
  doc: string[];
}

export type Definition = MessageView | EnumView;

export function definitionOf(context: Context, types: FieldTypes, type: NamedType): Definition {
  const { id, pointer, description, deprecated } = type;
  const base = { owner: ownerOf(type), identifier: types.identifier(id), description, deprecated };
  switch (type.kind) {
    case 'enum':
      return enumView(context, type, base.identifier);
    case 'object':
      return messageView(context, { fields: fieldsOf(context, types, type), ...base });
    case 'alias':
      return messageView(context, {
        fields: [valuesField(types.of(type.type, pointer), pointer)],
        ...base,
      });
    case 'union': {
      const fields = type.variants.map(({ name, type: use, description: note }) => {
        const single = types.single(use, pointer);
        // Its type tells a variant from the others, so a new name or place does not move it.
        const key = use.kind === 'literal' ? JSON.stringify(use.value) : 'variant';
        const isScalar = /^[a-z\d]+$/.test(single.signature) && use.kind !== 'literal';
        return {
          key,
          names: [isScalar ? `${name} value` : name],
          type: single,
          description: note,
          pointer,
        };
      });
      return messageView(context, { fields: distinct(fields), isUnion: true, ...base });
    }
  }
}

/** Variants that proto has one type for, such as two aliases of a string, are one member. */
export function distinct(fields: FieldDraft[]): FieldDraft[] {
  const seen = new Set<string>();
  return fields.filter(({ key, type }) => seen.size < seen.add(`${key} ${type.signature}`).size);
}

export function wrapperView(context: Context, { id, identifier, values }: Wrapper): MessageView {
  return messageView(context, {
    owner: `message ${id}`,
    identifier,
    fields: [valuesField(values, '#')],
  });
}

function valuesField(type: FieldType, pointer: string): FieldDraft {
  return { key: 'values', names: ['values'], type, pointer };
}

function fieldsOf(context: Context, types: FieldTypes, type: ObjectType): FieldDraft[] {
  const fields = type.properties.map((property) => fieldOf(context, types, property));
  const values = type.additionalProperties;
  if (!values) return fields;
  const { pointer } = type;
  context.widened(
    pointer,
    'A message has only its own fields, so other keys go in additional_properties.',
  );
  const others = types.of({ kind: 'map', values }, pointer);
  return [
    ...fields,
    { key: '(other keys)', names: ['additional properties'], type: others, pointer },
  ];
}

function fieldOf(context: Context, types: FieldTypes, property: Property): FieldDraft {
  const { name, type: use, required, description, deprecated, pointer } = property;
  if (use.nullable && !required) {
    context.widened(pointer, 'proto3 cannot tell null from absent, so both are an unset field.');
  }
  const type = types.of(use, pointer);
  const isOptional = !required || use.nullable;
  return {
    key: name,
    names: [name],
    jsonName: name,
    type,
    isOptional,
    description,
    deprecated,
    pointer,
  };
}

function enumView(context: Context, type: EnumType, identifier: string): EnumView {
  const { members } = type;
  const keys = members.map(({ value }) => JSON.stringify(value));
  const { numbers, reserved } = context.numbers.assign(ownerOf(type), keys);
  const own = new LooseScope();
  const named = (suffix: string): string =>
    context.scope.claim(`${valueName(identifier)}_${own.claim(suffix)}`);
  const zero = { identifier: named('UNSPECIFIED'), number: 0, doc: [] };
  const values = members
    .map((member, at) => ({ member, number: numbers[at] ?? 0 }))
    .sort((a, b) => a.number - b.number)
    .map(({ member, number }) => ({
      identifier: named(valueName(member.name)),
      number,
      expression: (typeof member.value === 'string'
        ? quote(member.value)
        : String(member.value)
      ).replaceAll('*/', '*\\057'),
      doc: docOf(context, member),
    }));
  return {
    kind: 'enum',
    identifier,
    doc: docOf(context, type),
    deprecated: type.deprecated,
    values: [zero, ...values],
    reserved,
  };
}
