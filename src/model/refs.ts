import type { Finding } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
import { nearest } from '../nearest.js';
import type { Findings } from './findings.js';
import { Site } from './site.js';

/** Follows `$ref`s through an index, so that the document is never dereferenced whole. */
export class Refs {
  readonly #targets = new Map<string, Site>();
  readonly #root: Site;
  readonly #broken: Map<string, Finding>;
  readonly #findings: Findings;

  constructor(root: Site, broken: Map<string, Finding>, findings: Findings) {
    this.#root = root;
    this.#broken = broken;
    this.#findings = findings;
  }

  /** What a reference points at, if anything. */
  find(ref: string): Site | undefined {
    let target = this.#targets.get(ref);
    if (!target) {
      if (!ref.startsWith('#/')) return undefined;
      target = this.#walk(ref);
      if (!target.exists) target = this.#walk(percentDecoded(ref));
      this.#targets.set(ref, target);
    }
    return target.exists ? target : undefined;
  }

  /** The target of the site's own reference, with no report when there is none. */
  peek(site: Site): Site | undefined {
    const ref = site.fields.$ref ?? site.fields.$dynamicRef ?? site.fields.$recursiveRef;
    if (typeof ref !== 'string') return undefined;
    return this.find(ref) ?? enclosingAnchor(site, ref);
  }

  /** The target of the site's own reference. One that leads nowhere is reported. */
  step(site: Site): Site | undefined {
    const target = this.peek(site);
    if (!target && typeof site.fields.$ref === 'string') this.#report(site, site.fields.$ref);
    return target;
  }

  /** The object that a chain of references ends at, or the site itself when it is no reference. */
  follow(start: Site): Site {
    if (start.fields.$ref === undefined) return start;
    const first = this.peek(start);
    if (first && !this.peek(first) && first.fields.$ref === undefined) return first;
    const seen = new Set<Site>();
    let site = start;
    for (let target = this.step(site); target; target = this.step(site)) {
      if (seen.has(target)) {
        this.reportLoop(start);
        break;
      }
      seen.add(target);
      site = target;
    }
    return site;
  }

  reportLoop(site: Site): void {
    const message = `The reference "${site.text('$ref')}" only leads back to itself.`;
    this.#findings.error('ref-loop', site.pointer, message, 'Point one of them at a definition.');
  }

  #walk(pointer: string): Site {
    return pointerTokens(pointer).reduce((site, token) => site.at(token), this.#root);
  }

  #report(site: Site, ref: string): void {
    const pointer = `${site.pointer}/$ref`;
    const cause = this.#broken.get(ref);
    if (cause) {
      this.#findings.error(cause.code, pointer, cause.message, cause.fix);
      return;
    }
    const cut = ref.lastIndexOf('/') + 1;
    const siblings = this.find(ref.slice(0, cut - 1)) ?? new Site(undefined);
    const match = nearest(ref.slice(cut), Object.keys(siblings.fields));
    const fix = match
      ? `Did you mean "${ref.slice(0, cut)}${match}"?`
      : 'Define it, or correct the reference.';
    this.#findings.error('dangling-ref', pointer, `The reference "${ref}" leads nowhere.`, fix);
  }
}

function percentDecoded(ref: string): string {
  try {
    return decodeURIComponent(ref);
  } catch {
    return ref;
  }
}

/** Inside an OpenAPI document, `#` and dynamic references mean a schema around them. */
function enclosingAnchor(site: Site, ref: string): Site | undefined {
  for (let outer = site.parent; outer; outer = outer.parent) {
    const isRoot = outer.fields.$recursiveAnchor === true || outer.parent?.key === 'schemas';
    if (ref === '#' ? isRoot : ref === `#${outer.text('$dynamicAnchor')}`) return outer;
  }
  return undefined;
}
