import type { Diagnostic } from '../diagnostics.js';

/**
 * Collects diagnostics under the operation or type at hand, so that those of a part that the API
 * does not use can be dropped or softened.
 */
export class Findings {
  readonly general: Diagnostic[] = [];
  #current = this.general;

  warn(code: string, pointer: string | undefined, message: string, fix?: string): void {
    this.#current.push({ severity: 'warning', code, message, fix, pointer });
  }

  error(code: string, pointer: string | undefined, message: string, fix?: string): void {
    this.#current.push({ severity: 'error', code, message, fix, pointer });
  }

  widened(pointer: string, message: string): void {
    this.warn('schema-widened', pointer, message, 'To get an exact type, simplify the schema.');
  }

  into<T>(list: Diagnostic[], work: () => T): T {
    const outer = this.#current;
    this.#current = list;
    const result = work();
    this.#current = outer;
    return result;
  }
}
