import { type JsonValue, oneLine } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docComment } from './syntax.js';

interface Documented {
  summary?: string;
  description?: string;
  deprecated?: boolean;
  default?: JsonValue;
  docsUrl?: string;
}

const NONE: string[] = [];

/** A node's doc comment. Deprecation is for the compiler too, so `docs: false` keeps it. */
export function docOf({ options }: Context, node: Documented, ...notes: string[]): string[] {
  const { summary, description, deprecated, default: fallback, docsUrl } = node;
  if (!options.docs) return deprecated ? ['@deprecated'] : NONE;
  const tags: string[] = [];
  if (fallback !== undefined) {
    const text = oneLine(JSON.stringify(fallback));
    if (text.length <= 60 && !text.includes('@')) tags.push(`@default ${text}`);
  }
  if (docsUrl && /^https?:\/\/[!-~]+$/.test(docsUrl)) tags.push(`@see ${docsUrl}`);
  if (deprecated) tags.push('@deprecated');
  if (!summary && !description && tags.length + notes.length === 0) return NONE;
  const isRepeated = summary !== undefined && description?.startsWith(summary.replace(/\.$/, ''));
  return docComment([!isRepeated && summary, description, ...notes], tags);
}
