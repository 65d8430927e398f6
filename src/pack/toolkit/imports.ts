import type { ImportedModule } from '../language.js';

// A use of an import is marked inside the text itself, with control characters that no escaper
// lets through. So expressions stay plain strings, and a file imports just what it turns out to
// hold, even after a user's override has added or removed some of it.
const [START, SEPARATOR, END] = ['\x01', '\x02', '\x03'];

/** `text`, with an invisible note that any file which holds it needs `name` from that module. */
export function imported(text: string, from: string, name: string = text): string {
  return `${START}${from}${SEPARATOR}${name}${END}${text}`;
}

/** A text as it will be written, without its notes. */
export function plain(text: string): string {
  return takeNotes(text, new Set());
}

export function takeImports(marked: string): { text: string; modules: ImportedModule[] } {
  const notes = new Set<string>();
  return { text: takeNotes(marked, notes), modules: modulesOf(notes) };
}

/** Moves a text's notes into a set. */
export function takeNotes(marked: string, notes: Set<string>): string {
  let start = marked.indexOf(START);
  if (start < 0) return marked;
  const pieces: string[] = [];
  let at = 0;
  for (; start >= 0; start = marked.indexOf(START, at)) {
    const end = marked.indexOf(END, start);
    if (end < 0) break;
    notes.add(marked.slice(start + 1, end));
    pieces.push(marked.slice(at, start));
    at = end + 1;
  }
  pieces.push(marked.slice(at));
  return pieces.join('');
}

export function modulesOf(notes: Set<string>): ImportedModule[] {
  const modules: ImportedModule[] = [];
  let current: ImportedModule | undefined;
  for (const note of [...notes].sort()) {
    const cut = note.indexOf(SEPARATOR);
    const from = note.slice(0, cut);
    if (current?.from !== from) {
      current = { from, names: [] };
      modules.push(current);
    }
    current.names.push(note.slice(cut + 1));
  }
  return modules;
}

/** How many columns a text takes. */
export function width(text: string): number {
  let total = text.length;
  for (let start = text.indexOf(START); start >= 0; start = text.indexOf(START, start + 1)) {
    total -= text.indexOf(END, start) - start + 1;
  }
  return total;
}
