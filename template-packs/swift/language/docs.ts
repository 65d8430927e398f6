import { docLines, type JsonValue, oneLine } from 'sdkpress/pack';
import type { Context } from './context.js';
import { COLUMNS } from './syntax.js';

export interface Documented {
  summary?: string;
  description?: string;
  default?: JsonValue;
  docsUrl?: string;
}

export const NO_DOC: string[] = [];

/** The lines of a node's doc comment at this indent, without their slashes. */
export function docOf(
  { options }: Context,
  { summary, description, default: fallback, docsUrl }: Documented,
  indent: number,
  note?: string | false,
): string[] {
  if (!options.docs || !(summary || description || note || fallback !== undefined)) return NO_DOC;
  const isRepeated = summary !== undefined && description?.startsWith(summary.replace(/\.$/, ''));
  const link = docsUrl && /^https?:\/\/[!-~]+$/.test(docsUrl) && `See <${docsUrl}>.`;
  const paragraphs = [!isRepeated && summary, description, defaultNote(fallback), note, link];
  return docLines(paragraphs, COLUMNS - indent - 4);
}

/** One item of a callout such as `- Parameter id:`, with its further lines indented. */
export function callout(label: string, text: string): string[] {
  const lines = docLines([`- ${label}: ${text}`], COLUMNS - 10);
  return lines.length === 1
    ? lines
    : lines.map((line, at) => (at > 0 && line ? `  ${line}` : line));
}

export function defaultNote(value: JsonValue | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  const text = oneLine(JSON.stringify(value));
  return text.length <= 60 ? `The server's default is \`${text}\`.` : undefined;
}
