import type { Diagnostic } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
import { findPlaces, type Place } from '../parse/outline.js';
import type { Source } from './read/source.js';
import { nearestEntry } from './refs.js';
import type { Locate } from './spec.js';

/** A place in one of the user's own files. */
export interface Origin {
  source: Source;
  pointer: string;
}

/** Where the parts of a bundled document came from, by their pointers. The rest is the root's. */
export type Origins = Map<string, Origin>;

export function originOf(pointer: string, root: Source, origins: Origins): Origin {
  const [origin, rest] = nearestEntry(origins, pointer) ?? [{ source: root, pointer }, ''];
  return { source: origin.source, pointer: origin.pointer + rest };
}

/** The places of pointers in a source's text. An object that was passed in has none. */
export function placesIn({ parsed, documentIndex }: Source, pointers: string[]): Place[] {
  const paths = pointers.map((pointer) => [String(documentIndex), ...pointerTokens(pointer)]);
  return parsed ? findPlaces(parsed, paths) : [];
}

export function locator(root: Source, origins: Origins = new Map()): Locate {
  return (diagnostics, { lines }) => {
    const sources = [root, ...Array.from(origins.values(), (origin) => origin.source)];
    const byName = new Map(sources.map((source) => [source.name, source]));
    const batches = new Map<Source, Diagnostic[]>();
    const located = diagnostics.map((diagnostic) => {
      const result = { ...diagnostic };
      if (result.pointer === undefined) return result;
      // One that names its file has been here before, or is about something else.
      if (result.file === undefined) {
        const origin = originOf(result.pointer, root, origins);
        result.file = origin.source.name;
        result.pointer = origin.pointer;
      }
      const source = byName.get(result.file);
      if (lines && source && result.line === undefined) {
        if (!batches.has(source)) batches.set(source, []);
        batches.get(source)?.push(result);
      }
      return result;
    });
    for (const [source, batch] of batches) {
      const pointers = batch.map(({ pointer = '#' }) => pointer);
      placesIn(source, pointers).forEach(({ line, column }, index) => {
        Object.assign(batch[index] ?? {}, { line, column });
      });
    }
    return located;
  };
}

/** For a document that was made from another: `moves` maps its pointers to that one's. */
export function locateThrough(moves: Map<string, string>, locate: Locate): Locate {
  const moveBack = (diagnostic: Diagnostic): Diagnostic => {
    const { pointer, file } = diagnostic;
    const moved = pointer && file === undefined && nearestEntry(moves, pointer);
    return moved ? { ...diagnostic, pointer: moved.join('') } : diagnostic;
  };
  return (diagnostics, options) => locate(diagnostics.map(moveBack), options);
}
