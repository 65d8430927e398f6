import { StatusRange, sortedBy } from 'sdkpress/pack';
import { checked } from './symbols.js';

const NAMES: Record<string, string> = { default: 'ErrorStatus' };

export interface StatusSet {
  identifier: string;
  statuses: number[];
}

/** Names for ranges of statuses. They are listed one by one, since `int` would not narrow. */
export class Statuses {
  readonly #sets = new Map<string, number[]>();

  /** `2XX`, `4XX` and so on, or `default` for all failures, less what has its own response. */
  of(key: string, others: string[]): string {
    const range = new StatusRange(key, others);
    const stem = NAMES[key] ?? `Status${key}`;
    const identifier = range.except.length > 0 ? `${stem}Except${range.except.join('_')}` : stem;
    if (!this.#sets.has(identifier)) this.#sets.set(identifier, range.codes());
    return checked(identifier, '.statuses');
  }

  declarations(): StatusSet[] {
    const sets = [...this.#sets].map(([identifier, statuses]) => ({ identifier, statuses }));
    return sortedBy(sets, ({ identifier }) => identifier);
  }
}
