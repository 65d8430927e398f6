import { append } from '../../collections.js';
import type { Operation, Webhook } from '../operation-model.js';
import type { ModelSettings } from '../settings.js';
import type { ObjectType, Property } from '../type-model.js';
import { idsReachedBy, requestUses, responseUses, type TypeIndex } from '../uses.js';

/** For `responses: lenient`: makes optional the fields that a successful reply may turn out to lack. */
export function relaxReplies(
  setting: ModelSettings['responses'],
  operations: Operation[],
  webhooks: Webhook[],
  index: TypeIndex,
): void {
  if (setting === undefined || setting === 'strict') return;
  const successes = operations.flatMap((operation) =>
    responseUses({ ...operation, responses: operation.responses.filter(({ success }) => success) }),
  );
  const received = idsReachedBy([...successes, ...webhooks.flatMap(requestUses)], index);
  const tags = tagsByObject(received, index);
  for (const id of received) {
    const type = index.get(id);
    if (type.kind !== 'object' || (setting !== 'lenient' && !setting.includes(id))) continue;
    // A missing field that allows null is null already, and a tag is what picks the variant.
    const stays = ({ name, required, type: use }: Property): boolean =>
      !required || !!use.nullable || !!tags.get(type)?.includes(name);
    type.properties = type.properties.map((property) =>
      stays(property) ? property : { ...property, required: false, relaxed: true },
    );
  }
}

function tagsByObject(ids: Set<string>, index: TypeIndex): Map<ObjectType, string[]> {
  const tags = new Map<ObjectType, string[]>();
  for (const id of ids) {
    const union = index.get(id);
    if (union.kind !== 'union' || !union.discriminator) continue;
    for (const leaf of index.leaves({ kind: 'ref', id }))
      if (leaf.kind === 'object') append(tags, leaf, union.discriminator.property);
  }
  return tags;
}
