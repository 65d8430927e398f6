/** One difference between two SDKs, as their users meet it. */
export interface Change {
  kind: 'added' | 'changed' | 'removed';
  /** The smallest version bump that allows it: `major` breaks callers. */
  bump: 'major' | 'minor' | 'patch';
  /** A method, type or credential, by its name in the SDK. */
  subject: string;
  message: string;
}

export type Bump = Change['bump'];

export class Changes {
  readonly list: Change[] = [];
  /** Reworded texts are counted, since a list of them would bury the rest. */
  rewordings = 0;

  added(subject: string, message: string, bump: Bump = 'minor'): void {
    this.list.push({ kind: 'added', bump, subject, message });
  }

  removed(subject: string, message: string, bump: Bump = 'major'): void {
    this.list.push({ kind: 'removed', bump, subject, message });
  }

  changed(subject: string, message: string, bump: Bump): void {
    this.list.push({ kind: 'changed', bump, subject, message });
  }

  /** Compares what every node has. */
  notes(subject: string, what: string, old: Noted, now: Noted): void {
    if (old.description !== now.description || old.summary !== now.summary) this.rewordings++;
    if (!old.deprecated === !now.deprecated) return;
    this.changed(subject, `${what} is ${now.deprecated ? 'now' : 'no longer'} deprecated`, 'minor');
  }
}

interface Noted {
  summary?: string;
  description?: string;
  deprecated?: boolean;
}

export function breaksIf(condition: boolean | undefined): Bump {
  return condition ? 'major' : 'minor';
}

export interface Pairing<T> {
  pairs: [T, T][];
  removed: T[];
  added: T[];
}

/** Matches the items of two lists by the first key, and what is left by each further one. */
export function pair<T>(old: T[], now: T[], ...keys: ((item: T) => unknown)[]): Pairing<T> {
  const pairs: [T, T][] = [];
  let removed = old;
  const added = new Set(now);
  for (const key of keys) {
    const candidates = new Map([...added].reverse().map((item) => [key(item), item]));
    removed = removed.filter((item) => {
      const match = key(item) === undefined ? undefined : candidates.get(key(item));
      if (match === undefined || !added.delete(match)) return true;
      pairs.push([item, match]);
      return false;
    });
  }
  return { pairs, removed, added: [...added] };
}
