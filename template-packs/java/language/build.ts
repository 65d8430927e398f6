import { type ApiInfo, oneLine, packageStem, SdkpressError, semanticVersion } from 'sdkpress/pack';
import type { Options } from './context.js';
import { KEYWORDS, TAKEN_TYPES } from './reserved.js';

const VERSIONS = { jackson: '2.23.0', jspecify: '1.0.1' };
const COORDINATE = /^\w[\w.+-]*$/;

export interface PackageView {
  group: string;
  name: string;
  version: string;
  /** @specText */
  description: string;
  repository?: string;
  dependencies: { group: string; artifact: string; version: string }[];
}

/** The option, with the API's name in place of `{title}`. */
export function namespaceOf({ title }: ApiInfo, options: Options): string {
  const word = packageStem(title, 'brand')
    .replace(/[^a-z\d]/g, '')
    .slice(0, 50);
  const usual = options.package ? 'sdk.{title}' : 'sdk';
  const namespace = (options.namespace ?? usual).replaceAll(
    '{title}',
    isName(word) ? word : `api${word}`,
  );
  if (!namespace.split('.').every(isName) || /^java(\.|$)/.test(namespace))
    refuse('namespace', 'a Java package', namespace, 'Set it to one such as com.example.petstore.');
  return namespace;
}

export function checkOptions(options: Options): void {
  const { clientName, dependencyVersions = {} } = options;
  if (!/^[A-Z][A-Za-z\d]*$/.test(clientName) || TAKEN_TYPES.includes(clientName))
    refuse('clientName', 'a free name for a class', clientName, 'Try PetstoreClient.');
  for (const key of ['group', 'packageName', 'packageVersion'] as const) {
    if (!COORDINATE.test(options[key] ?? 'unset'))
      refuse(
        key,
        'part of a Maven coordinate',
        options[key],
        'Use letters, digits, dots and dashes.',
      );
  }
  for (const [key, version] of Object.entries(dependencyVersions)) {
    if (!Object.hasOwn(VERSIONS, key) || typeof version !== 'string' || !COORDINATE.test(version))
      refuse(
        'dependencyVersions',
        'versions in quotes, for jackson or jspecify',
        { [key]: version },
        'Try { jackson: "2.18.2" }.',
      );
  }
}

export function packageView(
  { title, version }: ApiInfo,
  options: Options,
  namespace: string,
): PackageView {
  const versions = { ...VERSIONS, ...options.dependencyVersions };
  const stem = packageStem(title, options.packageNaming)
    .replace(/[^a-z\d-]/g, '')
    .slice(0, 50)
    .replace(/^-+|-+$/g, '');
  return {
    group: options.group ?? namespace,
    name: options.packageName ?? `${stem || 'api'}-sdk`,
    version: options.packageVersion ?? semanticVersion(version),
    description: `Java ${options.client ? 'client' : 'models'} for ${oneLine(title)}`,
    repository: options.repository,
    dependencies: [
      {
        group: 'com.fasterxml.jackson.core',
        artifact: 'jackson-databind',
        version: versions.jackson,
      },
      { group: 'org.jspecify', artifact: 'jspecify', version: versions.jspecify },
    ],
  };
}

function isName(word: string): boolean {
  return /^[a-z_]\w*$/i.test(word) && !KEYWORDS.has(word);
}

function refuse(key: string, wanted: string, given: unknown, fix: string): never {
  const message = `The option "${key}" must be ${wanted}, not ${JSON.stringify(given)}.`;
  throw new SdkpressError({ code: 'invalid-option', message, fix });
}
