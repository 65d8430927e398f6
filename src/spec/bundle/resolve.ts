import { SdkpressError } from '../../diagnostics.js';
import { isObject, pointerTokens } from '../../json.js';
import { limits } from '../../parse/limits.js';
import { childOf } from '../../parse/tree.js';
import { percentDecode } from '../read/url.js';
import { isReference, refPath } from '../refs.js';
import {
  childNode,
  Identifiers,
  lineage,
  resolveUri,
  rootNode,
  type SourceNode,
  scopeOf,
} from './identifiers.js';
import type { Sources } from './sources.js';

/** Finds what references lead to, reading other documents as needed. */
export class Resolver {
  readonly identifiers = new Identifiers();
  private readonly sources: Sources;

  constructor(sources: Sources) {
    this.sources = sources;
    this.identifiers.add(sources.root);
  }

  /** Rejects with the reason why `ref`, as written at `from`, leads nowhere. */
  async resolve(ref: string, from: SourceNode, effort = { hops: 0 }): Promise<SourceNode> {
    if (++effort.hops > limits.depth) throw nowhere('it is part of a loop of references.');
    const hash = ref.includes('#') ? ref.indexOf('#') : ref.length;
    const [address, fragment] = [ref.slice(0, hash), ref.slice(hash + 1)];
    const opened = address ? await this.open(address, from) : undefined;
    for (const start of opened ? [opened] : this.localStarts(fragment, from)) {
      const target =
        fragment === '' || fragment.startsWith('/')
          ? await this.descend(start, fragment, effort)
          : this.identifiers.anchor(start, percentDecode(fragment));
      if (target) return target;
    }
    throw nowhere(`${(opened ?? from).source.name} has nothing at #${fragment}.`);
  }

  /** What a bare `#/…` may be relative to, from what the standard says to what authors mean. */
  private localStarts(fragment: string, from: SourceNode): SourceNode[] {
    const { scope } = scopeOf(from);
    if (!fragment.startsWith('/')) return [scope];
    const first = refPath(fragment)[0] ?? '';
    const enclosing = first === '$defs' || first === 'definitions' ? lineage(from).reverse() : [];
    const starts = [scope, rootNode(from.source), ...enclosing, rootNode(this.sources.root)];
    return starts.filter((start) => childOf(start.value, first) !== undefined);
  }

  private async open(address: string, from: SourceNode): Promise<SourceNode> {
    const declared = resolveUri(address, scopeOf(from).base);
    const known = declared && this.identifiers.get(declared);
    if (known) return known;
    // An `$id` is often only a name, while the files lie side by side.
    const beside = resolveUri(address, from.source.url);
    const urls = declared?.protocol === 'file:' ? [declared, beside] : [beside, declared];
    const failures: unknown[] = [];
    for (const url of urls.filter((candidate) => candidate !== undefined)) {
      try {
        const source = await this.sources.get(url, from.source);
        this.identifiers.add(source);
        return rootNode(source);
      } catch (error) {
        failures.push(error);
      }
    }
    throw failures.at(-1) ?? nowhere('it is not a valid URL or path.');
  }

  private async descend(start: SourceNode, pointer: string, effort: { hops: number }) {
    let node: SourceNode | undefined = start;
    for (const written of pointerTokens(pointer)) {
      const key: string =
        childOf(node.value, written) === undefined ? percentDecode(written) : written;
      // A pointer may go on through a reference, as `#/components/schemas/Pet` does where
      // `schemas` is kept in another file.
      while (isReference(node.value) && !Object.hasOwn(node.value, key)) {
        node = await this.resolve(node.value.$ref, node, effort);
      }
      node = childNode(node, key);
      if (!node) return undefined;
    }
    return node;
  }
}

export function nowhere(message: string): SdkpressError {
  return new SdkpressError({ code: 'broken-ref', message, fix: 'Correct the reference.' });
}

/** Whether a document is a whole spec, and not a part of one. */
export function isWholeSpec({ value }: SourceNode): boolean {
  return isObject(value) && (typeof value.openapi === 'string' || value.swagger !== undefined);
}
