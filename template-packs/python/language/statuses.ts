import { sortedBy } from 'sdkpress/pack';
import { checked } from './symbols.js';

const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The registered statuses, and those of common proxies. */
const KNOWN = [
  ...[...span(200, 208), 226, ...span(300, 308), ...span(400, 418), ...span(421, 426)],
  ...[428, 429, 431, 451, 499, ...span(500, 511), ...span(520, 530)],
];

export interface StatusSet {
  identifier: string;
  statuses: number[];
}

/** Names for ranges of statuses. They are listed one by one, since `int` would not narrow. */
export class Statuses {
  readonly #sets = new Map<string, number[]>();

  /** `2XX`, `4XX` and so on, or `default` for all failures, less what has its own response. */
  of(range: string, except: string[]): string {
    const covers = (key: string, status: string): boolean =>
      key === 'default' ? status[0] !== '2' : key === status || key === `${status[0]}XX`;
    const others = except.filter((key) => key !== range && key !== 'default' && covers(range, key));
    const stem = range === 'default' ? 'ErrorStatus' : `Status${range}`;
    const identifier = others.length > 0 ? `${stem}Except${others.join('_')}` : stem;
    if (!this.#sets.has(identifier)) {
      const fits = (status: string): boolean =>
        covers(range, status) && !others.some((key) => covers(key, status));
      this.#sets.set(
        identifier,
        KNOWN.filter((status) => fits(String(status))),
      );
    }
    return checked(identifier, '.statuses');
  }

  declarations(): StatusSet[] {
    const sets = [...this.#sets].map(([identifier, statuses]) => ({ identifier, statuses }));
    return sortedBy(sets, ({ identifier }) => identifier);
  }
}
