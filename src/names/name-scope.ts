export interface NameScopeOptions {
  /** Names that are taken from the start. */
  reserved?: Iterable<string>;
  /** Whether names that differ only by case collide, as those of files do. */
  ignoreCase?: boolean;
  /** What goes between a name and the number that makes it unique. */
  separator?: string;
}

/** Hands out names that are unique among themselves. */
export class NameScope {
  readonly #nextNumber = new Map<string, number>();
  readonly #options: NameScopeOptions;

  constructor(options: NameScopeOptions = {}) {
    this.#options = options;
    for (const name of options.reserved ?? []) this.#nextNumber.set(this.#key(name), 2);
  }

  has(name: string): boolean {
    return this.#nextNumber.has(this.#key(name));
  }

  /** Takes the first of these names that is free, or else the last with a number after it. */
  claim(wanted: string, ...fallbacks: string[]): string {
    const key = this.#key(wanted);
    if (!this.#nextNumber.has(key)) {
      this.#nextNumber.set(key, 2);
      return wanted;
    }
    let name = wanted;
    for (const fallback of fallbacks) if (this.has(name)) name = fallback;
    if (this.has(name)) name = this.#numbered(name);
    this.#nextNumber.set(this.#key(name), 2);
    return name;
  }

  #numbered(name: string): string {
    const stem = name + (this.#options.separator ?? (/\d$/.test(name) ? '_' : ''));
    let number = this.#nextNumber.get(this.#key(name)) ?? 2;
    while (this.has(stem + number)) number++;
    this.#nextNumber.set(this.#key(name), number + 1);
    return stem + number;
  }

  #key(name: string): string {
    return this.#options.ignoreCase ? name.toLowerCase() : name;
  }
}
