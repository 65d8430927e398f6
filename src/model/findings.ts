import type { Diagnostic } from '../diagnostics.js';

/**
 * Collects diagnostics under the operation or type at hand, so that those of a part that the API
 * does not use can be dropped or softened.
 */
export class Findings {
  readonly general: Diagnostic[] = [];
  readonly #byOperation = new Map<string, Diagnostic[]>();
  #current = this.general;

  warn(code: string, pointer: string | undefined, message: string, fix?: string): void {
    this.#current.push({ severity: 'warning', code, message, fix, pointer });
  }

  /** A warning that `strict` lets pass. */
  advise(code: string, pointer: string | undefined, message: string, fix?: string): void {
    this.#current.push({ severity: 'warning', code, message, fix, pointer, advisory: true });
  }

  error(code: string, pointer: string | undefined, message: string, fix?: string): void {
    this.#current.push({ severity: 'error', code, message, fix, pointer });
  }

  widened(pointer: string, message: string): void {
    this.warn('schema-widened', pointer, message, 'To get an exact type, simplify the schema.');
  }

  about<T>({ pointer }: { pointer: string }, work: () => T): T {
    return this.into(this.of(pointer), work);
  }

  /** What was found about the operation or webhook at a pointer. */
  of(pointer: string): Diagnostic[] {
    const list = this.#byOperation.get(pointer) ?? [];
    this.#byOperation.set(pointer, list);
    return list;
  }

  /** Whether `work` finds nothing, so that its result can be used again with nothing to repeat. */
  isQuiet(work: () => void): boolean {
    const before = this.#current.length;
    work();
    return this.#current.length === before;
  }

  into<T>(list: Diagnostic[], work: () => T): T {
    const outer = this.#current;
    this.#current = list;
    const result = work();
    this.#current = outer;
    return result;
  }
}
