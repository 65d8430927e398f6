import { groupBy, sortedBy } from '../collections.js';
import type { NamedType, TypeUse, UnionType, Variant } from '../model/type-model.js';
import { TypeIndex } from '../model/uses.js';
import type { ViewModel } from '../model/view-model.js';
import { pascalCase } from '../names/casing.js';
import { NameScope } from '../names/name-scope.js';
import type { ClientOptions } from './options.js';

/** What `verifyWebhook` checks and gives. */
export interface WebhookPlan {
  scheme: NonNullable<ClientOptions['webhooks']>;
  /** The type of a payload. It is any JSON where the spec does not say. */
  event: TypeUse;
}

/** No schema's key can hold a `#`. */
const EVENT_ID = '#/webhooks';

/**
 * With the option `webhooks`: the model with a union of its payloads, so that a pack declares and
 * decodes it like any other. Call it before anything else reads the model.
 */
export function withWebhookEvent<Model extends ViewModel>(
  model: Model,
  options: ClientOptions,
): Model {
  const variants = options.webhooks ? payloadsOf(model) : [];
  if (variants.length < 2 || model.types.some(({ id }) => id === EVENT_ID)) return model;
  const names = new NameScope({ ignoreCase: true, reserved: model.types.map(({ name }) => name) });
  const union: UnionType = {
    kind: 'union',
    id: EVENT_ID,
    name: names.claim('WebhookEvent', 'AnyWebhookEvent'),
    origin: 'inline',
    pointer: EVENT_ID,
    description: 'The payload of any webhook.',
    exclusive: true,
    variants,
    ...tagged(variants, new TypeIndex(model.types)),
  };
  const after = model.types.findIndex(({ name }) => name > union.name);
  return { ...model, types: model.types.toSpliced(after < 0 ? Infinity : after, 0, union) };
}

export function planWebhooks(model: ViewModel, options: ClientOptions): WebhookPlan | undefined {
  if (!options.webhooks) return undefined;
  const payloads = payloadsOf(model);
  const isEvent = ({ id, name, origin }: NamedType): boolean =>
    id === EVENT_ID ||
    (payloads.length === 0 && origin === 'declared' && /^(Webhook)?Event$/.test(name));
  const type = model.types.findLast(isEvent);
  const only = payloads.length === 1 ? payloads[0]?.type : undefined;
  const event = type ? { kind: 'ref' as const, id: type.id } : (only ?? { kind: 'any' });
  return { scheme: options.webhooks, event };
}

/** One for each type that a webhook sends as JSON. A payload of any type is an unknown variant. */
function payloadsOf({ webhooks }: ViewModel): Variant[] {
  const names = new NameScope({ ignoreCase: true });
  const all = webhooks.flatMap(({ name, summary, body }) => {
    const type = body?.contents.find(({ format }) => format === 'json')?.type;
    return type?.kind === 'ref' ? { name, description: summary, id: type.id } : [];
  });
  return [...groupBy(all, ({ id }) => id).values()].flatMap(([first]) =>
    first
      ? {
          name: names.claim(pascalCase(first.name)),
          type: { kind: 'ref', id: first.id },
          tags: [],
          description: first.description,
        }
      : [],
  );
}

/** Tags, if every payload requires one key and no two allow the same value there. */
function tagged(variants: Variant[], index: TypeIndex): Partial<UnionType> {
  const first = variants[0] && index.resolve(variants[0].type);
  const keys = first?.kind === 'object' ? first.properties.map(({ name }) => name) : [];
  for (const key of sortedBy(keys, (name) => name)) {
    const lists = variants.map(({ type }) => {
      const property = index.property(type, key);
      return (property?.required && !property.type.nullable && index.values(property.type)) || [];
    });
    const tags = lists.flat();
    if (lists.some((list) => list.length === 0) || new Set(tags).size < tags.length) continue;
    return {
      discriminator: { property: key, inferred: true },
      variants: variants.map((own, at) => ({ ...own, tags: lists[at] ?? [], selfTagged: true })),
    };
  }
  return {};
}
