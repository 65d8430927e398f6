import {
  type ApiInfo,
  type Merged,
  oneLine,
  packageStem,
  semanticVersion,
  updateJvmBuild,
} from 'sdkpress/pack';
import { invalidOption } from './check-options.js';
import type { Options } from './context.js';
import { isPlainIdentifier } from './reserved.js';

const VERSIONS = {
  kotlin: '2.4.21',
  serialization: '1.13.0',
  coroutines: '1.11.0',
  okhttp: '5.5.1',
  okio: '3.18.1',
};

/** The one list that both build files are written from. */
const LIBRARIES = [
  {
    key: 'serialization',
    group: 'org.jetbrains.kotlinx',
    artifact: 'kotlinx-serialization-json',
    forModels: true,
  },
  {
    key: 'coroutines',
    group: 'org.jetbrains.kotlinx',
    artifact: 'kotlinx-coroutines-core',
    forModels: false,
  },
  { key: 'okhttp', group: 'com.squareup.okhttp3', artifact: 'okhttp', forModels: false },
  { key: 'okio', group: 'com.squareup.okio', artifact: 'okio', forModels: true },
] as const;

export interface Dependency {
  group: string;
  artifact: string;
  /** Maven does not read Gradle's metadata, so it needs the JVM's artifact by name. */
  mavenArtifact: string;
  version: string;
}

export interface PackageView {
  group: string;
  name: string;
  version: string;
  /** @specText */
  description: string;
  repository?: string;
  kotlinVersion: string;
  /** As the compiler spells it: `1.8` or `17`. */
  jvmTarget: string;
  dependencies: Dependency[];
}

/** The option `namespace`, with the API's name in place of `{title}`. */
export function namespaceOf({ title }: ApiInfo, { namespace }: Options): string {
  const word = packageStem(title, 'brand')
    .replace(/[^a-z\d]/g, '')
    .slice(0, 50);
  const isFit = isPlainIdentifier(word) && !/^(kotlin|java)$/.test(word);
  return namespace.replaceAll('{title}', isFit ? word : `api${word}`);
}

export function packageView({ title, version }: ApiInfo, options: Options): PackageView {
  const versions = { ...VERSIONS, ...checkVersions(options.dependencyVersions ?? {}) };
  const stem = packageStem(title, options.packageNaming)
    .replace(/[^a-z\d-]/g, '')
    .slice(0, 50)
    .replace(/^-+|-+$/g, '');
  return {
    group: options.group ?? options.namespace,
    name: options.packageName ?? `${stem || 'api'}-sdk`,
    version: options.packageVersion ?? semanticVersion(version),
    description: `Kotlin ${options.client ? 'client' : 'models'} for ${oneLine(title)}`,
    repository: options.repository,
    kotlinVersion: versions.kotlin,
    jvmTarget: options.jvmTarget === 8 ? '1.8' : String(options.jvmTarget),
    dependencies: LIBRARIES.filter(({ forModels }) => forModels || options.client).map(
      ({ key, group, artifact }) => ({
        group,
        artifact,
        mavenArtifact: `${artifact}-jvm`,
        version: versions[key],
      }),
    ),
  };
}

function checkVersions(given: Record<string, unknown>): Partial<typeof VERSIONS> {
  for (const [key, version] of Object.entries(given)) {
    if (Object.hasOwn(VERSIONS, key) && typeof version === 'string' && /^\w[\w.+-]*$/.test(version))
      continue;
    const wanted = `versions in quotes, for any of ${Object.keys(VERSIONS).join(', ')}`;
    throw invalidOption(
      'dependencyVersions',
      wanted,
      { [key]: version },
      'Try { okhttp: "5.3.0" }.',
    );
  }
  return given;
}

export function mergeBuildFile(existing: string, generated: string, path: string): Merged {
  const artifacts = LIBRARIES.map(({ artifact }) => artifact);
  return updateJvmBuild(existing, generated, path, artifacts);
}
