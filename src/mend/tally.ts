import type { JsonValue } from '../json.js';
import type { SpecElement } from '../model/spec-element.js';
import type { Reply } from './evidence/reply.js';
import type { Cause, Listener, Mismatch, Trail } from './mismatch.js';
import { kindOf, type ValueKind } from './schema.js';

/** Counts replies, each once however often it is added. */
export class Witnesses {
  count = 0;
  readonly operations = new Set<string>();
  #last: Reply | undefined;

  add(reply: Reply): void {
    if (reply === this.#last) return;
    this.#last = reply;
    this.count++;
    this.operations.add(reply.operation.id);
  }

  /** Such as `3 of 4 replies of listZones`. */
  among(all: Witnesses): string {
    const [first, second, ...others] = all.operations;
    const rest = others.length > 0 ? ` and ${others.length + 1} more` : second && ` and ${second}`;
    const noun = all.count === 1 ? 'reply' : 'replies';
    return `${this.count} of ${all.count} ${noun} of ${first}${rest ?? ''}`;
  }
}

/** All that came to one schema. */
export interface Met {
  witnesses: Witnesses;
  kinds: Set<ValueKind>;
}

/** One mismatch, in all the replies that have it. */
export interface Fault {
  cause: Cause;
  element: SpecElement;
  key?: string;
  values: JsonValue[];
  witnesses: Witnesses;
  met: Met;
  /** The pointers of the schemas on the way to it. */
  targets: Set<string>;
  isGuess: boolean;
}

/** Gathers the mismatches of many replies. */
export class Tally {
  readonly #met = new Map<string, Met>();
  readonly #faults = new Map<string, Fault>();

  get faults(): Fault[] {
    return [...this.#faults.values()];
  }

  listenerFor(reply: Reply): Listener {
    return {
      met: (element, value) => {
        const met = this.#metAt(element);
        met.witnesses.add(reply);
        met.kinds.add(kindOf(value));
      },
      found: (mismatch) => this.#add(mismatch, reply),
    };
  }

  #metAt({ pointer }: SpecElement): Met {
    const met = this.#met.get(pointer) ?? { witnesses: new Witnesses(), kinds: new Set() };
    this.#met.set(pointer, met);
    return met;
  }

  #add({ cause, element, key, value, trail }: Mismatch, reply: Reply): void {
    const id = `${cause} ${element.pointer} ${key}`;
    const fault = this.#faults.get(id) ?? {
      cause,
      element,
      key,
      values: [],
      witnesses: new Witnesses(),
      // A union is reported at its list of options.
      met: this.#metAt(cause === 'variant' ? (element.parent ?? element) : element),
      targets: new Set<string>(),
      isGuess: false,
    };
    this.#faults.set(id, fault);
    fault.values.push(value);
    fault.witnesses.add(reply);
    fault.isGuess ||= trail.isGuess === true;
    for (let step: Trail | undefined = trail; step; step = step.outer)
      for (const target of step.targets) fault.targets.add(target);
  }
}
