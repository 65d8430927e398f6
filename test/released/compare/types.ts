import { INTERNAL, type Surface, splitOutside } from './lines.js';
import { counterparts, parseSignature, type Signature } from './signatures.js';

/** Whether users give a value of the type, or get one. */
export type Direction = 'in' | 'out';

/** A released `@Type`, and the one in its place today. Their members remain to be compared. */
export type Pair = [was: string, now: string];

/** Only callers make these, even where an add-on's schema or hook has them in a result. */
const REQUEST_UNIONS = ['@BinaryBody', '@Bytes', '@FileUpload'];

const flip = (direction: Direction) => (direction === 'in' ? 'out' : 'in');
const isLiteral = (type: string) => /^("|-?\d)/.test(type);
const isStructure = (type: string) => type.startsWith('@');

function parseGeneric(type: string) {
  const [, head, inside] = /^([^<[(]+)[<[](.*)[>\]]$/.exec(type) ?? [];
  return head ? { head, args: splitOutside(inside, ', ') } : { head: type, args: [] };
}

/** The variants of a union, with those of the named unions (`@Name =: A | B`) in it. */
function variantsOf(type: string, surface: Surface): string[] {
  return splitOutside(type, ' | ').flatMap((own) => {
    const alias = surface.get(own)?.members.find(({ name }) => name === '=');
    return isStructure(own) && alias ? variantsOf(alias.type, surface) : own;
  });
}

function all(results: (Pair[] | undefined)[]) {
  return results.includes(undefined) ? undefined : results.flat();
}

/** Compares a released type with today's. Each method gives nothing where they do not fit. */
export class TypeComparison {
  readonly #open = new Set<string>();

  constructor(
    private readonly released: Surface,
    private readonly current: Surface,
  ) {}

  fit(was: string, now: string, direction: Direction): Pair[] | undefined {
    // A recursive union, such as JSON, fits if the rest of it does.
    const key = `${was}\n${now}\n${direction}`;
    if (was === INTERNAL || this.#open.has(key)) return [];
    this.#open.add(key);
    const pairs = this.#union(was, now, REQUEST_UNIONS.includes(was) ? 'in' : direction);
    this.#open.delete(key);
    return pairs;
  }

  #union(was: string, now: string, direction: Direction) {
    const [before, after] = [variantsOf(was, this.released), variantsOf(now, this.current)];
    const matches = before.map((own) => this.#bestMatch(own, after, direction));
    const added = after.filter((own) => !matches.some((match) => match?.variant === own));
    // A choice of kinds may gain one, but a result must not turn nullable or into something else.
    const isOneMoreKind = (type: string) =>
      [isLiteral, isStructure].some((is) => is(type) && before.filter(is).length > 1);
    if (direction === 'out' && !added.every(isOneMoreKind)) return undefined;
    return all(matches.map((match) => match?.pairs));
  }

  #bestMatch(was: string, variants: string[], direction: Direction) {
    const matches = variants.flatMap((variant) => {
      const pairs = this.#variant(was, variant, direction);
      return pairs ? { variant, pairs } : [];
    });
    const score = ({ variant, pairs }: (typeof matches)[number]) =>
      pairs.reduce((sum, pair) => sum + this.#likeness(pair), variant === was ? 0.5 : 0);
    return matches.sort((a, b) => score(b) - score(a))[0];
  }

  /** Structures may be renamed, so they are known by their members, and most of all by a tag. */
  #likeness([was, now]: Pair) {
    const members = this.current.get(now)?.members ?? [];
    const scores = (this.released.get(was)?.members ?? []).map(({ name, type }) => {
      const same = members.find((own) => own.name === name);
      return same ? (same.type === type && isLiteral(type) ? 100 : 1) : 0;
    });
    return scores.reduce((sum, own) => sum + own, 0);
  }

  #variant(was: string, now: string, direction: Direction): Pair[] | undefined {
    if (was === INTERNAL || (was === now && !was.includes('@'))) return [];
    const takesMore = now === 'unknown' || (now === 'string' && was.startsWith('"'));
    if (direction === 'in' && takesMore) return [];
    const signatures = [parseSignature(was), parseSignature(now)];
    if (signatures[0] && signatures[1]) return this.#call(signatures[0], signatures[1], direction);
    const [before, after] = [parseGeneric(was), parseGeneric(now)];
    const areStructures = isStructure(was) && isStructure(now);
    if (!areStructures && before.head !== after.head) return undefined;
    if (before.args.length > after.args.length) return undefined;
    const pairs = before.args.map((own, at) => this.fit(own, after.args[at], direction));
    return all(areStructures ? [[[before.head, after.head]], ...pairs] : pairs);
  }

  #call(was: Signature, now: Signature, direction: Direction) {
    if (was.effects !== now.effects) return undefined;
    const taken = counterparts(was, now);
    // Users call a function that they get. One that they give may ignore further arguments.
    const isCalled = direction === 'out';
    if (isCalled && now.parameters.some((own) => !own.optional && !taken.includes(own))) {
      return undefined;
    }
    const parameters = was.parameters.map(({ optional, type }, at) => {
      const own = taken[at];
      if (!own || (optional !== own.optional && optional === isCalled)) return undefined;
      return this.fit(type, own.type, flip(direction));
    });
    return all([...parameters, this.fit(was.result, now.result, direction)]);
  }
}
