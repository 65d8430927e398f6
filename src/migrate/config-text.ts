import { dump } from 'js-yaml';
import { NEWEST_EDITION } from '../editions.js';
import type { Vendor } from './find.js';
import type { Migration } from './migration.js';

export interface Places {
  input: string;
  overlays: string[];
  outputOf(pack: string): string;
}

/** The config. Each section has a comment, and each name one line. */
export function configText(migration: Migration, vendor: Vendor, places: Places): string {
  const { operations, types, pagination, env } = migration;
  const targets = migration.targets.map(({ pack, options, filter }) => ({
    pack,
    output: places.outputOf(pack),
    options: { ...options, ...migration.options, env: filled(env) },
    filter,
  }));
  const naming = filled({ operations: filled(operations), types: filled(types) });
  return [
    section(`Moved in from ${vendor}. Run \`sdkpress generate\` to make the SDKs.`, {
      edition: NEWEST_EDITION,
      input: places.input,
    }),
    section(
      'Changes to the spec, which itself stays as it is.',
      { overlays: filled(places.overlays) },
      1,
    ),
    section('One for each SDK. `arguments: flat` keeps the shape of calls.', { targets }),
    section(
      'The names that your users call. Name a new endpoint here, or leave it to sdkpress.',
      { naming },
      3,
    ),
    section(
      'The lists whose paging is not found by itself, or is turned off.',
      { pagination: filled(pagination) },
      2,
    ),
  ]
    .filter(Boolean)
    .join('\n');
}

function filled<T extends object>(value: T): T | undefined {
  return Object.values(value).some((own) => own !== undefined) ? value : undefined;
}

function section(comment: string, settings: object, flowLevel = -1): string {
  if (!filled(settings)) return '';
  // What the vendor's config said is meant as it stands, and not as a variable.
  const literal = JSON.stringify(settings, (_, value) =>
    typeof value === 'string' ? value.replace(/\$(?=\{[A-Za-z_]\w*[}:])/g, '$$$$') : value,
  );
  return `# ${comment}\n${dump(JSON.parse(literal), { lineWidth: -1, flowLevel })}`;
}
