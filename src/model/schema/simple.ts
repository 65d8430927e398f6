import type { Site } from '../site.js';
import type { ScalarUse } from '../type-model.js';
import { constraintsOf } from './keywords.js';

const PROSE = new Set(['description', 'title', 'example', 'examples', 'default', 'deprecated']);
const BOUND = /^(min|max|exclusiveM|multipleOf$|pattern$)/;

/**
 * Most schemas of a large spec are a lone scalar. One pass over such a schema's keys gives what
 * the general reader would, at a fraction of its cost.
 */
export function readSimple(site: Site): ScalarUse | undefined {
  const { fields } = site;
  const kind = fields.type;
  if (kind !== 'string' && kind !== 'integer' && kind !== 'boolean' && kind !== 'number') {
    return undefined;
  }
  let format: string | undefined;
  let nullable: true | undefined;
  let isBounded = false;
  for (const key in fields) {
    if (key === 'type' || PROSE.has(key)) continue;
    const value = fields[key];
    if (key === 'format' && typeof value === 'string' && value !== 'binary') format = value;
    else if (key === 'nullable' && typeof value === 'boolean') nullable = value || undefined;
    else if (BOUND.test(key)) isBounded = true;
    else return undefined;
  }
  if (kind === 'boolean') return { kind, format: undefined, constraints: undefined, nullable };
  return { kind, format, constraints: isBounded ? constraintsOf([site]) : undefined, nullable };
}
