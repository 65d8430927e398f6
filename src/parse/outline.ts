import type { Diagnostic, Finding } from '../diagnostics.js';
import { escapePointerToken, type JsonValue } from '../json.js';

/** Hears of each key and list item of a text, in order. The outermost keys number the documents. */
export interface OutlineVisitor {
  enter(key: string, offset: number): void;
  /** `scalar` is the value as it was written, unless it is a collection. */
  leave(scalar?: string): void;
}

export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  scalar?: string;
}

/** JSON or YAML that was parsed. It holds no positions: few runs need them, and they are costly. */
export interface ParsedText {
  text: string;
  documents: JsonValue[];
  warnings: Diagnostic[];
  outline(visitor: OutlineVisitor): void;
}

/** Turns offsets into lines and columns, which count from 1. */
export function positionFinder(text: string): (offset: number) => Position {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export function toPointer(path: readonly string[]): string {
  return ['#', ...path.map(escapePointerToken)].join('/');
}

interface Wanted {
  children: Map<string, Wanted>;
  offset?: number;
  scalar?: string;
}

/**
 * Where these paths are, in one pass. A path starts with its document's number. One that is not
 * spelled out (it is missing, or behind an alias) gets the place of its nearest parent.
 */
export function findPlaces(parsed: ParsedText, paths: readonly string[][]): Place[] {
  const root: Wanted = { children: new Map() };
  const trails = paths.map((path) => {
    let parent = root;
    return path.map((key) => {
      const child: Wanted = parent.children.get(key) ?? { children: new Map() };
      parent.children.set(key, child);
      parent = child;
      return child;
    });
  });
  const open: (Wanted | undefined)[] = [root];
  parsed.outline({
    enter(key, offset) {
      const wanted = open.at(-1)?.children.get(key);
      if (wanted) wanted.offset = offset;
      open.push(wanted);
    },
    leave(scalar) {
      const wanted = open.pop();
      if (wanted) wanted.scalar = scalar;
    },
  });
  const positionOf = positionFinder(parsed.text);
  return trails.map((trail) => ({
    ...positionOf(trail.findLast((step) => step.offset !== undefined)?.offset ?? 0),
    scalar: trail.at(-1)?.scalar,
  }));
}

const mostRepeatsReported = 100;

export function findRepeatedKeys(parsed: ParsedText, file: string): Diagnostic[] {
  const positionOf = positionFinder(parsed.text);
  const findings: Finding[] = [];
  const path: string[] = [];
  const seen: (Map<string, number> | undefined)[] = [];
  parsed.outline({
    enter(key, offset) {
      const siblings = seen[path.length] ?? new Map<string, number>();
      seen[path.length] = siblings;
      path.push(key);
      seen[path.length] = undefined;
      const earlier = siblings.get(key);
      siblings.set(key, offset);
      if (earlier === undefined || key === '<<' || findings.length >= mostRepeatsReported) return;
      findings.push({
        code: 'repeated-key',
        message: `The key "${key}" is repeated, so its value on line ${positionOf(earlier).line} is ignored.`,
        fix: 'Remove or rename one of them.',
        pointer: toPointer(path.slice(1)),
        file,
        ...positionOf(offset),
      });
    },
    leave: () => path.pop(),
  });
  return findings.map((finding) => ({ ...finding, severity: 'warning' }));
}
