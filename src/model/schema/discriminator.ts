import { append } from '../../collections.js';
import { escapePointerToken } from '../../json.js';
import type { Refs } from '../refs.js';
import type { SpecElement } from '../spec-element.js';

/** A Discriminator Object, or Swagger's bare property name. */
export interface DiscriminatorRule {
  property: string;
  /** The tags of each mapped schema, by its pointer. */
  tags: Map<string, string[]>;
  targets: SpecElement[];
  fallback?: SpecElement;
  /** Entries of the mapping that name no schema. */
  dangling: SpecElement[];
}

export function readDiscriminator(refs: Refs, element: SpecElement): DiscriminatorRule | undefined {
  const property = typeof element.value === 'string' ? element.value : element.text('propertyName');
  if (property === undefined) return undefined;
  const rule: DiscriminatorRule = { property, tags: new Map(), targets: [], dangling: [] };
  const resolve = (entry: SpecElement): SpecElement | undefined => {
    const name = String(entry.value);
    const target = refs.find(name) ?? refs.find(`#/components/schemas/${escapePointerToken(name)}`);
    if (!target) rule.dangling.push(entry);
    return target;
  };
  for (const entry of element.at('mapping').entries()) {
    const target = resolve(entry);
    if (!target) continue;
    if (!rule.tags.has(target.pointer)) rule.targets.push(target);
    append(rule.tags, target.pointer, entry.key);
  }
  const fallback = element.at('defaultMapping');
  if (fallback.exists) rule.fallback = resolve(fallback);
  return rule;
}

/** The tag that a schema gives itself through an extension. */
export function extensionTag(fields: Record<string, unknown> | undefined): string | undefined {
  const tag = fields?.['x-discriminator-value'] ?? fields?.['x-ms-discriminator-value'];
  return typeof tag === 'string' ? tag : undefined;
}
