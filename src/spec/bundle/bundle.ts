import type { Diagnostic, Finding } from '../../diagnostics.js';
import { getOwn, isObject, type JsonObject, setOwn } from '../../json.js';
import { objectOrEmpty, valueAt } from '../../parse/tree.js';
import type { Origins } from '../locate.js';
import { refPath, toRef } from '../refs.js';
import { isSwagger } from '../version.js';
import { assemble, type Edits } from './assemble.js';
import { brokenText, explain, reportMisplaced } from './broken.js';
import { Layout } from './layout.js';
import { findLinks, type Link } from './links.js';
import type { Sources } from './sources.js';

export interface Bundle {
  document: JsonObject;
  origins: Origins;
  brokenRefs: Map<string, Finding>;
  warnings: Diagnostic[];
}

/** Makes one document of a spec, in which each reference that can be followed is a pointer. */
export async function bundle(document: JsonObject, sources: Sources): Promise<Bundle> {
  const { root } = sources;
  const result: Bundle = { document, origins: new Map(), brokenRefs: new Map(), warnings: [] };
  if (!root.hasUnusualRefs && !(root.hasDefinitionRefs && !isSwagger(document))) return result;

  const links = await findLinks(sources, isSwagger(document));
  const layout = new Layout(links, root, isSwagger(document));
  const edits: Edits = { texts: new Map(), inlined: new Map() };
  const broken: Link[] = [];
  for (const link of links) {
    const { holder, target, ref } = link;
    const isInternal = holder.source === root && ref.startsWith('#');
    if (layout.isInlined(link)) edits.inlined.set(holder.value, link);
    else if (target) {
      const path = layout.pathOf(target);
      if (!isInternal || toRef(refPath(ref)) !== toRef(path)) retext(edits, link, toRef(path));
      if (target.source !== root) keepImplicitTag(edits, link, path);
    } else if (!isInternal) {
      broken.push(link);
      retext(edits, link, brokenText(link, root));
      result.brokenRefs.set(brokenText(link, root), explain(link));
    }
  }
  result.warnings = reportMisplaced(broken);
  if (edits.texts.size === 0 && edits.inlined.size === 0) return result;
  return { ...result, ...assemble(root, layout, edits) };
}

function editsOf({ texts }: Edits, holder: JsonObject): JsonObject {
  const edited = texts.get(holder) ?? {};
  texts.set(holder, edited);
  return edited;
}

function retext(edits: Edits, { holder, key }: Link, text: string): void {
  setOwn(editsOf(edits, holder.value), key, text);
}

/** Without a mapping a variant's tag is its schema's name, so a renamed one needs a mapping. */
function keepImplicitTag(edits: Edits, { holder, target }: Link, path: readonly string[]): void {
  const tag = target?.path.at(-2) === 'schemas' ? target.path.at(-1) : undefined;
  if (tag === undefined || tag === path.at(-1)) return;
  if (!/^(one|any)Of$/.test(holder.path.at(-2) ?? '')) return;
  const discriminator = valueAt(holder.source.value, [
    ...holder.path.slice(0, -2),
    'discriminator',
  ]);
  if (!isObject(discriminator)) return;
  const written = objectOrEmpty(discriminator.mapping);
  const isMapped = Object.values(written).some((ref) => ref === tag || ref === holder.value.$ref);
  if (isMapped || getOwn(written, tag) !== undefined) return;
  const edited = editsOf(edits, discriminator);
  edited.mapping ??= written;
  setOwn(editsOf(edits, objectOrEmpty(edited.mapping)), tag, toRef(path));
}
