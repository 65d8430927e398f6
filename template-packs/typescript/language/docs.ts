import { type JsonValue, oneLine, remembering } from 'sdkpress/pack';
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

const prose = remembering((description) => docComment([description]));

/** A node's doc comment. Deprecation is for the compiler too, so `docs: false` keeps it. */
export function docOf({ options }: Context, node: Documented, note?: string): string[] {
  const { summary, description, deprecated, default: fallback, docsUrl } = node;
  if (!options.docs) return deprecated ? ['@deprecated'] : NONE;
  if (!summary && !deprecated && fallback === undefined && !docsUrl && !note)
    return description ? prose(description) : NONE;
  const tags: string[] = [];
  if (fallback !== undefined) {
    const text = oneLine(JSON.stringify(fallback));
    if (text.length <= 60 && !text.includes('@')) tags.push(`@default ${text}`);
  }
  if (docsUrl && /^https?:\/\/[!-~]+$/.test(docsUrl)) tags.push(`@see ${docsUrl}`);
  if (deprecated) tags.push('@deprecated');
  const isRepeated = summary !== undefined && description?.startsWith(summary.replace(/\.$/, ''));
  return docComment([!isRepeated && summary, description, note], tags);
}
