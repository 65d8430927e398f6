import { only } from '../../collections.js';
import { below, type Place } from '../places.js';
import type { SpecElement } from '../spec-element.js';
import type { KeyChoice, ObjectType, Property, RefUse, TypeUse } from '../type-model.js';
import { copyUse } from '../uses.js';
import { annotationsOf } from './annotations.js';
import { listedType } from './enums.js';
import { constraintsOf, listedValues } from './keywords.js';
import { type Merged, merge, type Part, propertiesOf, requiredOf, subschemas } from './merge.js';
import { objectType, propertyOf } from './nodes.js';
import { addedValues, narrowest } from './overrides.js';
import { readField } from './plain.js';
import { readRepeatedScalar } from './plain-scalars.js';
import { keyOf, type SchemaReader, type Subject } from './reader.js';
import { unionOf } from './unions.js';

/** An object with named properties is a named type; one without is a map. */
export function readObject(reader: SchemaReader, subject: Subject, merged: Merged): TypeUse {
  const elements = merged.parts.map((part) => part.element);
  const constraints = constraintsOf(elements);
  const properties = propertiesOf(merged);
  addConditionalProperties(reader, merged, properties);
  const required = requiredOf(merged);
  const closed =
    elements.some(isClosed) && !elements.some((element) => element.fields.patternProperties);
  const tag = reader.families.tagOf(keyOf(subject));
  const isMap = properties.size === 0 && required.size === 0 && !closed && !tag;
  const keys = isMap && reader.settings.typedKeys ? readKeys(reader, merged) : undefined;
  for (const element of keys ? [] : elements) warnOfListedKeys(reader, element);
  if (isMap) {
    const values = readOthers(reader, subject, merged) ?? ANY();
    return { kind: 'map', values, constraints, ...(keys && { keys }) };
  }
  return reader.define(subject, (draft, notes) => {
    const type = objectType(draft, notes, constraints, closed);
    const parents = merged.targets.flatMap((target) => reader.declared(target)?.id ?? []);
    if (parents.length > 0) type.parents = parents.filter((id) => id !== draft.id);
    const keyChoices = keyChoicesOf(merged);
    if (keyChoices.length > 0) type.keyChoices = keyChoices;
    reader.later(draft, () => {
      for (const [name, parts] of properties) {
        const [{ element, place }] = parts as [Part];
        const holder = parts.length === 1 && element.parent?.key === 'properties' && element.parent;
        type.properties.push(
          holder && place.parent
            ? readField(
                reader,
                holder,
                `${holder.pointer}/`,
                place.parent,
                name,
                required.has(name),
              )
            : readProperty(reader, subject.place, name, parts, required.has(name)),
        );
      }
      if (!closed) type.additionalProperties = readOthers(reader, subject, merged);
      if (tag) pinTag(reader, subject, type, tag);
      addUndeclared(reader, type, required);
      reader.drafts.link(draft);
    });
    return type;
  });
}

/** Choices between `required` lists. Two are exclusive if `not: { required }` names them both. */
function keyChoicesOf({ choices }: Merged): KeyChoice[] {
  return choices.flatMap(({ owner, options, exclusive }) => {
    const sets = options.map((option) => option.texts('required'));
    if (sets.some((names) => names.length === 0)) return [];
    const barred = owner.element.at('not').texts('required');
    const isEither = sets.length === 2 && barred.toSorted().join() === sets.flat().sort().join();
    return { sets, exclusive: exclusive || isEither || undefined };
  });
}

const ANY = (): TypeUse => ({ kind: 'any' });

function isClosed({ fields }: SpecElement): boolean {
  return fields.additionalProperties === false || fields.unevaluatedProperties === false;
}

export function readProperty(
  reader: SchemaReader,
  owner: Place,
  name: string,
  parts: Part[],
  required: boolean,
): Property {
  const elements = parts.map((part) => part.element);
  const scalar = parts.length > 1 ? readRepeatedScalar(elements) : undefined;
  const kept = scalar ? parts : narrowest(reader, parts);
  const type = scalar ?? reader.use(kept, parts.length > 1 ? below(owner, name) : undefined);
  const isRequired = required || elements.some((element) => element.fields.required === true);
  const notes = annotationsOf(reader.refs, elements);
  const property = propertyOf(name, type, isRequired, notes, elements.at(-1)?.pointer ?? '#');
  const added = kept.length < parts.length ? addedValues(reader, parts, kept) : [];
  if (added.length > 0) property.ruledOut = added;
  return property;
}

/** The type of the keys that `properties` does not name, if the spec speaks of them. */
function readOthers(reader: SchemaReader, subject: Subject, merged: Merged): TypeUse | undefined {
  const place = below(subject.place, 'Value');
  const additional = ['unevaluatedProperties', 'additionalProperties']
    .flatMap((keyword) => subschemas(merged, keyword, 'Value'))
    .filter(({ element }) => element.value !== false);
  const patterned = subschemas(merged, 'patternProperties', '').flatMap(({ element }) =>
    element.entries().map((entry) => [{ element: entry, place: below(place, '') }]),
  );
  const choices = additional.length > 0 ? [...patterned, narrowest(reader, additional)] : patterned;
  if (choices.length === 0) return undefined;
  const options = choices.map((roots) => ({
    use: reader.use(roots, place),
    source: { place: roots[0]?.place ?? place },
  }));
  const use =
    only(options)?.use ??
    unionOf(reader, { ...subject, place, key: `${keyOf(subject)} values` }, options, {});
  const isOpen = additional.length === 0 && use.kind !== 'any' && allowsUnmatchedKeys(merged);
  return isOpen ? { kind: 'any', usual: use } : use;
}

/** `.*`, `^.+$`, `^(.*)$` and the like. */
const MATCHES_EVERY_KEY = /^\^?\(?(\.|\[\\s\\S\])?([*+]|\{[01],\})?\)?\$?$/;

/** A key that matches none of `patternProperties` may hold anything, unless that is forbidden. */
function allowsUnmatchedKeys({ parts }: Merged): boolean {
  return !parts.some(
    ({ element }) =>
      isClosed(element) ||
      element.has('propertyNames') ||
      Object.keys(element.at('patternProperties').fields).some((key) =>
        MATCHES_EVERY_KEY.test(key),
      ),
  );
}

/** The enum that `propertyNames` is, if it is one of strings. */
function readKeys(reader: SchemaReader, merged: Merged): RefUse | undefined {
  const names = subschemas(merged, 'propertyNames', 'Key').at(-1);
  const parts = names ? merge(reader, [names]).parts : [];
  const values = parts.flatMap(({ element }) => listedValues(element) ?? []);
  if (!names || values.length < 2 || values.some((value) => typeof value !== 'string'))
    return undefined;
  const use = reader.use([names]);
  return use.kind === 'ref' ? { ...use, nullable: undefined } : undefined;
}

function warnOfListedKeys(reader: SchemaReader, element: SpecElement): void {
  if (!element.has('propertyNames')) return;
  const names = element.at('propertyNames');
  const { parts } = merge(reader, [reader.partAt(names)]);
  if (!parts.some((part) => listedValues(part.element))) return;
  const message = 'The keys that "propertyNames" lists are widened to any text.';
  const fix = 'To get exact keys, list them under "properties".';
  reader.findings.advise('schema-widened', names.pointer, message, fix);
}

/** Properties that exist only under a condition are offered as optional ones. */
function addConditionalProperties(
  reader: SchemaReader,
  merged: Merged,
  properties: Map<string, Part[]>,
): void {
  for (const { element, place } of merged.parts) {
    if ((element.fields.if ?? element.fields.dependentSchemas) === undefined) continue;
    const message = 'A type cannot express a condition, so what depends on it is optional.';
    reader.findings.widened(element.pointer, message);
    const branches = [
      element.at('then'),
      element.at('else'),
      ...element.at('dependentSchemas').entries(),
    ];
    const parts = branches.map((branch) => ({ element: reader.refs.follow(branch), place }));
    for (const [name, schemas] of propertiesOf({ parts })) {
      if (properties.has(name)) continue;
      // Branches that disagree about a property leave its type open.
      const open = { element: element.at('if').at(name), place };
      properties.set(name, [only(schemas) ?? open]);
    }
  }
}

/** In a child of a discriminated parent, the discriminator can hold only the child's own tags. */
function pinTag(
  reader: SchemaReader,
  subject: Subject,
  type: ObjectType,
  tag: { property: string; values: (string | number | boolean)[] },
): void {
  const place = below(subject.place, tag.property);
  const use = listedType(reader, { roots: [], place, key: `${keyOf(subject)} tag` }, tag.values);
  const pinned = { name: tag.property, type: use, required: true, default: undefined };
  const declared = type.properties.find((property) => property.name === tag.property);
  // A request has to carry the tag too, whatever the parent says.
  if (declared) Object.assign(declared, pinned, { readOnly: undefined, writeOnly: undefined });
  else type.properties.unshift({ ...pinned, pointer: type.pointer });
}

/** A required name with no schema is most often a slip, and must not make replies undecodable. */
export function addUndeclared(reader: SchemaReader, type: ObjectType, required: Set<string>): void {
  if (required.size === 0) return;
  const declared = new Set(type.properties.map((property) => property.name));
  const others = type.additionalProperties;
  const isMeant = !type.closed && (declared.size === 0 || others !== undefined);
  for (const name of required) {
    if (declared.has(name)) continue;
    const use = others ? copyUse(others) : ANY();
    type.properties.push({ name, type: use, required: isMeant, pointer: type.pointer });
    if (isMeant) continue;
    type.keyChoices = [...(type.keyChoices ?? []), { sets: [[name]] }];
    const message = `"${name}" is required but is not among the properties, so it is optional and untyped.`;
    const fix = 'Declare the property, or take it out of "required".';
    reader.findings.warn('undeclared-property', type.pointer, message, fix);
  }
}
