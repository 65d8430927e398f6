import type { Draft, Drafts } from '../drafts.js';
import type { NamedEndpoint } from '../organize/operation-names.js';
import type { ModelSettings } from '../settings.js';
import type { Variant } from '../type-model.js';
import type { ViewModel } from '../view-model.js';
import { emptyLock, type Holdings, type LockedType, type NameLock } from './name-lock.js';
import { type Held, heldByType, marksOf, routeOf, schemaKeyOf } from './places.js';

/** The lock for a model. It has only what the model has, so that nothing filtered out shows. */
export function recordNames(
  model: ViewModel,
  endpoints: NamedEndpoint[],
  recorder: TypeRecorder,
  settings: ModelSettings,
): NameLock {
  const lock = emptyLock(settings);
  const { types, operations } = recorder.entries(new Set(model.types.map(({ id }) => id)));
  const ids = new Set(model.operations.map(({ id }) => id));
  const kept = endpoints.filter(({ id }) => ids.has(id));
  for (const endpoint of kept) {
    const method = endpoint.remembered();
    if (method) lock.methods.set(routeOf(endpoint), method);
  }
  for (const key of [...kept.map(routeOf), ...model.webhooks.map(({ name }) => name)]) {
    const holdings = operations.get(key);
    if (holdings) lock.operations.set(key, holdings);
  }
  for (const { id, uniqueName } of model.groups) lock.groups.set(id, uniqueName);
  return { ...lock, types };
}

/** Notes where types stand before request forms rewrite them, and gives their entries once named. */
export class TypeRecorder {
  readonly #operations: Map<string, Held[]>;
  readonly #types = new Map<Draft, { held: Held[]; variants: [Variant, string[]][] }>();

  constructor(drafts: Drafts, live: Draft[], operations: Map<string, Held[]>) {
    this.#operations = operations;
    for (const draft of live) {
      const variants = draft.type.kind === 'union' ? draft.type.variants : [];
      this.#types.set(draft, {
        // A variant has no name yet, so its position stands in.
        held: heldByType(drafts, draft, (variant) => `${variants.indexOf(variant)}`),
        variants: variants.map((variant) => [variant, marksOf(drafts, variant)]),
      });
    }
  }

  /** The entries of the types with these ids, and what each operation holds of them. */
  entries(ids: Set<string>): { types: Map<string, LockedType>; operations: Map<string, Holdings> } {
    const isKept = ({ finalId = '', form }: Draft): boolean =>
      ids.has(finalId) || ids.has(form?.finalId ?? '');
    const holdings = (held: Held[]): Holdings | undefined => {
      const kept = held.filter(([, draft]) => isKept(draft));
      const pairs = kept.map(([step, draft]) => [step, mainForm(draft).finalId]);
      return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
    };
    const types = new Map<string, LockedType>();
    for (const [draft, { held, variants }] of this.#types) {
      if (!isKept(draft)) continue;
      const main = mainForm(draft);
      const { finalId = '', ownName } = main;
      const named = held.map(([step, inner]): Held => {
        const name = (at: string): string => variants[Number(at)]?.[0].name ?? at;
        return [variants.length > 0 ? step.replace(/^\d+/, name) : step, inner];
      });
      const marks = variants.map(([{ name }, own]) => [name, ...own].join(' '));
      types.set(finalId, {
        schema: schemaKeyOf(draft),
        name: ownName === finalId ? undefined : ownName,
        sent: main.travels === 'received' ? undefined : main.travels === 'sent' ? 'only' : 'too',
        otherForm: (main === draft ? draft.form : draft)?.ownName,
        holds: holdings(named),
        variants: marks.length > 0 ? marks : undefined,
      });
    }
    const operations = new Map<string, Holdings>();
    for (const [key, held] of this.#operations) {
      const own = holdings(held);
      if (own) operations.set(key, own);
    }
    return { types, operations };
  }
}

/** The form that has the type's own name: the reply's, unless callers sent it under that first. */
export function mainForm(draft: Draft): Draft {
  return draft.form && draft.locked?.sent === 'only' ? draft.form : draft;
}
