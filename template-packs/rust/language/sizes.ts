import { type NamedType, type ObjectType, refsIn, type TypeUse, usesOf } from 'sdkpress/pack';
import type { Expressions } from './expressions.js';

/** Structs that hold each other by value grow fast, and a debug build copies them on the stack. */
const LARGEST_INLINE = 4096;
const POINTER = 8;
const USUAL = 24;
/** A chain of structs is measured only so far. One that goes on counts as large. */
const DEEPEST = 200;

/** Decides which fields are boxed: a struct that leads back to its owner, or that is very large. */
export class Boxing {
  readonly #types: Expressions;
  readonly #sizes = new Map<ObjectType, number>();

  constructor(types: Expressions) {
    this.#types = types;
  }

  isBoxed(use: TypeUse, depth = 0): boolean {
    const type = this.#types.resolve(use);
    if (type?.kind !== 'object') return false;
    return (use.kind === 'ref' && !!use.recursive) || this.#sizeOf(type, depth) > LARGEST_INLINE;
  }

  #sizeOf(type: ObjectType, depth: number): number {
    if (depth > DEEPEST) return Infinity;
    let size = this.#sizes.get(type);
    if (size !== undefined) return size;
    size = 0;
    for (const { type: use } of type.properties) {
      const inner = this.#types.resolve(use);
      if (inner?.kind !== 'object') size += USUAL;
      else size += this.isBoxed(use, depth + 1) ? POINTER : this.#sizeOf(inner, depth + 1);
    }
    this.#sizes.set(type, size);
    return size;
  }
}

const USUAL_RECURSION_LIMIT = 128;
/** An `Option`, a `Vec` and their insides stand between one model and the next. */
const LEVELS_IN_A_MODEL = 8;

/** Enough for a path through every model. It is only a limit, so too high a one costs nothing. */
export function recursionLimit(types: NamedType[]): number | undefined {
  const holders = types.filter((type) => refsIn(usesOf(type)).length > 0);
  const levels = LEVELS_IN_A_MODEL * holders.length;
  return levels > USUAL_RECURSION_LIMIT ? 2 ** Math.ceil(Math.log2(levels)) : undefined;
}
