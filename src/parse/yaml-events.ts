import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import { SdkpressError } from '../diagnostics.js';
import { limits } from './limits.js';
import { type OutlineVisitor, positionFinder } from './outline.js';
import { tooRepetitive } from './tree.js';

/** A collection that is being read, and how many keys and values it has had so far. */
interface Open {
  isMapping: boolean;
  count: number;
}

/** Counts an event in its collection, and tells whether it is a key there. */
function advance(parent: Open | undefined): boolean {
  return parent !== undefined && parent.count++ % 2 === 0 && parent.isMapping;
}

/** Keys are names: `1.10`, `007` and `NULL` must not turn into `1.1`, `7` and `null`. */
export function keepKeysAsWritten(events: Event[], text: string): void {
  const open: Open[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const isKey = advance(open.at(-1));
    if (event.type === EVENT_ID.SCALAR) {
      const isMerge = isKey && text.startsWith('<<', event.valueStart);
      if (isKey && event.fast && !isMerge) event.style = SCALAR_STYLE.SINGLE_QUOTED;
    } else if (event.type !== EVENT_ID.ALIAS) {
      open.push({ isMapping: event.type === EVENT_ID.MAPPING, count: 0 });
    }
  }
}

// A long text costs as much to repeat as many short values.
const charactersPerValue = 32;

/** Refuses aliases that would never end or would fill the memory, before any is expanded. */
export function checkAliases(events: Event[], text: string, file: string): void {
  const sizes = new Map<string, number | 'open'>();
  const open: { anchor: string; sizeBefore: number }[] = [];
  let size = 0;
  let repeated = 0;
  for (const event of events) {
    const anchor = 'anchorStart' in event ? text.slice(event.anchorStart, event.anchorEnd) : '';
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed?.anchor) sizes.set(closed.anchor, size - closed.sizeBefore);
    } else if (event.type === EVENT_ID.SCALAR) {
      const scalarSize = 1 + (event.valueEnd - event.valueStart) / charactersPerValue;
      if (anchor) sizes.set(anchor, scalarSize);
      size += scalarSize;
    } else if (event.type === EVENT_ID.ALIAS) {
      const added = sizes.get(anchor) ?? 0;
      const position = () => positionFinder(text)(event.anchorStart - 1);
      if (added === 'open') {
        throw new SdkpressError({
          code: 'invalid-yaml',
          message: `The alias *${anchor} is inside the value that it repeats.`,
          fix: 'Use $ref for a schema that contains itself.',
          file,
          ...position(),
        });
      }
      size += added;
      repeated += added;
      if (repeated > limits.repeatedValues) throw tooRepetitive('YAML aliases', file, position());
    } else {
      if (anchor) sizes.set(anchor, 'open');
      open.push({ anchor, sizeBefore: size++ });
    }
  }
}

export function outlineYaml(events: Event[], text: string, visitor: OutlineVisitor): void {
  const open: Open[] = [{ isMapping: false, count: 0 }];
  let offset = 0;
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      if (open.length > 1 && open.pop()) visitor.leave();
      continue;
    }
    const parent = open.at(-1);
    const isKey = advance(parent);
    const scalar = event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : undefined;
    offset = Math.max(offset, startOf(event));
    if (isKey) visitor.enter(scalar ?? `*${offset}`, offset);
    else if (parent && !parent.isMapping) visitor.enter(String(parent.count - 1), offset);
    if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE) {
      open.push({ isMapping: event.type === EVENT_ID.MAPPING, count: 0 });
    } else if (!isKey) visitor.leave(scalar);
  }
}

function startOf(event: Extract<Event, { anchorStart: number }>): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  if (event.type !== EVENT_ID.SCALAR) return event.start;
  const { style, valueStart } = event;
  const isQuoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
  return isQuoted ? valueStart - 1 : valueStart;
}
