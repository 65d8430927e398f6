import { isObject, type JsonValue } from '../../json.js';
import { limits } from '../../parse/limits.js';
import { childKind, type Kind, sectionPath, sharedKinds } from '../grammar.js';
import type { Source } from '../read/source.js';
import { childSpot, lineage, rootSpot, type Spot } from './identifiers.js';
import type { Link } from './links.js';
import { chooseNames, fold, naturalName } from './names.js';

const annotation = /^(\$ref|\$comment|title|summary|description|examples?|x-(?!nullable).*)$/;

/** Decides where in the bundled document each value from another file goes. */
export class Layout {
  /** The values to add to the root's sections, with their new paths. */
  readonly hoisted: { spot: Spot; path: string[] }[] = [];
  private readonly root: Source;
  private readonly isSwagger: boolean;
  private readonly refs = new Map<JsonValue, Link>();
  private readonly homes = new Map<JsonValue, string[]>();
  /** References that are entries of a section, and that their targets replace. */
  private readonly claims = new Set<Link>();

  constructor(links: Link[], root: Source, isSwagger: boolean) {
    this.root = root;
    this.isSwagger = isSwagger;
    for (const link of links) if (!link.isMapping) this.refs.set(link.holder.value, link);
    for (const kind of sharedKinds) {
      const section = sectionPath(kind, isSwagger);
      if (!section) continue;
      const entries = this.entriesAt(section);
      this.claim(section, entries);
      const ofKind = links.filter((link) => link.kind === kind);
      this.hoist(section, ofKind, [...entries.keys()]);
    }
  }

  /** Whether the reference gives way to a copy of its target. */
  isInlined(link: Link): boolean {
    const { target, kind, isMapping } = link;
    if (!target || isMapping) return false;
    if (this.claims.has(link) || typeof target.value !== 'object') return true;
    return target.source !== this.root && !sectionPath(kind, this.isSwagger);
  }

  /** The path that a reference which is not inlined has to name. */
  pathOf(target: Spot): readonly string[] {
    const spot = this.settle(target);
    if (spot.source === this.root) return spot.path;
    return this.homes.get(spot.value) ?? this.pathWithin(spot, this.homes) ?? [];
  }

  /** The entries of a map in the root, including those that inlining brings to it. */
  private entriesAt(path: string[]): Map<string, Spot> {
    let entries = this.entriesOf(rootSpot(this.root));
    for (const key of path) entries = this.entriesOf(entries.get(key));
    return entries;
  }

  private entriesOf(start: Spot | undefined): Map<string, Spot> {
    const entries = new Map<string, Spot>();
    for (const spot of start ? this.chain(start) : []) {
      for (const key of Object.keys(isObject(spot.value) ? spot.value : {})) {
        const child = childSpot(spot, key);
        if (child && !entries.has(key) && key !== this.refs.get(spot.value)?.key) {
          entries.set(key, child);
        }
      }
    }
    return entries;
  }

  /** A value, what it refers to in another file, what that refers to, and so on. */
  private chain(start: Spot): Spot[] {
    const spots = new Map<JsonValue, Spot>();
    let spot: Spot | undefined = start;
    while (spot && !spots.has(spot.value) && (spot === start || spot.source !== this.root)) {
      if (spots.set(spot.value, spot).size > limits.depth) break;
      spot = this.refs.get(spot.value)?.target;
    }
    return [...spots.values()];
  }

  /** Makes `Pet: { $ref: pet.yaml }` the home of what is in pet.yaml. */
  private claim(section: string[], entries: Map<string, Spot>): void {
    const slots = [...entries].map(([name, entry]) => {
      const chain = this.chain(entry);
      const isNamesake = fold(name) === fold(naturalName(chain.at(-1) ?? entry, this.root));
      if (entry.source !== this.root) this.homes.set(entry.value, [...section, name]);
      return { name, chain, rank: `${isNamesake ? 0 : 1}${name}` };
    });
    for (const { name, chain } of slots.sort((a, b) => (a.rank < b.rank ? -1 : 1))) {
      for (const { value } of chain.slice(0, -1)) {
        const link = this.refs.get(value);
        if (!link?.target || this.homes.has(link.target.value)) break;
        // With `nullable` or the like beside it, the entry is a different schema than its target.
        if (!Object.keys(link.holder.value).every((key) => annotation.test(key))) break;
        this.claims.add(link);
        this.homes.set(link.target.value, [...section, name]);
      }
    }
  }

  private hoist(section: string[], links: Link[], ownNames: string[]): void {
    const homeless = new Map<JsonValue, Spot>();
    for (const link of links) {
      const spot = link.target && !this.isInlined(link) && this.settle(link.target);
      if (spot && spot.source !== this.root && !this.homes.has(spot.value)) {
        homeless.set(spot.value, spot);
      }
    }
    const placed = new Map(this.homes);
    for (const value of homeless.keys()) placed.set(value, []);
    const outermost = [...homeless.values()].filter((spot) => !this.pathWithin(spot, placed));
    const named = [...chooseNames(outermost, ownNames, this.root)];
    for (const [spot, name] of named.sort((a, b) => (a[1] < b[1] ? -1 : 1))) {
      this.homes.set(spot.value, [...section, name]);
      this.hoisted.push({ spot, path: [...section, name] });
    }
  }

  /** Passes over mere forwarders, such as the entries of an index file. */
  private settle(target: Spot): Spot {
    const passed = new Set<JsonValue>();
    let spot = target;
    while (spot.source !== this.root && !this.homes.has(spot.value) && !passed.has(spot.value)) {
      if (passed.add(spot.value).size > limits.depth) break;
      const link = this.refs.get(spot.value);
      if (!link?.target || this.isInlined(link) || Object.keys(link.holder.value).length > 1) break;
      spot = link.target;
    }
    return spot;
  }

  /** The path of a schema's part, such as a property, by way of the home of that schema. */
  private pathWithin(spot: Spot, homes: Map<JsonValue, string[]>): string[] | undefined {
    for (const outer of lineage(spot).slice(0, -1).reverse()) {
      const home = homes.get(outer.value);
      const rest = spot.path.slice(outer.path.length);
      if (home && isPartOfSchema(rest)) return [...home, ...rest];
    }
    return undefined;
  }
}

/** Unlike a part, a definition has a name of its own, and so gets a home of its own. */
function isPartOfSchema(path: readonly string[]): boolean {
  let kind: Kind | undefined = 'schema';
  for (const key of path) {
    if (kind === 'schema' && (key === '$defs' || key === 'definitions')) return false;
    kind = kind && childKind(kind, key);
  }
  return kind === 'schema';
}
