import { SdkpressError } from '../../diagnostics.js';
import { isObject, type JsonObject } from '../../json.js';
import { valueAt } from '../../parse/tree.js';
import { type Kind, sectionPath, walk } from '../grammar.js';
import { isReference, refPath, toRef } from '../refs.js';
import { childNode, rootNode, type SourceNode } from './identifiers.js';
import { isWholeSpec, nowhere, Resolver } from './resolve.js';
import { isMarkdown, type Sources } from './sources.js';

/** A reference: a `$ref`, or an entry of a discriminator's mapping. */
export interface Link {
  /** The object that holds it, under `key`. */
  holder: SourceNode & { value: JsonObject };
  key: string;
  ref: string;
  /** What it should lead to. */
  kind: Kind;
  /** Set for a mapping, which is never replaced by its target. */
  isMapping?: boolean;
  target?: SourceNode;
  failure?: SdkpressError;
}

const parallelReads = 8;

/** Follows every reference that the root leads to, however indirectly. */
export async function findLinks(sources: Sources, isSwagger: boolean): Promise<Link[]> {
  const resolver = new Resolver(sources);
  const visited = new Set<object>();
  const links: Link[] = [];
  let pending: Link[] = [];

  function explore(start: SourceNode, startKind: Kind): void {
    const { source } = start;
    const visit = (value: JsonObject, kind: Kind, path: readonly string[]) => {
      if (isReference(value)) {
        const holder = { source, path: [...path], value };
        pending.push({ holder, key: '$ref', ref: value.$ref, kind });
      }
      if (kind === 'schema' && isObject(value.discriminator)) {
        pending.push(...mappingLinks({ source, path, value }, isSwagger));
      }
    };
    walk({ ...start, kind: startKind }, visit, visited);
  }

  async function follow(link: Link): Promise<void> {
    try {
      const target = await resolver.resolve(link.ref, link.holder);
      checkTarget(target, link.kind);
      link.target = target;
      link.failure = undefined;
    } catch (error) {
      if (!(error instanceof SdkpressError) || passesLimit(error)) throw error;
      link.failure = error;
    }
  }

  explore(rootNode(sources.root), 'document');
  for (let known = resolver.identifiers.size; pending.length > 0; ) {
    const wave = pending;
    pending = [];
    const queue = wave.values();
    const work = async () => {
      for (const link of queue) await follow(link);
    };
    await Promise.all(Array.from({ length: parallelReads }, work));
    for (const link of wave) {
      links.push(link);
      if (link.target) explore(link.target, link.kind);
    }
    if (pending.length === 0 && resolver.identifiers.size > known) {
      // A file that was read later may declare the `$id` that an earlier reference names.
      known = resolver.identifiers.size;
      pending = links.filter((link) => link.failure);
    }
  }
  return [...new Set(links)];
}

function passesLimit(error: SdkpressError): boolean {
  return error.diagnostics.some(({ code }) => code === 'too-large' || code === 'too-deep');
}

function checkTarget(target: SourceNode, kind: Kind): void {
  const { value, path, source } = target;
  if (path.length === 0 && isWholeSpec(target)) {
    throw nowhere(`${source.name} is a whole spec, and the reference names no part of it.`);
  }
  // Nearly any file parses as a YAML string, and must not end up in an SDK's comments.
  const isProse = typeof value === 'string' && (path.length > 0 || isMarkdown(source.url));
  const isStructure = typeof value === 'object' && value !== null;
  if (kind === 'text' ? isProse : isStructure || typeof value === 'boolean') return;
  if (!isReference(value)) throw nowhere('what it leads to is not a part of a spec.');
}

function mappingLinks(schema: SourceNode, isSwagger: boolean): Link[] {
  const discriminator = childNode(schema, 'discriminator');
  const mapping = discriminator && childNode(discriminator, 'mapping');
  const linkAt = (node: SourceNode | undefined, key: string): Link[] => {
    if (!node || !isObject(node.value)) return [];
    const written = node.value[key];
    if (typeof written !== 'string') return [];
    const ref = mappingRef(written, node, isSwagger);
    const holder = { ...node, value: node.value };
    return ref === undefined ? [] : [{ holder, key, ref, kind: 'schema', isMapping: true }];
  };
  const keys = isObject(mapping?.value) ? Object.keys(mapping.value) : [];
  return [
    ...keys.flatMap((key) => linkAt(mapping, key)),
    ...linkAt(discriminator, 'defaultMapping'),
  ];
}

/** A mapping's value is a schema's name, which its own document may define, or a reference. */
function mappingRef(
  written: string,
  { source }: SourceNode,
  isSwagger: boolean,
): string | undefined {
  const named = toRef([...(sectionPath('schema', isSwagger) ?? []), written]);
  if (valueAt(source.value, refPath(named)) !== undefined) return named;
  return /[#/]|\.(ya?ml|json)$/i.test(written) ? written : undefined;
}
