import { extend, only } from '../../collections.js';
import { SdkpressError } from '../../diagnostics.js';
import { type Draft, Drafts, refTo } from '../drafts.js';
import type { Findings } from '../findings.js';
import { warnOfMisspeltKeys } from '../misspelt.js';
import { type Place, Places } from '../places.js';
import type { Refs } from '../refs.js';
import type { SchemaSettings } from '../settings.js';
import type { SpecElement } from '../spec-element.js';
import type { EnumMember, NamedType, TypeUse } from '../type-model.js';
import { type Annotations, annotationsOf } from './annotations.js';
import { Families } from './families.js';
import { addsStructure, allowsNull, constraintsOf } from './keywords.js';
import { readMerged } from './kinds.js';
import { isComposed, isReference, localElements, merge, type Part } from './merge.js';
import { baseOf } from './nodes.js';
import { readPlain } from './plain.js';
import { readUnplaced } from './plain-scalars.js';

/** What a type is read from, and what identifies and names it if it needs a name. */
export interface Subject {
  roots: Part[];
  place: Place;
  /** By default the pointers of `roots`. */
  key?: string;
}

const MAX_DEPTH = 400;
const BASE_STEPS = 500_000;

/** Turns schemas into uses of types, and drafts the named types that they need. */
export class SchemaReader {
  readonly drafts = new Drafts();
  /** Whether any schema has been read as `binary`. */
  hasFiles = false;
  readonly places = new Places();
  readonly refs: Refs;
  readonly findings: Findings;
  readonly families: Families;
  readonly settings: SchemaSettings;
  /** Work that is put off, so that a chain of references does not become a chain of calls. */
  readonly #queue: { draft: Draft; work: () => void }[] = [];
  readonly #declaredByRef = new Map<string, Draft | undefined>();
  readonly #components = new Map<SpecElement, Map<string, unknown>>();
  readonly #members = new Map<string, EnumMember[]>();
  readonly #active = new Set<string>();
  #depth = 0;
  #stepsLeft: number;

  constructor(
    refs: Refs,
    findings: Findings,
    components: SpecElement[],
    size: number,
    settings: SchemaSettings = {},
  ) {
    this.settings = settings;
    this.refs = refs;
    this.findings = findings;
    this.#stepsLeft = BASE_STEPS + size / 4;
    this.families = new Families(refs, components);
    for (const element of components) this.#declare(element).component = true;
  }

  /** The type of the schema at an element. */
  useAt(element: SpecElement): TypeUse {
    return readUnplaced(this, element.fields) ?? this.use([this.partAt(element)]);
  }

  /** Reads a component once for all the operations that refer to it. They share the result. */
  once<T>(element: SpecElement, purpose: string, read: () => T): T {
    if (element.parent?.parent?.key !== 'components') return read();
    // `Refs` gives one element for each target, so that the element itself can be the key.
    const results = this.#components.get(element) ?? new Map<string, unknown>();
    let result = results.get(purpose) as T | undefined;
    if (result !== undefined) return result;
    const isQuiet = this.findings.isQuiet(() => {
      result = read();
    });
    if (isQuiet) this.#components.set(element, results.set(purpose, result));
    return result as T;
  }

  /** Nothing if a value is repeated. Enums with the same values share one list of members. */
  membersOf(values: string[]): EnumMember[] | undefined {
    const key = JSON.stringify(values);
    let members = this.#members.get(key);
    if (!members && new Set(values).size === values.length) {
      members = values.map((value) => ({ name: '', value, description: undefined }));
      this.#members.set(key, members);
    }
    return members;
  }

  partAt(element: SpecElement): Part {
    return { element, place: this.places.of(element) };
  }

  /** The type of a value that matches all of these schemas. `shared` is its place when several define it. */
  use(roots: Part[], shared?: Place): TypeUse {
    const last = roots.at(-1);
    if (!last) return { kind: 'any' };
    return this.read({
      roots,
      place: roots.length > 1 && shared ? shared : last.place,
      key: undefined,
    });
  }

  read(subject: Subject): TypeUse {
    const last = subject.roots.at(-1);
    if (!last) return { kind: 'any' };
    this.enter(last.element);
    const plain =
      subject.roots.length === 1 && readPlain(this, last.element, last.place, subject.key);
    const use = plain || (this.#asReference(subject) ?? this.#asStructure(subject));
    this.leave();
    return use;
  }

  /** Drafts a named type once, however often its schemas are reached. */
  define(subject: Subject, make: (draft: Draft, notes: Annotations) => NamedType): TypeUse {
    const draft = this.#reserve(subject);
    if (!draft.defined) this.settleAs(draft, make(draft, this.#describe(draft, subject.roots)));
    return refTo(draft);
  }

  settleAs(draft: Draft, type: NamedType): void {
    draft.defined = true;
    draft.type = type;
  }

  later(draft: Draft, work: () => void): void {
    this.#queue.push({ draft, work });
  }

  /** Does the work that was put off, and all that it leads to. */
  finish(): void {
    for (const { draft, work } of this.#queue) this.findings.into(draft.findings, work);
    this.#queue.length = 0;
  }

  /** The draft of a schema that has a name of its own in the spec. */
  declared(element: SpecElement): Draft | undefined {
    const known = this.drafts.find(element.pointer);
    if (known?.declaredAs !== undefined) return known;
    const holder = element.parent?.key;
    return holder === '$defs' || holder === 'definitions' ? this.#declare(element) : undefined;
  }

  /** The same, for the schema that a reference points at. */
  declaredAt(ref: string): Draft | undefined {
    let draft = this.#declaredByRef.get(ref);
    if (!draft) {
      const target = this.refs.find(ref);
      draft = target && this.declared(target);
      this.#declaredByRef.set(ref, draft);
    }
    return draft;
  }

  /** Counts work and nesting, so that a spec built to explode is refused in good time. */
  enter(element: SpecElement): void {
    if (++this.#depth <= MAX_DEPTH && --this.#stepsLeft > 0) return;
    const problem =
      this.#depth > MAX_DEPTH
        ? `nest or extend each other more than ${MAX_DEPTH} levels deep`
        : 'combine into far more types than the spec has text for';
    throw new SdkpressError({
      code: 'schema-too-complex',
      message: `The schemas here ${problem}.`,
      fix: 'Use an overlay to remove the allOf, oneOf or anyOf here, which leaves the spec itself as it is.',
      pointer: element.pointer,
    });
  }

  leave(): void {
    this.#depth--;
  }

  #declare(element: SpecElement): Draft {
    const part = { element, place: this.places.set(element, { word: element.key }) };
    const subject = { roots: [part], place: part.place, key: element.pointer };
    const draft = this.#reserve(subject);
    draft.declaredAs = element.key;
    this.later(draft, () => {
      const use = this.families.readUnion(this, part) ?? this.read(subject);
      this.#settle(draft, subject, use);
    });
    return draft;
  }

  #reserve(subject: Subject): Draft {
    const pointer = subject.roots.at(-1)?.element.pointer ?? '#';
    return this.drafts.reserve(keyOf(subject), subject.place, pointer);
  }

  /** Makes a draft an alias, unless reading its schema has defined it as something else. */
  #settle(draft: Draft, subject: Subject, use: TypeUse): void {
    if (!draft.defined || subject.roots.some(({ element }) => isComposed(element))) {
      const base = baseOf(draft, this.#describe(draft, subject.roots));
      if (draft.defined) Object.assign(draft.type, base);
      else this.settleAs(draft, extend(base, { kind: 'alias' as const, type: { ...use } }));
    }
    draft.type.nullable = use.nullable;
  }

  #describe(draft: Draft, roots: Part[]): Annotations {
    const notes = annotationsOf(
      this.refs,
      roots.map((root) => root.element),
    );
    const ownName = notes.extensions && roots.at(-1)?.element.text('x-schema-name');
    if (ownName) draft.declaredAs ??= ownName;
    return notes;
  }

  /** A reference that nothing beside it changes stays a reference. */
  #asReference(subject: Subject): TypeUse | undefined {
    if (!subject.roots.some(({ element }) => isReference(element) || element.fields.allOf))
      return undefined;
    const elements = subject.roots.flatMap((root) => localElements(root.element));
    const reference = only(elements.filter(isReference));
    if (!reference || elements.some(addsStructure) || this.refs.instance(reference))
      return undefined;
    // A child that adds nothing but its tag is a type of its own.
    const tag = this.families.tagOf(keyOf(subject));
    if (tag && tag.from !== 'inherited') return undefined;
    for (const element of elements) warnOfMisspeltKeys(this.findings, element, 'schema');
    const target = this.refs.step(reference);
    if (!target) return { kind: 'any' };
    const draft = this.declared(target);
    const part = this.partAt(target);
    const use = draft
      ? refTo(draft)
      : this.#guarded({ roots: [part], place: part.place, key: `&${target.pointer}` }, () =>
          this.use([part]),
        );
    if (allowsNull(elements)) use.nullable = true;
    const constraints = constraintsOf(elements);
    if (constraints) use.constraints = { ...use.constraints, ...constraints };
    return use;
  }

  #asStructure(subject: Subject): TypeUse {
    const merged = merge(this, subject.roots);
    if (merged.targets.length === 0) return readMerged(this, subject, merged);
    const roots = subject.roots;
    const loop = { roots, place: subject.place, key: `&&${keyOf({ ...subject, key: undefined })}` };
    return this.#guarded(loop, () => readMerged(this, subject, merged));
  }

  /** A list, map or union that holds itself with no name in between gets one, as an alias. */
  #guarded(subject: Subject & { key: string }, read: () => TypeUse): TypeUse {
    if (this.#active.has(subject.key)) return refTo(this.#reserve(subject));
    const known = this.drafts.find(subject.key);
    if (known) return refTo(known);
    this.#active.add(subject.key);
    const use = read();
    this.#active.delete(subject.key);
    const draft = this.drafts.find(subject.key);
    if (!draft) return use;
    this.#settle(draft, subject, use);
    return refTo(draft);
  }
}

export function keyOf({ key, roots }: Subject): string {
  return (
    key ?? only(roots)?.element.pointer ?? roots.map((root) => root.element.pointer).join(' & ')
  );
}
