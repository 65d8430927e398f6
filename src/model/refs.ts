import type { Finding } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
import { nearest } from '../nearest.js';
import type { Findings } from './findings.js';
import { argumentsOf, instantiate } from './generics.js';
import { SpecElement } from './spec-element.js';

/** Follows `$ref`s through an index, so that the document is never dereferenced whole. */
export class Refs {
  readonly #targets = new Map<string, SpecElement>();
  readonly #root: SpecElement;
  readonly #broken: Map<string, Finding>;
  readonly #findings: Findings;
  /** With generics: the copy that each schema with type arguments refers to, by its pointer. */
  readonly #instances: Map<string, SpecElement | undefined> | undefined;

  constructor(
    root: SpecElement,
    broken: Map<string, Finding>,
    findings: Findings,
    generics = false,
  ) {
    this.#instances = generics ? new Map() : undefined;
    this.#root = root;
    this.#broken = broken;
    this.#findings = findings;
  }

  /** What a reference points at, if anything. */
  find(ref: string): SpecElement | undefined {
    let target = this.#targets.get(ref);
    if (!target) {
      if (!ref.startsWith('#/')) return undefined;
      target = this.#walk(ref);
      if (!target.exists) target = this.#walk(percentDecoded(ref));
      this.#targets.set(ref, target);
    }
    return target.exists ? target : undefined;
  }

  /** The target of the element's own reference, with no report when there is none. */
  peek(element: SpecElement): SpecElement | undefined {
    const ref = element.fields.$ref ?? element.fields.$dynamicRef ?? element.fields.$recursiveRef;
    if (typeof ref !== 'string') return undefined;
    return this.find(ref) ?? enclosingAnchor(element, ref);
  }

  /** The target of the element's own reference. One that leads nowhere is reported. */
  step(element: SpecElement): SpecElement | undefined {
    const target = this.instance(element) ?? this.peek(element);
    if (!target && typeof element.fields.$ref === 'string')
      this.#report(element, element.fields.$ref);
    if (element.fields.$dynamicRef !== undefined && !this.#instances)
      this.#warnOfGeneric(element, target);
    return target;
  }

  /** Where the element refers to a generic schema: that, with the element's arguments filled in. */
  instance(element: SpecElement): SpecElement | undefined {
    const instances = this.#instances;
    const given = instances && argumentsOf(element);
    const generic = given && this.peek(element);
    if (!instances || !given || !generic) return undefined;
    if (!instances.has(element.pointer))
      instances.set(
        element.pointer,
        instantiate(element, generic, given, (ref) => this.find(ref)),
      );
    return instances.get(element.pointer);
  }

  /** The object that a chain of references ends at, or the element itself when it is no reference. */
  follow(start: SpecElement): SpecElement {
    if (start.fields.$ref === undefined) return start;
    const first = this.peek(start);
    if (first && !this.peek(first) && first.fields.$ref === undefined) return first;
    const seen = new Set<SpecElement>();
    let element = start;
    for (let target = this.step(element); target; target = this.step(element)) {
      if (seen.has(target)) {
        this.reportLoop(start);
        break;
      }
      seen.add(target);
      element = target;
    }
    return element;
  }

  reportLoop(element: SpecElement): void {
    const message = `The reference "${element.text('$ref')}" only leads back to itself.`;
    this.#findings.error(
      'ref-loop',
      element.pointer,
      message,
      'Point one of them at a definition.',
    );
  }

  /** A dynamic reference to a schema around it is only recursion, and loses nothing. */
  #warnOfGeneric({ pointer }: SpecElement, target: SpecElement | undefined): void {
    if (target && pointer.startsWith(`${target.pointer}/`)) return;
    const message = 'A "$dynamicRef" is read as a plain reference, whichever schema uses it.';
    const fix = 'To get an exact type, set schemas: { generics: true }.';
    this.#findings.advise('schema-widened', pointer, message, fix);
  }

  #walk(pointer: string): SpecElement {
    return pointerTokens(pointer).reduce((element, token) => element.at(token), this.#root);
  }

  #report(element: SpecElement, ref: string): void {
    const pointer = `${element.pointer}/$ref`;
    const cause = this.#broken.get(ref);
    if (cause) {
      this.#findings.error(cause.code, pointer, cause.message, cause.fix);
      return;
    }
    const cut = ref.lastIndexOf('/') + 1;
    const siblings = this.find(ref.slice(0, cut - 1)) ?? new SpecElement(undefined);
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
function enclosingAnchor(element: SpecElement, ref: string): SpecElement | undefined {
  for (let outer = element.parent; outer; outer = outer.parent) {
    const isRoot = outer.fields.$recursiveAnchor === true || outer.parent?.key === 'schemas';
    if (ref === '#' ? isRoot : ref === `#${outer.text('$dynamicAnchor')}`) return outer;
  }
  return undefined;
}
