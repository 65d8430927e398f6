import type { JsonObject, JsonValue } from '../../json.js';
import type { Refs } from '../refs.js';
import { isExtension, type SpecElement } from '../spec-element.js';
import { isNullOption } from './keywords.js';

/** What schemas say about a value besides its type. */
export interface Annotations {
  title?: string;
  description?: string;
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  default?: JsonValue;
  examples?: JsonValue[];
  extensions?: JsonObject;
}

/** Later schemas win. From a referenced one comes only what bears on its use, not its prose. */
export function annotationsOf(refs: Refs, elements: SpecElement[]): Annotations {
  const notes: Annotations = {
    title: undefined,
    description: undefined,
    deprecated: undefined,
    readOnly: undefined,
    writeOnly: undefined,
    default: undefined,
    examples: undefined,
    extensions: undefined,
  };
  for (const element of elements) addSchema(refs, notes, element);
  return notes;
}

function addSchema(refs: Refs, notes: Annotations, element: SpecElement): void {
  const { fields } = element;
  // Asking an object for each key that it might have costs far more than listing those it has.
  for (const key in fields) {
    if (key === '$ref') addUsage(notes, refs.peek(element));
    else if (key === 'allOf' || key === 'anyOf' || key === 'oneOf') {
      for (const member of annotatingSubschemas(element.at(key))) addSchema(refs, notes, member);
    }
  }
  for (const key in fields) {
    const value = fields[key] ?? null;
    if (key === 'description' || key === 'title') notes[key] = element.text(key) ?? notes[key];
    else if (key === 'readOnly' || key === 'writeOnly') notes[key] = element.flag(key);
    else if (key === 'default') notes.default = value;
    else if (key === 'deprecated') notes.deprecated ??= element.flag(key);
    else if (key === 'example') notes.examples = [value];
    else if (key === 'examples' && Array.isArray(value) && value.length > 0) notes.examples = value;
    else if (isExtension(key)) {
      notes.extensions ??= {};
      notes.extensions[key] = value;
    }
  }
}

/** The subschemas whose annotations apply to the value: `allOf` members, and X in `[X, null]`. */
function annotatingSubschemas(list: SpecElement): SpecElement[] {
  if (list.key === 'allOf') return list.items();
  const options = list.items().filter((option) => !isNullOption(option));
  return options.length === 1 ? options : [];
}

/** What a referenced schema says that bears on its use, where the referring one is silent. */
export function addUsage(notes: Annotations, target: SpecElement | undefined): void {
  for (const key in target?.fields) {
    if (key === 'readOnly' || key === 'writeOnly') notes[key] ??= target?.flag(key);
    else if (key === 'default' && notes.default === undefined) notes.default = target?.fields[key];
  }
}
