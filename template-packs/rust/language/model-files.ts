import { groupBy, type NamedType, refsIn, sortedBy, usesOf } from 'sdkpress/pack';
import type { Context } from './context.js';
import { type Features, operationUses } from './features.js';
import { moduleName, snakeScope } from './names.js';
import type { TypeView } from './types.js';

export interface ModelFile {
  /** The name of its private module. */
  module: string;
  /** Any of these cargo features turns it on. With none, it is always there. */
  features: string[];
  members: TypeView[];
}

/** A file for each type, which also has the inline types that nothing else uses. */
export function modelFiles(
  { plan, index }: Context,
  types: TypeView[],
  features: Features,
): ModelFile[] {
  const ownUses = [
    ...plan.operations.flatMap(operationUses),
    ...(plan.webhooks ? [plan.webhooks.event] : []),
  ];
  const users = new Map<string, Set<string | undefined>>();
  const note = (id: string, user?: string) => users.set(id, (users.get(id) ?? new Set()).add(user));
  for (const { id } of refsIn(ownUses)) note(id);
  for (const { id: user } of types)
    for (const { id } of refsIn(usesOf(index.get(user)))) if (id !== user) note(id, user);

  const ownerOf = (start: NamedType): NamedType => {
    const seen = new Set([start]);
    for (const type of seen) {
      const [user, ...others] = users.get(type.id) ?? [];
      if (type.origin !== 'inline' || user === undefined || others.length > 0) return type;
      seen.add(index.get(user));
    }
    return start;
  };
  const scope = snakeScope(['models']);
  const files = [...groupBy(types, ({ id }) => ownerOf(index.get(id)))].map(([owner, members]) => ({
    module: moduleName(owner.name, scope),
    features: features.ofType(owner.id),
    members: sortedBy(members, ({ id }) => (id === owner.id ? '0' : '1')),
  }));
  return sortedBy(files, ({ module }) => module);
}
