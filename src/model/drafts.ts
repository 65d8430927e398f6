import type { Diagnostic } from '../diagnostics.js';
import type { LockedType } from './lock/name-lock.js';
import type { Place } from './places.js';
import type { SpecElement } from './spec-element.js';
import type { NamedType, RefUse, TypeUse, Variant } from './type-model.js';
import { refsOfType } from './uses.js';

/** A named type while the model is built. Its `id` is provisional until names are given. */
export interface Draft {
  id: string;
  place: Place;
  pointer: string;
  /** The name that the spec gives it, if any. */
  declaredAs?: string;
  /** Whether it is one of `components/schemas`, which are kept even when nothing uses them. */
  component?: boolean;
  /** Whether its schema has been read, so that `type` is no longer a placeholder. */
  defined?: boolean;
  type: NamedType;
  findings: Diagnostic[];
  /** The references in it, and the drafts that they lead to. `link` fills both. */
  refs: RefUse[];
  referenced: Draft[];
  /** Whether a property is `readOnly` or `writeOnly`, and whether one has a default. */
  isOneWay: boolean;
  hasDefaults: boolean;
  /** The `id` that it gets in the view-model, if it is in use. */
  finalId?: string;
  /** For a union: its Discriminator Object. */
  discriminator?: SpecElement;
  /** For a union: where each variant came from. */
  sources?: Map<Variant, VariantSource>;
  /** For a request form: the type that it mirrors. */
  mirrors?: Draft;
  /** For a type that has a request form: that form. */
  form?: Draft;
  travels?: 'sent' | 'received' | 'both';
  /** The name that it has unless the config gives it another. */
  ownName?: string;
  /** What the name lock has for it. */
  locked?: LockedType & { id: string; name: string };
  /** With `shareTypes`: the equal types that it stands for, or the one that stands for it. */
  repeats?: Draft[];
  sameAs?: Draft;
}

export interface VariantSource {
  place: Place;
  title?: string;
  /** The declared type that the variant is, or extends. A mapping names this one. */
  target?: Draft;
  /** Whether `defaultMapping` names it. */
  isDefault?: boolean;
  lockedName?: string;
}

const NONE: never[] = [];
const UNREAD: NamedType = Object.freeze({
  id: '',
  name: '',
  origin: 'inline',
  pointer: '#',
  kind: 'alias',
  type: { kind: 'any' as const },
});

export class Drafts {
  readonly #byKey = new Map<string, Draft>();
  readonly #byId = new Map<string, Draft>();

  /** All of them, in the order in which they were reserved. */
  readonly all: Draft[] = [];

  /** Notes what the later steps ask of a type. Call it again whenever its parts change. */
  link(draft: Draft): void {
    const { type } = draft;
    draft.refs = refsOfType(type);
    draft.referenced = draft.refs.map((ref) => this.get(ref.id));
    if (type.kind !== 'object') return;
    for (const property of type.properties) {
      if (property.readOnly || property.writeOnly) draft.isOneWay = true;
      if (property.default !== undefined) draft.hasDefaults = true;
    }
  }

  find(key: string): Draft | undefined {
    return this.#byKey.get(key);
  }

  /** The draft for a key, which stands for the schemas that the type is made from. */
  reserve(key: string, place: Place, pointer: string): Draft {
    const known = this.#byKey.get(key);
    if (known) return known;
    const id = `\0${this.#byId.size}`;
    const draft: Draft = {
      id,
      place,
      pointer,
      declaredAs: undefined,
      component: false,
      defined: false,
      type: UNREAD,
      findings: [],
      refs: NONE,
      referenced: NONE,
      isOneWay: false,
      hasDefaults: false,
      finalId: undefined,
      discriminator: undefined,
      sources: undefined,
      mirrors: undefined,
      form: undefined,
      travels: undefined,
      ownName: undefined,
      locked: undefined,
      repeats: undefined,
      sameAs: undefined,
    };
    this.#byKey.set(key, draft);
    this.#byId.set(id, draft);
    this.all.push(draft);
    return draft;
  }

  get(id: string): Draft {
    const draft = this.#byId.get(id);
    if (!draft) throw new Error(`No type has the provisional id ${id.slice(1)}.`);
    return draft;
  }

  of(use: TypeUse): Draft | undefined {
    return use.kind === 'ref' ? this.get(use.id) : undefined;
  }
}

export function refTo(draft: Draft, nullable?: boolean): RefUse {
  return { kind: 'ref', id: draft.id, nullable, recursive: undefined };
}
