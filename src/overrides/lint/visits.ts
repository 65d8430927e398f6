import type { Scope } from './scope.js';
import type { Form } from './shape.js';

/** How often a partial is followed into itself, when its context keeps changing. */
const MAX_RECURSION = 2;

/** Keeps a walk finite: partials may call themselves, and each other. */
export class Visits {
  readonly #ids = new Map<Form | hbs.AST.Program, number>();
  readonly #done = new Set<string>();
  readonly #stack: hbs.AST.Program[] = [];

  once(program: hbs.AST.Program, { contexts, frames, isDead }: Scope, visit: () => void): void {
    const depth = this.#stack.filter((entered) => entered === program).length;
    // Frames are left out of a recursive visit: `each` makes new ones, so no key would repeat.
    const parts = [program, ...contexts.flat(), ...(depth > 0 ? [] : frames.flat())];
    const key = `${parts.map((part) => this.#idOf(part))} ${isDead}`;
    if (depth >= MAX_RECURSION || this.#done.has(key)) return;
    this.#done.add(key);
    this.#stack.push(program);
    visit();
    this.#stack.pop();
  }

  #idOf(part: Form | hbs.AST.Program): number {
    const id = this.#ids.get(part) ?? this.#ids.size;
    this.#ids.set(part, id);
    return id;
  }
}
