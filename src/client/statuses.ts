const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The registered statuses, and those of common proxies. */
const KNOWN = [
  ...[...span(200, 208), 226, ...span(300, 308), ...span(400, 418), ...span(421, 426)],
  ...[428, 429, 431, 451, 499, ...span(500, 511), ...span(520, 530)],
];

/** Whether a response's key, such as `4XX`, takes in a status or a range. `default` takes all failures. */
export function covers(key: string, status: string): boolean {
  return key === 'default' ? status[0] !== '2' : key === status || key === `${status[0]}XX`;
}

/** The statuses that a range of responses stands for, in a language that has to list them. */
export class StatusRange {
  /** `2XX`, `4XX` and so on, or `default`. */
  readonly key: string;
  /** The keys within it that have a response of their own. */
  readonly except: string[];

  constructor(key: string, others: string[]) {
    this.key = key;
    this.except = others.filter(
      (other) => other !== key && other !== 'default' && covers(key, other),
    );
  }

  codes(): number[] {
    const isLeft = (status: string): boolean =>
      covers(this.key, status) && !this.except.some((other) => covers(other, status));
    return KNOWN.filter((code) => isLeft(String(code)));
  }
}
