import { plain, type Sample, type TypeUse } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { ModelView } from './models.js';
import { AMBIGUOUS } from './reserved.js';
import { chain, literal } from './syntax.js';
import { variantsOf } from './variants.js';

/** How a scalar's literal becomes each type. */
const SCALARS: Record<string, (code: string, digits: string) => string> = {
  Integer: (_, digits) => digits,
  Double: (_, digits) => (digits.includes('.') ? digits : `${digits}.0`),
  BigInteger: (_, digits) => `BigInteger.valueOf(${digits})`,
  BigDecimal: (_, digits) => `new BigDecimal("${digits}")`,
  OffsetDateTime: (code) => `OffsetDateTime.parse(${code})`,
  LocalDate: (code) => `LocalDate.parse(${code})`,
  UUID: (code) => `UUID.fromString(${code})`,
  Base64Bytes: (code) => `Base64Bytes.parse(${code})`,
  UploadSource: () => 'UploadSource.of(Path.of("file"))',
};

/** Writes a sample value as Java. It gives nothing for a value that only the user can write. */
export function sampleCode(
  context: Context,
  models: Map<string, ModelView>,
  use: TypeUse,
  sample: Sample,
): string | undefined {
  const { types, layout } = context;
  const write = (own: TypeUse, value: Sample): string | undefined =>
    sampleCode(context, models, own, value);
  const [type, simple] = [types.target(use), plain(types.of(use))];
  const name = AMBIGUOUS.has(simple) ? `${layout.packages.models}.${simple}` : simple;
  if (type.kind === 'mapped') return undefined;
  if (type.kind === 'alias')
    return whole([write(type.type, sample)], ([value]) => `new ${name}(${value})`);
  if (types.isAny(use))
    return `ApiJson.tree(${'value' in sample && sample.value !== null ? literal(sample.value) : 'null'})`;
  const view = 'origin' in type ? models.get(type.id) : undefined;
  switch (sample.kind) {
    case 'literal':
    case 'scalar': {
      const code = literal(sample.value ?? '');
      return (sample.kind === 'scalar' && SCALARS[name]?.(code, String(sample.value))) || code;
    }
    case 'map':
      return 'Map.of()';
    case 'list': {
      const items = sample.items.map((own) => write(types.itemOf(use) ?? { kind: 'any' }, own));
      return whole(items, (all) => `List.of(${all.join(', ')})`);
    }
    case 'member':
      return `${name}.${view?.members?.[0]?.identifier}`;
    case 'variant': {
      const variant = variantsOf(context, sample.type).find(
        ({ type: own }) => own === sample.variant.type,
      );
      const value = variant && write(variant.type, sample.sample);
      return value && variant.factory ? `${name}.${variant.factory}(${value})` : value;
    }
    case 'object': {
      const fields = sample.fields.flatMap(({ property, sample: own }) => {
        const field = view?.fields[sample.type.properties.indexOf(property)];
        return !field || field.isPreset ? [] : { field, value: write(property.type, own) };
      });
      return built(
        name,
        fields.map(({ field, value }) => [field.identifier, value]),
      );
    }
  }
}

/** A builder's chain. */
export function built(name: string, fields: [string, string | undefined][]): string | undefined {
  return whole(
    fields.map(([, value]) => value),
    (values) => {
      const calls = fields.map(([method], at) => ({ method, args: values.slice(at, at + 1) }));
      return chain(`${name}.builder()`, [...calls, { method: 'build', args: [] }]);
    },
  );
}

export function whole(
  parts: (string | undefined)[],
  join: (all: string[]) => string,
): string | undefined {
  return parts.every((part) => part !== undefined) ? join(parts) : undefined;
}
