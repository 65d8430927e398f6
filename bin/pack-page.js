// docs/reference/PACK.md: a pack's templates, what each one sees, and the fields of that.

const anchor = (name) => `#${name.toLowerCase().replace(/[^\w]/g, '')}`;

/** Gives each field without a comment the words of the glossary, or of its option. */
export function describeFields(schema, glossary, options) {
  const visit = (node, owner) => {
    for (const [key, field] of Object.entries(node.properties ?? {})) {
      const ofOption = /^Options|Options$/.test(owner) ? options[key]?.description : undefined;
      field.description ??=
        ofOption ??
        glossary[key] ??
        (/Options$/.test(owner) ? 'An option that this pack does not have.' : undefined);
      if (!field.description)
        throw new Error(`${owner}.${key} has no comment, and is not in bin/field-glossary.yaml.`);
    }
    for (const part of node.allOf ?? node.anyOf ?? []) visit(part, owner);
  };
  for (const [name, node] of Object.entries(schema.definitions)) visit(node, name);
  return schema;
}

/** `templates` has each one's `name`, `purpose`, and the names of the types that it `sees`. */
export function packPage(pack, schema, templates, modelTypes) {
  const { definitions } = schema;
  const link = (name) => {
    if (name in definitions) return `[${name}](${anchor(name)})`;
    return modelTypes.includes(name) ? `[${name}](../view-model.md${anchor(name)})` : undefined;
  };
  const typeOf = (node) => {
    if (node.$ref) {
      const name = node.$ref.split('/').at(-1);
      if (name === 'JsonValue') return 'any JSON';
      return node.$ref.startsWith('#') ? link(name) : `[${name}](../view-model.md${anchor(name)})`;
    }
    const parts = node.anyOf ?? node.allOf;
    if (parts) return parts.map(typeOf).join(node.anyOf ? ' or ' : ' and ');
    if ('const' in node) return `\`${node.const}\``;
    return node.items ? `list of ${typeOf(node.items)}` : (node.type ?? 'any');
  };
  const bodyOf = (node) => {
    if (node.allOf)
      return node.allOf
        .map((part) => (part.$ref ? `The fields of ${typeOf(part)}.` : bodyOf(part)))
        .filter(Boolean)
        .join('\n\n');
    if (!node.properties) return `One of ${typeOf(node)}.`;
    const rows = Object.entries(node.properties).map(([key, field]) => {
      const type = field['x-spec-text'] ? `${typeOf(field)}, spec text` : typeOf(field);
      const mark = node.required?.includes(key) ? '' : '?';
      return `- \`${key}\`${mark} (${type}): ${field.description.replace(/\s+/g, ' ')}`;
    });
    return (
      rows.join('\n') ||
      (node.additionalProperties ? `A map of ${typeOf(node.additionalProperties)}.` : '')
    );
  };
  const root = schema.$ref?.split('/').at(-1);
  const rows = templates.map(({ name, purpose, sees }) => {
    const types = [...new Set(sees.map((own) => link(own === 'the view' ? root : own)))].filter(
      Boolean,
    );
    return `- \`${name}\`: ${purpose.replace(/[^\s,]*(\{\{|__)[^\s,]*/g, (path) => `\`${path}\``)}.${types.length > 0 ? ` It sees ${types.join(' or ')}.` : ''}`;
  });
  const sections = Object.entries(definitions).map(([name, node]) =>
    `### ${name}\n\n${bodyOf(node)}`.trimEnd(),
  );
  return `# The templates of \`${pack}\`

<!-- Written by \`npm run schemas\`. -->

\`sdkpress templates which FILE:LINE\` finds the template of a line, and \`sdkpress inspect --template NAME\` prints what it sees for your spec. \`@root\` is the [view-model](../view-model.md) with the fields of ${link(root) ?? 'the pack'}.

## Templates

${rows.join('\n')}

## Fields

A \`?\` marks a field that may be absent. Spec text must go through an [escaper](../helpers.md#escapers).

${sections.join('\n\n') || 'It adds none to the view of its host.'}
`;
}
