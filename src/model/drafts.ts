import type { Diagnostic } from '../diagnostics.js';
import type { Place } from './places.js';
import type { Site } from './site.js';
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
  /** Remembered by `refsOf`. Whoever removes a property afterwards clears it. */
  refs?: RefUse[];
  /** For a union: its Discriminator Object. */
  discriminator?: Site;
  /** For a union: where each variant came from. */
  sources?: Map<Variant, VariantSource>;
  /** For a request form: the type that it mirrors. */
  mirrors?: Draft;
}

export interface VariantSource {
  place: Place;
  title?: string;
  /** The declared type that the variant is, or extends. A mapping names this one. */
  target?: Draft;
  /** Whether `defaultMapping` names it. */
  isDefault?: boolean;
}

export class Drafts {
  readonly #byKey = new Map<string, Draft>();
  readonly #byId = new Map<string, Draft>();

  /** The references in a type. Ask only once its properties and variants are settled. */
  refsOf(draft: Draft): RefUse[] {
    draft.refs ??= refsOfType(draft.type);
    return draft.refs;
  }

  all(): Draft[] {
    return [...this.#byId.values()];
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
      type: { id, name: '', origin: 'inline', pointer, kind: 'alias', type: { kind: 'any' } },
      findings: [],
      refs: undefined,
      discriminator: undefined,
      sources: undefined,
      mirrors: undefined,
    };
    this.#byKey.set(key, draft);
    this.#byId.set(id, draft);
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
