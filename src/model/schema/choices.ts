import { only } from '../../collections.js';
import { below } from '../places.js';
import type { SpecElement } from '../spec-element.js';
import type { TypeUse } from '../type-model.js';
import { declaredKinds, definesTypeBesideChoice, isNullOption, listedValues } from './keywords.js';
import {
  type Choice,
  isReference,
  localElements,
  type Merged,
  merge,
  type Part,
  propertiesOf,
  requiredOf,
} from './merge.js';
import { keyOf, type SchemaReader, type Subject } from './reader.js';
import { type Option, unionOf } from './unions.js';

/** The most variants that several choices in one schema may multiply to. */
const MAX_COMBINATIONS = 256;

/** The type of a schema with `oneOf` or `anyOf`. What stands beside the choice joins each option. */
export function readChoice(
  reader: SchemaReader,
  subject: Subject,
  merged: Merged,
): TypeUse | undefined {
  if (merged.choices.length === 0) return undefined;
  const choices = merged.choices.filter((choice) => !onlyValidates(reader, merged, choice));
  const [choice] = choices;
  if (!choice) return undefined;
  const combinations = choices.reduce((count, { options }) => count * options.length, 1);
  if (choices.length > 1 && combinations > MAX_COMBINATIONS) {
    const message = `These choices make more than ${MAX_COMBINATIONS} combinations, so any value is allowed.`;
    reader.findings.widened(choice.owner.element.pointer, message);
    return { kind: 'any' };
  }

  const rootsOf = (option: Part): Part[] =>
    choices.length === 1 && standsAlone(reader, merged, option)
      ? [option]
      : [...subject.roots, option];
  const tagged = [choice.owner, ...merged.parts].find(
    ({ element }) => element.fields.discriminator,
  );
  const discriminator = tagged?.element.at('discriminator');
  const { use: union, options } = readOptions(reader, subject, choice, rootsOf, discriminator);
  const type = reader.drafts.of(union)?.type;
  // `type: object` beside a choice that lists a text is a slip, so the text stays a variant.
  if (type?.kind === 'union' && only(declaredKinds(merged)) === 'object') {
    const listed = options.flatMap(({ use }) => (use.kind === 'literal' ? use.value : []));
    if (listed.length > 0) type.ruledOut = listed;
  }
  return union;
}

/** `rootsOf` gives the schemas that an option's values must match. */
export function readOptions(
  reader: SchemaReader,
  subject: Subject,
  { options: all, exclusive }: Pick<Choice, 'options' | 'exclusive'>,
  rootsOf: (option: Part) => Part[],
  discriminator?: SpecElement,
): { use: TypeUse; options: Option[] } {
  const elements = all.filter((option) => !isNullOption(option));
  const nullable = elements.length < all.length || undefined;
  const sole = only(elements);
  if (sole) {
    const roots = rootsOf({ element: sole, place: subject.place });
    const use = reader.read({ roots, place: subject.place, key: keyOf(subject) });
    return { use: nullable && use.kind !== 'any' ? { ...use, nullable } : use, options: [] };
  }

  const options = elements.map((element): Option => {
    const place = below(subject.place, '');
    const reference = only(localElements(element).filter(isReference));
    const target = reference && reader.refs.peek(reference);
    return {
      use: reader.read({ roots: rootsOf({ element, place }), place, key: undefined }),
      source: { place, title: element.text('title'), target: target && reader.declared(target) },
      description: element.text('description'),
    };
  });
  const use = unionOf(reader, subject, options, { nullable, exclusive, discriminator });
  return { use, options };
}

/** Whether the options only say which of the object's own properties go together. */
function onlyValidates(reader: SchemaReader, merged: Merged, choice: Choice): boolean {
  const declared = propertiesOf(merged);
  if (declared.size === 0 || choice.owner.element.fields.discriminator) return false;
  const restricts = (option: SpecElement): boolean => {
    const { allOf, oneOf, anyOf, items, type = 'object' } = option.fields;
    if (isReference(option) || listedValues(option) || type !== 'object') return false;
    if ((allOf ?? oneOf ?? anyOf ?? items) !== undefined) return false;
    return option
      .at('properties')
      .entries()
      .every((entry) => declared.has(entry.key) && !isReference(entry) && !entry.fields.properties);
  };
  if (!choice.options.every(restricts)) return false;
  const message = 'The type has all these properties, but does not say which of them go together.';
  reader.findings.widened(choice.owner.element.pointer, message);
  return true;
}

/** Whether an option says all that the schemas around it do, and so can keep its own type. */
function standsAlone(reader: SchemaReader, around: Merged, option: Part): boolean {
  const defining = around.parts.filter(({ element }) => definesTypeBesideChoice(element));
  if (defining.length === 0 && isReference(option.element)) return true;
  const mergedOption = merge(reader, [option]);
  if (defining.length === 0) {
    const isTyped = declaredKinds(mergedOption).length > 0 || mergedOption.choices.length > 0;
    return isTyped || declaredKinds(around).length === 0;
  }
  const inherited = new Set(mergedOption.parts.map((part) => part.element.pointer));
  if (defining.every((part) => inherited.has(part.element.pointer))) return true;
  const [names, optionNames] = [propertiesOf(around), propertiesOf(mergedOption)];
  const optionRequired = requiredOf(mergedOption);
  const tag = around.parts.map(({ element }) => element.at('discriminator').text('propertyName'));
  return (
    mergedOption.targets.length > 0 &&
    optionNames.size > 0 &&
    [...names.keys()].every((name) => optionNames.has(name) || tag.includes(name)) &&
    [...requiredOf(around)].every((name) => optionRequired.has(name) || tag.includes(name))
  );
}
