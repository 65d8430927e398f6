import {
  type ApiInfo,
  type Merged,
  oneLine,
  packageStem,
  SdkpressError,
  semanticVersion,
} from 'sdkpress/pack';
import type { Options } from './context.js';
import { raw, USED_BY_GROUPS } from './names.js';
import type { EntryView } from './syntax.js';

/** That of the newest crates that reqwest needs. */
const RUST_VERSION = '1.88';
const LONGEST_NAME = 64;

/** What the SDK's root exports, beside its client. */
export const EXPORTS = `Auth BoxError Call CallFuture CallInfo ClientBuilder DecodingError Download
  Error Event Events Failure HttpError Items Nullable OAuth2 Pages Response Token UnlistedCall
  Untyped Upload`.split(/\s+/);

const lean = (version: string, features: string) =>
  `{ version = "${version}", default-features = false, features = [${features}] }`;
const REQWEST = '"deflate", "gzip", "http2", "stream", "system-proxy"';

/** The SPDX identifiers that a crate registry is sure to know. */
const LICENSE = /^(MIT|ISC|Unlicense|Apache-2\.0|BSD-[23]-Clause|MPL-2\.0|CC0-1\.0)$/;

export interface CrateView {
  /** The package's name. */
  name: string;
  /** The same, as code imports it. */
  identifier: string;
  version: string;
  /**
   * One line on what it is.
   * @specText
   */
  description: string;
  /**
   * The API's licence, if it is a well-known one.
   * @specText
   */
  license?: string;
  /** The oldest Rust that builds it. */
  rustVersion: string;
  /** Each crate that it needs, with its value in Cargo.toml. */
  dependencies: EntryView[];
  /** What stands before the path of each source file. */
  folder: string;
  /** The name of its root's file. */
  rootFile: string;
  /** What its root exports from the runtime. */
  exports: string[];
}

export function checkOptions(options: Options): void {
  const check = (key: keyof Options, holds: boolean, wanted: string, example: string): void => {
    if (holds) return;
    const message = `The option "${key}" must be ${wanted}, not ${JSON.stringify(options[key])}.`;
    throw new SdkpressError({ code: 'invalid-option', message, fix: `Try ${example}.` });
  };
  const { clientName, packageName = 'a', packageVersion = '1.0.0' } = options;
  const isOurs = [...EXPORTS, ...USED_BY_GROUPS, 'WebhookError'].includes(clientName);
  check(
    'clientName',
    /^[A-Z][A-Za-z\d]*$/.test(clientName) && !isOurs,
    'the name of a type that the SDK does not use',
    'PetstoreClient',
  );
  check(
    'packageName',
    /^[a-z][a-z\d_-]{0,63}$/.test(packageName) && raw(packageName) === packageName,
    'the name of a crate',
    'petstore-sdk',
  );
  check(
    'packageVersion',
    /^\d+\.\d+\.\d+([-+][\w.+-]+)?$/.test(packageVersion),
    'a semantic version',
    '1.0.0',
  );
}

/** In a package, TLS is a feature of its own. */
export function dependenciesOf({
  package: isPackage,
  webhooks,
}: Pick<Options, 'package' | 'webhooks'>): EntryView[] {
  const all = {
    base64: '"0.23"',
    bytes: '"1"',
    chrono: lean('0.4.35', '"std"'),
    'futures-util': lean('0.3', '"std"'),
    hmac: webhooks && '"0.13"',
    'percent-encoding': '"2"',
    reqwest: lean('0.13', isPackage ? REQWEST : REQWEST.replace('"stream"', '"rustls", "stream"')),
    serde: '"1"',
    serde_json: '{ version = "1.0.131", features = ["float_roundtrip"] }',
    sha2: webhooks && '"0.11"',
    tokio: '{ version = "1", features = ["fs", "io-util", "rt", "time"] }',
    tracing: lean('0.1', '"std"'),
    uuid: '{ version = "1", features = ["v4"] }',
  };
  return Object.entries(all).flatMap(([key, code]) => (code ? { key, code } : []));
}

export function crateView(api: ApiInfo, options: Options): CrateView {
  const stem = packageStem(api.title.replace(/[^ -~]/g, ' '), options.packageNaming)
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^(?=\d)/, 'api-')
    .slice(0, LONGEST_NAME - '-sdk'.length)
    .replace(/^-|-$/g, '');
  const name = options.packageName ?? `${stem || 'api'}-sdk`;
  return {
    name,
    identifier: name.replaceAll('-', '_'),
    version: options.packageVersion ?? semanticVersion(api.version),
    description: `A client for ${oneLine(api.title) || 'the API'}`,
    license: LICENSE.test(api.license ?? '') ? api.license : undefined,
    rustVersion: RUST_VERSION,
    dependencies: dependenciesOf(options),
    folder: options.package ? 'src/' : '',
    rootFile: options.package ? 'lib.rs' : 'mod.rs',
    exports: EXPORTS,
  };
}

const VERSION = /^version *= *".*"/m;

/** A key with its value, which may be a list over several lines. */
const ENTRY = /^([\w-]+) *= *(?:\[[^\]]*\]|.*)/gm;

/** A table's header, and its text up to the next. */
function tablePattern(name: string): RegExp {
  return new RegExp(`^\\[${name}\\].*\\n(?:(?!\\[).*\\n?)*`, 'm');
}

/**
 * Cargo.toml is the user's. It gains the features and dependencies that it lacks, and its version
 * and the feature `full` follow the API.
 */
export function mergeManifest(existing: string, generated: string): Merged {
  const [version = ''] = VERSION.exec(generated) ?? [];
  let content = existing.replace(tablePattern('package'), (table) =>
    table.replace(VERSION, version),
  );
  for (const name of ['features', 'dependencies']) {
    const wanted = tablePattern(name).exec(generated)?.[0] ?? '';
    let table = tablePattern(name).exec(content)?.[0];
    if (table === undefined) {
      table = `[${name}]\n`;
      content = `${content.trimEnd()}\n\n${table}`;
    }
    let merged = table;
    for (const [entry, key] of wanted.matchAll(ENTRY)) {
      const own = [...merged.matchAll(ENTRY)].find(([, other]) => other === key)?.[0];
      const isElsewhere = content.includes(`[${name}.${key}]`) || merged.includes(`\n${key}.`);
      if (own === undefined && !isElsewhere)
        merged = merged.replace(/\s*$/, (end) => `\n${entry}${end || '\n'}`);
      else if (own && key === 'full') merged = merged.replace(own, () => entry);
    }
    content = content.replace(table, () => merged);
  }
  return { content };
}
