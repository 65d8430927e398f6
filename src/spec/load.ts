import type { Diagnostic } from '../diagnostics.js';
import { isObject, type JsonObject } from '../json.js';
import { bundle } from './bundle/bundle.js';
import { Sources } from './bundle/sources.js';
import { locateThrough, locator, type Origin, originOf, placesIn } from './locate.js';
import { type Input, readInput } from './read/input.js';
import type { Spec, SpecInput } from './spec.js';
import { upgradeSwagger } from './upgrade/document.js';
import { checkVersion, isSwagger, withVersion } from './version.js';

export interface LoadOptions {
  /** The project's folder. Relative paths start here, and a local spec may refer to its files. */
  baseDir: string;
  /** Other folders, files and URL prefixes that references may lead to. */
  allowRefs?: string[];
  /** In place of the version that the spec declares. */
  specVersion?: string;
}

export async function loadSpec(input: SpecInput, options: LoadOptions): Promise<Spec> {
  return upgradeSpec(await bundleSpec(await readInput(input, options.baseDir), options));
}

/** The first step: the spec as one document, still in its own version. */
export async function bundleSpec(input: Input, options: LoadOptions): Promise<Spec> {
  const { specVersion } = options;
  const root =
    specVersion === undefined
      ? input
      : { ...input, source: withVersion(input.source, specVersion) };
  const rootDocument = checkVersion(root.source);
  const sources = new Sources(root, options.baseDir, options.allowRefs ?? []);
  const { document, origins, brokenRefs, warnings } = await bundle(rootDocument, sources);
  const texts = sources.all().flatMap((source) => source.parsed ?? []);
  return {
    document,
    files: sources.files(),
    diagnostics: [
      ...texts.flatMap((parsed) => parsed.warnings),
      ...warnings,
      ...mendInfoVersion(document, originOf('#/info/version', root.source, origins)),
    ],
    brokenRefs,
    size: texts.reduce((sum, parsed) => sum + parsed.text.length, 0),
    lacksVendorKeys: !sources.all().some((source) => source.hasVendorKeys),
    locate: locator(root.source, origins),
  };
}

/** The second step: the layout of OpenAPI 3. */
export function upgradeSpec(spec: Spec): Spec {
  if (!isSwagger(spec.document)) return spec;
  const { document, moves, warnings } = upgradeSwagger(spec.document);
  return {
    ...spec,
    document,
    diagnostics: [...spec.diagnostics, ...spec.locate(warnings, { lines: true })],
    locate: locateThrough(moves, spec.locate),
    original: { document: spec.document, locate: spec.locate },
  };
}

/** An unquoted `1.10` is the number 1.1, so the text has to say what was meant. */
function mendInfoVersion({ info }: JsonObject, { source, pointer }: Origin): Diagnostic[] {
  if (!isObject(info) || typeof info.version !== 'number') return [];
  const { scalar = String(info.version), ...position } = placesIn(source, [pointer])[0] ?? {};
  info.version = scalar;
  return [
    {
      severity: 'warning',
      code: 'numeric-version',
      message: `info.version is a number, not a string. It is read as "${scalar}".`,
      fix: `Put it in quotes: "${scalar}".`,
      pointer,
      file: source.name,
      ...position,
    },
  ];
}
