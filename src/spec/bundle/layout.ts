import { isObject, type JsonValue } from '../../json.js';
import { limits } from '../../parse/limits.js';
import { childKind, type Kind, sectionPath, sharedKinds } from '../grammar.js';
import type { Source } from '../read/source.js';
import { childNode, lineage, rootNode, type SourceNode } from './identifiers.js';
import type { Link } from './links.js';
import { chooseNames, fold, naturalName } from './names.js';

const annotation = /^(\$ref|\$comment|title|summary|description|examples?|x-(?!nullable).*)$/;

/** Decides where in the bundled document each value from another file goes. */
export class Layout {
  /** The values to add to the root's sections, with their new paths. */
  readonly hoisted: { node: SourceNode; path: string[] }[] = [];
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

  /** Whether the reference is replaced by a copy of its target. */
  isInlined(link: Link): boolean {
    const { target, kind, isMapping } = link;
    if (!target || isMapping) return false;
    if (this.claims.has(link) || typeof target.value !== 'object') return true;
    return target.source !== this.root && !sectionPath(kind, this.isSwagger);
  }

  /** The path that a reference which is not inlined has to name. */
  pathOf(target: SourceNode): readonly string[] {
    const node = this.settle(target);
    if (node.source === this.root) return node.path;
    return this.homes.get(node.value) ?? this.pathWithin(node, this.homes) ?? [];
  }

  /** The entries of a map in the root, including those that inlining brings to it. */
  private entriesAt(path: string[]): Map<string, SourceNode> {
    let entries = this.entriesOf(rootNode(this.root));
    for (const key of path) entries = this.entriesOf(entries.get(key));
    return entries;
  }

  private entriesOf(start: SourceNode | undefined): Map<string, SourceNode> {
    const entries = new Map<string, SourceNode>();
    for (const node of start ? this.chain(start) : []) {
      for (const key of Object.keys(isObject(node.value) ? node.value : {})) {
        const child = childNode(node, key);
        if (child && !entries.has(key) && key !== this.refs.get(node.value)?.key) {
          entries.set(key, child);
        }
      }
    }
    return entries;
  }

  /** A value, what it refers to in another file, what that refers to, and so on. */
  private chain(start: SourceNode): SourceNode[] {
    const nodes = new Map<JsonValue, SourceNode>();
    let node: SourceNode | undefined = start;
    while (node && !nodes.has(node.value) && (node === start || node.source !== this.root)) {
      if (nodes.set(node.value, node).size > limits.depth) break;
      node = this.refs.get(node.value)?.target;
    }
    return [...nodes.values()];
  }

  /** Makes `Pet: { $ref: pet.yaml }` the home of what is in pet.yaml. */
  private claim(section: string[], entries: Map<string, SourceNode>): void {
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
    const homeless = new Map<JsonValue, SourceNode>();
    for (const link of links) {
      const node = link.target && !this.isInlined(link) && this.settle(link.target);
      if (node && node.source !== this.root && !this.homes.has(node.value)) {
        homeless.set(node.value, node);
      }
    }
    const placed = new Map(this.homes);
    for (const value of homeless.keys()) placed.set(value, []);
    const outermost = [...homeless.values()].filter((node) => !this.pathWithin(node, placed));
    const named = [...chooseNames(outermost, ownNames, this.root)];
    for (const [node, name] of named.sort((a, b) => (a[1] < b[1] ? -1 : 1))) {
      this.homes.set(node.value, [...section, name]);
      this.hoisted.push({ node, path: [...section, name] });
    }
  }

  /** Follows values that are only a reference, such as the entries of an index file. */
  private settle(target: SourceNode): SourceNode {
    const passed = new Set<JsonValue>();
    let node = target;
    while (node.source !== this.root && !this.homes.has(node.value) && !passed.has(node.value)) {
      if (passed.add(node.value).size > limits.depth) break;
      const link = this.refs.get(node.value);
      if (!link?.target || this.isInlined(link) || Object.keys(link.holder.value).length > 1) break;
      node = link.target;
    }
    return node;
  }

  /** The path of a schema's part, such as a property, by way of the home of that schema. */
  private pathWithin(node: SourceNode, homes: Map<JsonValue, string[]>): string[] | undefined {
    for (const outer of lineage(node).slice(0, -1).reverse()) {
      const home = homes.get(outer.value);
      const rest = node.path.slice(outer.path.length);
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
