import { type Finding, SdkpressError } from '../../diagnostics.js';
import { isObject } from '../../json.js';
import type { NamedType, TypeUse } from '../../model/type-model.js';
import { requestUses, responseUses, usesOf, walkUse } from '../../model/uses.js';
import type { ViewModel } from '../../model/view-model.js';
import { suggest } from '../../nearest.js';

/** An existing type to use in place of a generated one. Its text is the user's own code. */
export type MappedType<Extra extends string = never> = {
  type: string;
  /** The module to import it from. */
  from?: string;
} & { [Key in Extra]?: string };

const TABLES = ['formats', 'schemas'];
const SHAPE = 'typeMappings: { formats: { decimal: { type: Decimal, from: MODULE } } }';

/** The `typeMappings` option, checked. `extraKeys` are what a language allows beside the two. */
export class TypeMappings<Extra extends string = never> {
  readonly formats: ReadonlyMap<string, MappedType<Extra>>;
  /** By the type's id. */
  readonly schemas: ReadonlyMap<string, MappedType<Extra>>;

  constructor(
    option: unknown,
    model: ViewModel,
    warn: (finding: Finding) => void,
    extraKeys: readonly Extra[] = [],
  ) {
    const tables = checkKeys(option ?? {}, 'typeMappings', TABLES);
    const read = (table: string): Map<string, MappedType<Extra>> =>
      new Map(
        Object.entries(checkKeys(tables[table] ?? {}, `typeMappings.${table}`)).map(
          ([key, entry]) => [key, readEntry(entry, `typeMappings.${table}.${key}`, extraKeys)],
        ),
      );
    this.formats = read('formats');
    this.schemas = read('schemas');
    if (this.formats.size > 0) warnOfUnused('format', this.formats, formatsIn(model), warn);
    const ids = new Set(
      this.schemas.size > 0 ? model.types.flatMap(({ id }) => [id, stemOf(id)]) : [],
    );
    warnOfUnused('schema', this.schemas, ids, warn);
  }

  /** The mapping for a string or number, by its format. */
  ofFormat(use: TypeUse): MappedType<Extra> | undefined {
    return this.formats.get(formatOf(use) ?? '');
  }

  /** The mapping for a named type. A request form without one of its own has its original's. */
  ofSchema({ id, inputOf = id }: NamedType): MappedType<Extra> | undefined {
    const { schemas } = this;
    if (schemas.size === 0) return undefined;
    return schemas.get(id) ?? schemas.get(inputOf) ?? schemas.get(stemOf(inputOf));
  }
}

/** FastAPI gives a model two schemas where its forms differ: `Owner-Input` and `Owner-Output`. */
function stemOf(id: string): string {
  return id.replace(/-(Input|Output)$/, '');
}

function formatOf(use: TypeUse): string | undefined {
  return use.kind === 'string' || use.kind === 'integer' || use.kind === 'number'
    ? use.format
    : undefined;
}

function formatsIn({ types, operations, webhooks }: ViewModel): Set<string> {
  const formats = new Set<string>();
  const uses = [
    ...types.flatMap(usesOf),
    ...[...operations, ...webhooks].flatMap(requestUses),
    ...operations.flatMap(responseUses),
  ];
  for (const use of uses) {
    walkUse(use, (inner) => {
      const format = formatOf(inner);
      if (format) formats.add(format);
    });
  }
  return formats;
}

function warnOfUnused(
  kind: string,
  table: ReadonlyMap<string, unknown>,
  known: Set<string>,
  warn: (finding: Finding) => void,
): void {
  for (const key of table.keys()) {
    if (known.has(key)) continue;
    const message = `The option "typeMappings" maps the ${kind} "${key}", which the API does not use.`;
    warn({ code: 'unused-type-mapping', message, fix: suggest(key, known) });
  }
}

function readEntry<Extra extends string>(
  given: unknown,
  place: string,
  extraKeys: readonly Extra[],
): MappedType<Extra> {
  const keys = ['type', 'from', ...extraKeys];
  const entry = checkKeys(typeof given === 'string' ? { type: given } : given, place, keys);
  for (const key of keys.filter((candidate) => candidate === 'type' || candidate in entry)) {
    const value = entry[key];
    if (typeof value === 'string' && /^[^\p{Cc}]+$/u.test(value)) continue;
    throw invalid(`${place}.${key} must be one line of text.`, `Write it like this: ${SHAPE}`);
  }
  return entry as MappedType<Extra>;
}

function checkKeys(value: unknown, place: string, known?: string[]): Record<string, unknown> {
  if (!isObject(value)) throw invalid(`${place} must be a map.`, `Write it like this: ${SHAPE}`);
  const unknown = known && Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw invalid(`${place} has no key "${unknown}".`, suggest(unknown, known ?? []));
  }
  return value;
}

function invalid(problem: string, fix: string): SdkpressError {
  return new SdkpressError({ code: 'invalid-option', message: `The option ${problem}`, fix });
}
