import { type JsonValue, oneLine, remembering } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docstring, type Paragraph, primitive } from './syntax.js';

export interface Documented {
  summary?: string;
  description?: string;
  deprecated?: boolean;
  default?: JsonValue;
  docsUrl?: string;
}

const NONE: string[] = [];

const fieldProse = remembering((description) => docstring([description], 4));

const argumentEntry = remembering((text) =>
  docstring([text], 12).map((line, at) => line && `${at === 0 ? '    ' : '        '}${line}`),
);

/** The lines of a node's docstring, escaped, for this indent. */
export function docOf({ options }: Context, node: Documented, indent: number): string[] {
  const { summary, description, deprecated, default: fallback, docsUrl } = node;
  if (!options.docs || !(summary || description || deprecated || fallback !== undefined)) {
    return NONE;
  }
  if (description && indent === 4 && !summary && !deprecated && fallback === undefined && !docsUrl)
    return fieldProse(description);
  const isRepeated = summary !== undefined && description?.startsWith(summary.replace(/\.$/, ''));
  const paragraphs: Paragraph[] = [!isRepeated && summary, description, defaultNote(fallback)];
  if (docsUrl && /^https?:\/\/[!-~]+$/.test(docsUrl)) paragraphs.push(`See ${docsUrl}`);
  return docstring([...paragraphs, deprecated && 'Deprecated.'], indent);
}

/** A method's docstring, with an entry for each argument that the spec describes. */
export function methodDoc(
  context: Context,
  node: Documented,
  args: (Documented & { identifier: string })[],
): string[] {
  const entries = args.flatMap(({ identifier, description, deprecated, default: fallback }) => {
    const text = [description, defaultNote(fallback), deprecated && 'Deprecated.'].filter(Boolean);
    if (!context.options.docs || text.length === 0) return [];
    return argumentEntry(`${identifier}: ${text.join(' ').trim()}`);
  });
  const prose = docOf(context, node, 8);
  if (entries.length === 0) return prose;
  return [...(prose.length > 0 ? prose : ['Calls the operation.']), '', 'Args:', ...entries];
}

function defaultNote(value: JsonValue | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  const text = oneLine(typeof value === 'object' ? JSON.stringify(value) : primitive(value));
  return text.length <= 60 ? `The server's default is \`${text}\`.` : undefined;
}
