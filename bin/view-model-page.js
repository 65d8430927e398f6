// docs/view-model.md, from the view-model's schema. Fields are listed, since in an aligned table
// a new one would move every row, and conflict with any other.

const INTRO = `# The view-model

<!-- Written by \`npm run schemas\` from the types in src/model. -->

The view-model is an API as [templates](templates.md) see it: flat, language-neutral, and the same for Swagger 2.0 and every OpenAPI 3. Types refer to each other by id. A [pack](packs.md) adds its own fields, such as identifiers and type expressions.

- \`sdkpress inspect SPEC\` prints the view-model of a spec, and \`--pack NAME\` adds that pack's fields.
- \`sdkpress/schemas/view-model.json\` is its JSON Schema, and \`sdkpress/pack\` exports its TypeScript types.
- \`sdkpress/schemas/packs/NAME.json\` describes the fields that a built-in pack adds.

Within a version, fields may be added, and none is removed or changes its meaning. A \`?\` marks a field that may be absent. **Spec text** is whatever the spec's author wrote: a template must pass it through an [escaper](helpers.md#escapers).
`;

export function viewModelPage({ definitions }, holdsSpecText) {
  const typeOf = (schema, isSpec) => {
    if (schema.$ref) {
      const name = schema.$ref.split('/').at(-1);
      if (name === 'JsonValue') return 'any JSON, as spec text';
      return `[${name}](#${name.toLowerCase()})`;
    }
    const each = (list) => list.map((own) => typeOf(own, isSpec)).join(' or ');
    if (schema.anyOf) return each(schema.anyOf);
    if (Array.isArray(schema.type) && !schema.enum)
      return each(schema.type.map((type) => ({ type })));
    const values = 'const' in schema ? [schema.const] : schema.enum;
    if (values) return values.map((value) => `\`${value}\``).join(', ');
    if (schema.items) return `list of ${typeOf(schema.items, isSpec)}`;
    if (schema.properties) {
      const fields = Object.entries(schema.properties);
      return `{ ${fields.map(([key, own]) => `\`${key}\`: ${typeOf(own, isSpec)}`).join('; ')} }`;
    }
    if (schema.additionalProperties) return `map of ${typeOf(schema.additionalProperties, isSpec)}`;
    return schema.type === 'string' && isSpec ? 'spec text' : schema.type;
  };

  const section = ([name, schema]) => {
    const rows = Object.entries(schema.properties ?? {}).map(([key, field]) => {
      const label = `\`${key}\`${schema.required?.includes(key) ? '' : '?'}`;
      const meaning = (field.description ?? '').replace(/\s+/g, ' ');
      return `- ${label} (${typeOf(field, holdsSpecText(name, key))})${meaning && `: ${meaning}`}`;
    });
    const body = schema.properties ? rows.join('\n') : `One of ${typeOf(schema, false)}.`;
    return [`## ${name}`, schema.description, body].filter(Boolean).join('\n\n');
  };

  const named = Object.entries(definitions).filter(([name]) => !name.startsWith('Json'));
  return `${INTRO}\n${named.map(section).join('\n\n')}\n`;
}
