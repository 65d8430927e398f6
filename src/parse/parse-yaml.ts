import {
  CORE_SCHEMA,
  constructFromEvents,
  defineScalarTag,
  EVENT_ID,
  type Event,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import { type Diagnostic, type Finding, SdkpressError } from '../diagnostics.js';
import type { JsonValue } from '../json.js';
import { limits } from './limits.js';
import { findRepeatedKeys, type ParsedText, positionFinder } from './outline.js';
import { copyTree, type EntryListener, survey, tooDeep } from './tree.js';
import { checkAliases, keepKeysAsWritten, outlineYaml } from './yaml-events.js';

// Java and Python writers put these two tags on examples. In JSON both are strings.
const textTags = ['timestamp', 'binary'].map((name) =>
  defineScalarTag(`tag:yaml.org,2002:${name}`, { resolve: (text) => text, identify: () => false }),
);
const schema = CORE_SCHEMA.withTags(mergeTag, textTags);

/** Parses YAML 1.2 with merge keys into trees: what an alias repeats is a copy. */
export function parseYaml(written: string, file: string, onEntry?: EntryListener): ParsedText {
  const { text, events, warnings } = readLeniently(written, file);
  const parsed: ParsedText = {
    text,
    documents: [],
    warnings,
    outline: (visitor) => outlineYaml(readEvents(text), text, visitor),
  };
  const hasAliases = events.some((event) => event.type === EVENT_ID.ALIAS);
  if (hasAliases) checkAliases(events, text, file);
  keepKeysAsWritten(events, text);
  let documents = construct(events, text, false);
  if (documents instanceof YAMLException && documents.reason === 'duplicated mapping key') {
    documents = construct(events, text, true);
    if (Array.isArray(documents)) warnings.push(...findRepeatedKeys(parsed, file));
  }
  if (documents instanceof YAMLException) throw refusal(documents, file);
  for (const document of documents) survey(document, file, onEntry);
  parsed.documents = hasAliases ? documents.map(copyTree) : documents;
  return parsed;
}

function readEvents(text: string): Event[] {
  // The parser counts scalars as a level too; `survey` holds the exact limit.
  return parseEvents(text, { maxDepth: limits.depth + 2 });
}

function attempt<T>(action: () => T): T | YAMLException {
  try {
    return action();
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

function construct(events: Event[], source: string, json: boolean): JsonValue[] | YAMLException {
  const options = { source, schema, json, maxTotalMergeKeys: -1 };
  return attempt(() => constructFromEvents(events, options) as JsonValue[]);
}

interface Reading {
  text: string;
  events: Event[];
  warnings: Diagnostic[];
}

// Each repair parses the text again up to the fault, so the total of that work is limited.
const mendingBudget = 20_000_000;
const leastMendingCost = 20_000;

/** Passes over two faults that most other parsers accept, and so real specs have. */
function readLeniently(written: string, file: string): Reading {
  const faults = new Map<string, YAMLException>();
  let text = written;
  for (let spent = 0; ; ) {
    const events = attempt(() => readEvents(text));
    if (Array.isArray(events)) {
      return { text, events, warnings: [...faults.values()].map((fault) => warn(fault, file)) };
    }
    const position = events.mark?.position ?? 0;
    const mended = mend(text, events.reason, position);
    spent += Math.max(position, leastMendingCost);
    if (mended === text || spent > mendingBudget) {
      // An unclosed quote or bracket first shows as an indentation fault, near its cause.
      throw refusal(faults.get(underIndented) ?? events, file);
    }
    if (!faults.has(events.reason)) faults.set(events.reason, events);
    text = mended;
  }
}

const underIndented = 'deficient indentation';
const nonPrintable = 'the stream contains non-printable characters';

function mend(text: string, reason: string, position: number): string {
  if (reason === nonPrintable) return text.replace(/(?![\t\n\x85])\p{Cc}/gu, '\ufffd');
  if (reason !== underIndented || position >= text.length) return text;
  const lineStart = text.lastIndexOf('\n', position) + 1;
  const before = text.slice(0, lineStart).trimEnd();
  const indent = ' '.repeat(Math.min(before.length - before.lastIndexOf('\n'), 2 * limits.depth));
  return text.slice(0, lineStart) + indent + text.slice(lineStart);
}

function describe({ reason, mark }: YAMLException, file: string): Finding {
  const finding = {
    code: 'invalid-yaml',
    message: `This is not valid YAML: ${reason}.`,
    file,
    ...(mark && positionFinder(mark.buffer)(mark.position)),
  };
  if (reason === underIndented) {
    const problem = 'a quote or bracket is still open here, and the line is not indented under it';
    const fix = 'Close the quote or bracket above, or indent this line further.';
    return { ...finding, message: `This is not valid YAML: ${problem}.`, fix };
  }
  if (reason === nonPrintable) return { ...finding, fix: 'Remove the control characters.' };
  if (!reason.startsWith('bad indentation')) return finding;
  return { ...finding, fix: 'Check the indentation, and put quotes around text that holds ": ".' };
}

function warn(fault: YAMLException, file: string): Diagnostic {
  const finding = describe(fault, file);
  const message = `${finding.message} It was read all the same.`;
  return { ...finding, severity: 'warning', code: 'loose-yaml', message };
}

function refusal(fault: YAMLException, file: string): SdkpressError {
  const { mark, reason } = fault;
  if (!reason.startsWith('nesting exceeded')) return new SdkpressError(describe(fault, file));
  return tooDeep(file, mark && positionFinder(mark.buffer)(mark.position));
}
