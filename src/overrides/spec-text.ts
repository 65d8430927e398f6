const TYPES = ['NamedTypeBase', 'ObjectType', 'EnumType', 'UnionType', 'AliasType'];

/** The free strings that the view-model makes or checks itself. A new field is not one of them. */
const SAFE = new Set([
  ...TYPES.map((type) => `${type}.name`),
  'EnumMember.name',
  'Variant.name',
  'Discriminator.defaultVariant',
  'Operation.name',
  'Operation.uniqueName',
  'Group.name',
  'Group.uniqueName',
  'Group.className',
  'Webhook.name',
  'Response.status',
  'Stream.status',
]);

/** Whether the strings in a field of the view-model may be anything that a spec's author wrote. */
export function holdsSpecText(type: string, field: string): boolean {
  return !SAFE.has(`${type}.${field}`);
}
