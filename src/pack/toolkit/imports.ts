import { compareText } from '../../collections.js';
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
  return text.includes(START) ? takeImports(text).text : text;
}

export function takeImports(marked: string): { text: string; modules: ImportedModule[] } {
  const notes = new Set<string>();
  let text = '';
  let at = 0;
  for (let start = marked.indexOf(START); start >= 0; start = marked.indexOf(START, at)) {
    const end = marked.indexOf(END, start);
    if (end < 0) break;
    notes.add(marked.slice(start + 1, end));
    text += marked.slice(at, start);
    at = end + 1;
  }
  const modules: ImportedModule[] = [];
  for (const note of [...notes].sort(compareText)) {
    const [from = '', name = ''] = note.split(SEPARATOR);
    if (modules.at(-1)?.from !== from) modules.push({ from, names: [] });
    modules.at(-1)?.names.push(name);
  }
  return { text: text + marked.slice(at), modules };
}

/** How many columns a text takes. */
export function width(text: string): number {
  let total = text.length;
  for (let start = text.indexOf(START); start >= 0; start = text.indexOf(START, start + 1)) {
    total -= text.indexOf(END, start) - start + 1;
  }
  return total;
}
