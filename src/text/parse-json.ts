import type { Diagnostic } from '../diagnostics.js';
import type { JsonValue } from '../json.js';
import { findRepeatedKeys, type ParsedText, positionFinder } from './outline.js';
import { closingQuote, type Range, scanJson } from './scan-json.js';
import { type EntryListener, survey } from './tree.js';

/** Parses JSON. Comments, trailing commas and repeated keys work, with a warning. */
export function parseJson(text: string, file: string, onEntry?: EntryListener): ParsedText {
  const warnings: Diagnostic[] = [];
  let strict = text;
  let value: JsonValue;
  try {
    value = JSON.parse(text);
  } catch {
    const extras = scanJson(text, file);
    strict = without(text, extras);
    value = JSON.parse(strict);
    warnings.push({
      severity: 'warning',
      code: 'loose-json',
      message: 'JSON allows neither comments nor trailing commas. They are ignored.',
      fix: 'Remove them, or write the document as YAML.',
      file,
      ...positionFinder(text)(extras[0]?.[0] ?? 0),
    });
  }
  const parsed: ParsedText = {
    text,
    documents: [value],
    warnings,
    outline: (visitor) => scanJson(text, file, visitor),
  };
  // JSON.parse drops a repeated key silently. Counting shows that at a fraction of a scan's cost.
  if (surveyOrLocate(value, parsed, file, onEntry) !== countWrittenKeys(strict)) {
    warnings.push(...findRepeatedKeys(parsed, file));
  }
  return parsed;
}

function surveyOrLocate(
  value: JsonValue,
  parsed: ParsedText,
  file: string,
  onEntry?: EntryListener,
): number {
  try {
    return survey(value, file, onEntry);
  } catch (error) {
    // The scan meets the same fault, and knows its line.
    scanJson(parsed.text, file);
    throw error;
  }
}

function without(text: string, ranges: Range[]): string {
  const kept = ranges.map(([start], index) => text.slice(ranges[index - 1]?.[1] ?? 0, start));
  return kept.join('') + text.slice(ranges.at(-1)?.[1] ?? 0);
}

function countWrittenKeys(json: string): number {
  let keys = 0;
  for (let at = json.indexOf('"'); at >= 0; at = json.indexOf('"', at)) {
    at = closingQuote(json, at) + 1;
    while (json.charCodeAt(at) <= 0x20) at++;
    if (json.charCodeAt(at) === 0x3a) keys++;
  }
  return keys;
}
