import { type Diagnostic, type Finding, SdkpressError } from '../../diagnostics.js';
import { toPointer } from '../../parse/outline.js';
import { type Kind, sharedKinds } from '../grammar.js';
import { locator } from '../locate.js';
import type { Source } from '../read/source.js';
import { resolveUri } from './identifiers.js';
import type { Link } from './links.js';
import { routeTo } from './names.js';

/**
 * The text that a broken reference has in the bundled document. One from another file is restated
 * from the root, where its own text could name something else.
 */
export function brokenText({ ref, holder }: Link, root: Source): string {
  if (holder.source === root || URL.canParse(ref)) return ref;
  const url = resolveUri(ref, holder.source.url);
  return url ? routeTo({ ...holder.source, url }, root) + url.hash : ref;
}

export function explain({ ref, failure }: Link): Finding {
  const { code, message, fix, file, line } = failure?.diagnostics[0] ?? {};
  const place = line === undefined ? '' : `${file}:${line}: `;
  const shown = ref.replace(/\/\/[^/]*@/, '//').replace(/\?[^#]*/, '');
  return {
    code: code === 'ref-not-allowed' ? code : 'broken-ref',
    message: `The reference "${shown}" cannot be followed: ${place}${message}`,
    fix,
  };
}

const judgedByModel = new Set<Kind>([...sharedKinds, 'pathItem', 'mediaType']);
const cosmetic = new Set<Kind>(['info', 'text', 'tag', 'tag[]', 'example[]', 'link[]']);

/**
 * The model judges a broken reference where OpenAPI allows one. Anywhere else it would not look,
 * and operations or fields would go missing: that is an error here, unless only prose is lost.
 */
export function reportMisplaced(broken: Link[]): Diagnostic[] {
  const batches = new Map<Source, Diagnostic[]>();
  for (const link of broken.filter(({ kind }) => !judgedByModel.has(kind))) {
    const { source, path } = link.holder;
    const severity = cosmetic.has(link.kind) ? 'warning' : 'error';
    if (!batches.has(source)) batches.set(source, []);
    batches.get(source)?.push({ ...explain(link), severity, pointer: toPointer(path) });
  }
  const found = [...batches].flatMap(([source, batch]) => locator(source)(batch, { lines: true }));
  const errors = found.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdkpressError(errors);
  return found;
}
