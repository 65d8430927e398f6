import type { Diagnostic } from '../diagnostics.js';
import type { JsonValue } from '../json.js';
import { findRepeatedKeys, type ParsedText, positionFinder } from './outline.js';
import { type Range, scanJson } from './scan-json.js';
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

/** All up to the next colon that is outside a string, which in JSON ends a key. */
const THROUGH_KEY = String.raw`[^":]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[^":]*)*:`;

/** A pattern that passes over many keys at once is several times as quick as a loop. */
function countWrittenKeys(json: string): number | undefined {
  let [keys, at] = [0, 0];
  try {
    for (const step of [100, 1]) {
      const pattern = new RegExp(`(?:${THROUGH_KEY}){${step}}`, 'y');
      for (pattern.lastIndex = at; pattern.test(json); at = pattern.lastIndex) keys += step;
    }
  } catch {
    // A list of millions of strings overflows the pattern's stack. The scan has no such limit.
    return undefined;
  }
  return keys;
}
