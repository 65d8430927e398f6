import {
  type GroupPlan,
  kebabCase,
  NameScope,
  type OperationPlan,
  reachable,
  refsIn,
  requestUses,
  type TypeUse,
  usesOf,
  type ViewModel,
} from 'sdkpress/pack';
import type { Context } from './context.js';

export const OTHER_MODELS = 'other-models';
export const WEBHOOKS = 'verify-webhook';
const OURS = ['default', 'full', 'rustls', 'native-tls', OTHER_MODELS, WEBHOOKS];

/** The types that an operation's own code names. */
export function operationUses({
  operation,
  responses,
  alternatives,
  stream,
}: OperationPlan): TypeUse[] {
  const bodies = [...responses, ...alternatives, ...(stream ? [stream] : [])];
  const item = operation.pagination?.itemType;
  return [
    ...requestUses(operation),
    ...bodies.flatMap(({ body }) => body?.type ?? []),
    ...(item ? [item] : []),
  ];
}

function usesUnder({ operations, children }: GroupPlan): TypeUse[] {
  return [...operations.flatMap(operationUses), ...children.flatMap(usesUnder)];
}

/** A package's cargo features: one for each top-level group, with the types that it needs. */
export class Features {
  /** All but those for TLS. */
  readonly names: string[] = [];
  readonly #ofGroups = new Map<string, string>();
  readonly #ofTypes = new Map<string, string[]>();

  constructor({ options, plan, index }: Context, { types }: ViewModel) {
    if (!options.package) return;
    const idsIn = (uses: TypeUse[]) => refsIn(uses).map(({ id }) => id);
    const links = new Map(types.map(({ id }) => [id, idsIn(usesOf(index.get(id)))]));
    const reached = (ids: string[]) => reachable(ids, (id) => links.get(id) ?? []);
    const always = reached(idsIn(plan.root.operations.flatMap(operationUses)));
    const add = (feature: string, ids: string[]): void => {
      this.names.push(feature);
      for (const id of reached(ids))
        if (!always.has(id)) this.#ofTypes.set(id, [...this.ofType(id), feature]);
    };
    const scope = new NameScope({ reserved: OURS, separator: '-' });
    for (const child of plan.root.children) {
      const stem =
        kebabCase(child.group.name)
          .replace(/[^a-z\d-]/g, '')
          .replace(/^-+|-+$/g, '') || 'group';
      const feature = scope.claim(stem, `${stem}-api`);
      this.#ofGroups.set(child.group.id, feature);
      add(feature, idsIn(usesUnder(child)));
    }
    if (plan.webhooks) add(WEBHOOKS, idsIn([plan.webhooks.event]));
    const unused = types.filter(({ id }) => !always.has(id) && !this.#ofTypes.has(id));
    if (unused.length > 0)
      add(
        OTHER_MODELS,
        unused.map(({ id }) => id),
      );
  }

  /** Any of these turns the type on. With none, it is always there. */
  ofType(id: string): string[] {
    return this.#ofTypes.get(id) ?? [];
  }

  /** For a top-level group. */
  ofGroup(id: string): string | undefined {
    return this.#ofGroups.get(id);
  }
}
