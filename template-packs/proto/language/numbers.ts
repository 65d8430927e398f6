import { jsonText, SdkpressError, sortedBy } from 'sdkpress/pack';

export const LOCK_FILE = 'numbers.lock.json';

const FORMAT_VERSION = 1;
/** Protocol Buffers keeps these field numbers for itself. */
const SET_ASIDE = { first: 19_000, last: 19_999 };

/** A number, and what it stands for: a field's wire name and type, or an enum's value. */
type Entry = [number: number, key: string, ...state: ('removed' | undefined)[]];

export interface Numbered {
  /** In the order of the keys. */
  numbers: number[];
  /** The numbers of what is gone. */
  reserved: number[];
}

/** Every number that was ever given, so that none changes and none is used twice. */
export class Numbers {
  readonly #owners: Map<string, Entry[]>;

  constructor(lock: string | undefined) {
    this.#owners = lock === undefined ? new Map() : parse(lock);
  }

  /** Numbers the present members of a message or an enum. Those no longer among them are retired. */
  assign(owner: string, keys: string[]): Numbered {
    const entries = this.#owners.get(owner) ?? [];
    this.#owners.set(owner, entries);
    const live = new Map(entries.filter((entry) => !entry[2]).map((entry) => [entry[1], entry]));
    let last = entries.reduce((highest, [number]) => Math.max(highest, number), 0);
    const numbers = keys.map((key) => {
      const known = live.get(key);
      live.delete(key);
      if (known) return known[0];
      last = last + 1 === SET_ASIDE.first ? SET_ASIDE.last + 1 : last + 1;
      entries.push([last, key]);
      return last;
    });
    for (const entry of live.values()) entry[2] = 'removed';
    return { numbers, reserved: entries.filter((entry) => entry[2]).map(([number]) => number) };
  }

  /** One entry a line, so that version control shows each change and merges unrelated ones. */
  text(): string {
    const owners = sortedBy(this.#owners, ([name]) => name)
      .filter(([, entries]) => entries.length > 0)
      .map(([name, entries]) => {
        const lines = entries.map(
          (entry) => `      [${entry.map((part) => jsonText(part)).join(', ')}]`,
        );
        return `\n    ${jsonText(name)}: [\n${lines.join(',\n')}\n    ]`;
      });
    return `{\n  "version": ${FORMAT_VERSION},\n  "numbers": {${owners.join(',')}\n  }\n}`;
  }
}

function parse(text: string): Map<string, Entry[]> {
  const refuse = (problem: string, fix = 'Mend it, or restore it from version control.'): never => {
    const message = `${LOCK_FILE} ${problem}, and new numbers could make stored data misread.`;
    throw new SdkpressError({ code: 'invalid-lock', message, fix, file: LOCK_FILE });
  };
  let lock: { version?: unknown; numbers?: unknown } | null;
  try {
    lock = JSON.parse(text);
  } catch {
    const fix = "After a merge conflict, take the released branch's file and generate again.";
    return refuse('is not valid JSON', fix);
  }
  if (Number(lock?.version) > FORMAT_VERSION)
    refuse('is from a newer sdkpress', 'Upgrade sdkpress.');
  if (lock?.version !== FORMAT_VERSION || lock.numbers?.constructor !== Object)
    refuse('is not a lock file');
  const owners = new Map(Object.entries(Object(lock?.numbers) as Record<string, Entry[]>));
  for (const [name, entries] of owners) {
    const isEntry = (entry: unknown): boolean =>
      Array.isArray(entry) &&
      Number.isInteger(entry[0]) &&
      entry[0] > 0 &&
      typeof entry[1] === 'string';
    if (!Array.isArray(entries) || !entries.every(isEntry))
      refuse(`has a broken entry under "${name}"`);
    if (new Set(entries.map(([number]) => number)).size < entries.length) {
      refuse(`gives a number twice under "${name}"`);
    }
  }
  return owners;
}
