import type { ImportedModule } from '../pack/language.js';
import { modulesOf, takeNotes } from '../pack/toolkit/imports.js';
import { IMPORTS_SLOT } from './helpers.js';

/**
 * A file while its template writes it. Import notes and trailing spaces are removed a batch of lines
 * at a time: a whole file of tiny strings is slow to garbage-collect, and each pass would copy it.
 */
export class FileBuffer {
  readonly #pieces: string[] = [];
  readonly #notes = new Set<string>();
  #unfinishedLine = '';

  add(text: string): void {
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) {
      const lines = takeNotes(this.#unfinishedLine + text.slice(0, end), this.#notes);
      this.#pieces.push(withoutTrailingSpaces(lines));
      this.#unfinishedLine = '';
    }
    this.#unfinishedLine += text.slice(end);
  }

  /**
   * Leaves no blank line at the start, and one line break at the end. `blockFor` writes the imports
   * that the file turned out to need, if it has a slot for them.
   */
  finish(blockFor: (modules: ImportedModule[]) => string): this {
    this.add('\n');
    this.#fillSlot(blockFor);
    const pieces = this.#pieces;
    while (pieces.at(-1)?.trim() === '') pieces.pop();
    while (pieces[0] !== undefined && !/[^\n]/.test(pieces[0])) pieces.shift();
    if (pieces.length === 0) return this;
    pieces.push(`${pieces.pop()?.trimEnd()}\n`);
    pieces[0] = pieces[0]?.replace(/^\n+/, '') ?? '';
    return this;
  }

  text(): string {
    return this.#pieces.join('');
  }

  /** Encodes piece by piece: joined, one curly quote would make V8 store all the text as UTF-16. */
  bytes(): Buffer {
    const size = this.#pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
    const bytes = Buffer.allocUnsafe(size);
    this.#pieces.reduce((at, piece) => at + bytes.write(piece, at), 0);
    return bytes;
  }

  #fillSlot(blockFor: (modules: ImportedModule[]) => string): void {
    const at = this.#pieces.findIndex((piece) => piece.includes(IMPORTS_SLOT));
    if (at < 0) return;
    // The blank lines around the slot may be in the pieces beside it.
    const from = Math.max(at - 1, 0);
    const around = this.#pieces.slice(from, at + 2).join('');
    const block = withoutTrailingSpaces(blockFor(modulesOf(this.#notes)));
    this.#pieces.splice(from, at + 2 - from, placeImports(around, block));
  }
}

function withoutTrailingSpaces(text: string): string {
  return / \n/.test(text) ? text.replace(/(?<! ) +\n/g, '\n') : text;
}

/** Where there is nothing to import, the blank lines on both sides of the slot become one run. */
function placeImports(text: string, block: string): string {
  const slot = text.indexOf(IMPORTS_SLOT);
  const head = text.slice(0, slot);
  let rest = slot + (text[slot + 1] === '\n' ? 2 : 1);
  if (block.trim() !== '') return head + block + text.slice(rest);
  for (let at = slot - 2; text[at] === '\n' && text[at + 1] === '\n' && text[rest] === '\n'; at--)
    rest++;
  return head + text.slice(rest);
}
