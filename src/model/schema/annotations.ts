import { only } from '../../collections.js';
import type { JsonObject, JsonValue } from '../../json.js';
import type { Refs } from '../refs.js';
import type { Site } from '../site.js';
import { isNullOption } from './keywords.js';
import { isReference, localSites } from './merge.js';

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
export function annotationsOf(refs: Refs, roots: Site[]): Annotations {
  const notes: Annotations = {};
  for (const root of roots) {
    for (const site of annotatedSites(root)) {
      const target = isReference(site) ? refs.peek(site) : undefined;
      if (target) addUsage(notes, target);
      addUsage(notes, site);
      notes.title = site.text('title') ?? notes.title;
      notes.description = site.text('description') ?? notes.description;
      notes.deprecated ??= site.flag('deprecated');
      notes.examples = schemaExamples(site) ?? notes.examples;
      const extensions = site.extensions();
      if (extensions) notes.extensions = { ...notes.extensions, ...extensions };
    }
  }
  return notes;
}

/** The schemas that speak of one value: `allOf` members, and the X of "X or null". */
function annotatedSites(root: Site): Site[] {
  const { anyOf, oneOf } = root.fields;
  if ((anyOf ?? oneOf) === undefined) return localSites(root);
  const options = root.at(anyOf ? 'anyOf' : 'oneOf').items();
  const sole = only(options.filter((option) => !isNullOption(option)));
  return [...(sole ? annotatedSites(sole) : []), ...localSites(root)];
}

function addUsage(notes: Annotations, site: Site): void {
  const { fields } = site;
  if (fields.readOnly !== undefined) notes.readOnly = site.flag('readOnly');
  if (fields.writeOnly !== undefined) notes.writeOnly = site.flag('writeOnly');
  if (fields.default !== undefined) notes.default = fields.default;
}

function schemaExamples({ fields: { example, examples } }: Site): JsonValue[] | undefined {
  if (Array.isArray(examples) && examples.length > 0) return examples;
  return example === undefined ? undefined : [example];
}
