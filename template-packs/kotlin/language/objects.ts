import { extend, NameScope, type ObjectType, type Property } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import type { Hierarchy } from './hierarchy.js';
import { escapeKeyword } from './names.js';
import type { FactoryView } from './shortcuts.js';

/** A JVM method has 255 slots, of which the compiler and the serialization plugin take some. */
const MOST_SLOTS = 240;

export interface FieldView extends Property {
  identifier: string;
  expression: string;
  /** Whether its key on the wire differs from its identifier. */
  renamed: boolean;
  /** Its default value. */
  initial?: string;
  /** For a relaxed field that can have one value: that value, which is sent by default. */
  constant?: string;
  /** Whether it is a tag that must be moved to the start of the JSON. */
  leads: boolean;
  doc: string[];
}

/** The last property of a class, which holds all the other keys of its JSON object. */
export interface RestView {
  identifier: string;
  expression: string;
  initial?: string;
  /** Whether it is a class with more fields, and not a map. */
  continues: boolean;
}

export interface ClassView {
  identifier: string;
  /** Its superclass, if it has one, and the unions that it is a variant of. */
  supertypes: string[];
  fields: FieldView[];
  rest?: RestView;
  /** Shorter ways to build it, for a class that requests hold. */
  factories?: FactoryView[];
  doc: string[];
}

export function fieldViews(context: Context, hierarchy: Hierarchy, type: ObjectType): FieldView[] {
  const { names, warn } = context;
  const identifiers = names.members(type.properties.map(({ name }) => name));
  return type.properties.map((property, at) => {
    const identifier = identifiers[at] ?? '';
    const renamed = identifier !== escapeKeyword(property.name);
    if (renamed && !type.inputOf && identifier !== escapeKeyword(names.member(property.name))) {
      const message = `The key "${property.name}" of ${type.name} has the same Kotlin name as another, so it is ${identifier}.`;
      warn({ code: 'name-collision', message, pointer: property.pointer });
    }
    const expression = fieldType(context, property);
    const initial = initialValue(context, property, hierarchy.tag(type.id, property.name));
    return extend(property, {
      identifier,
      expression,
      renamed,
      initial,
      constant: property.relaxed ? constantOf(context, property) : undefined,
      leads: at > 0 && property.name === context.plan.leadingKey(type.id),
      doc: docOf(context, property),
    });
  });
}

function fieldType({ types, layout }: Context, { type, required }: Property): string {
  if (required) return types.of(type);
  if (types.isAny(type)) return layout.runtime('OptionalJson');
  return type.nullable ? `${layout.runtime('Omittable')}<${types.of(type)}>` : `${types.of(type)}?`;
}

function initialValue(
  context: Context,
  property: Property,
  tag?: string | number | boolean,
): string | undefined {
  if (property.required) return constantOf(context, property, tag);
  return context.types.isNullable(property.type) ? 'Omittable.Absent' : 'null';
}

function constantOf(
  { types, index }: Context,
  { type }: Property,
  tag?: string | number | boolean,
): string | undefined {
  const resolved = index.resolve(type);
  const constant = resolved.kind === 'literal' ? resolved.value : tag;
  return constant === undefined ? undefined : types.constant(type, constant);
}

/** One class, or a chain of them for an object with more fields than a constructor can take. */
export function classViews(
  context: Context,
  type: ObjectType,
  first: Omit<ClassView, 'rest'>,
): ClassView[] {
  const { names, types, warn } = context;
  const others = type.additionalProperties;
  const parts = splitFields(first.fields);
  if (parts.length === 1 && !others) return [first];
  if (parts.length > 1) {
    const message = `${type.name} has more fields than a JVM constructor can take, so the later ones are in its property "more".`;
    warn({ code: 'too-many-fields', message, pointer: type.pointer });
  }

  const reserved = first.fields.flatMap(({ name, identifier }) => [name, identifier]);
  const restName = (wanted: string): string => new NameScope({ reserved }).claim(wanted);
  const identifiers = parts.map((_, at) =>
    at === 0 ? first.identifier : names.claim(`${first.identifier}Part${at + 1}`),
  );
  const restAfter = (at: number): RestView | undefined => {
    const next = identifiers[at + 1];
    const isNeeded = parts[at + 1]?.some(({ required }) => required);
    if (next)
      return {
        identifier: restName('more'),
        expression: next,
        initial: isNeeded ? undefined : `${next}()`,
        continues: true,
      };
    return (
      others && {
        identifier: restName('additionalProperties'),
        expression: `Map<String, ${types.of(others)}>`,
        initial: 'emptyMap()',
        continues: false,
      }
    );
  };
  return parts.map((fields, at) => ({
    ...(at === 0 ? first : { identifier: identifiers[at] ?? '', supertypes: [], doc: [] }),
    fields,
    rest: restAfter(at),
  }));
}

function splitFields(fields: FieldView[]): FieldView[][] {
  // A required number takes two slots.
  const slotsOf = ({ required }: FieldView): number => (required ? 2 : 1);
  if (fields.reduce((sum, field) => sum + slotsOf(field), 0) <= MOST_SLOTS) return [fields];
  const parts: FieldView[][] = [];
  let left = 0;
  for (const field of fields.toSorted((a, b) => Number(b.required) - Number(a.required))) {
    if (left < slotsOf(field)) {
      parts.push([]);
      left = MOST_SLOTS;
    }
    parts.at(-1)?.push(field);
    left -= slotsOf(field);
  }
  return parts;
}
