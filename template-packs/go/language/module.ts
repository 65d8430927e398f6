import {
  type ApiInfo,
  type Merged,
  packageStem,
  SdkpressError,
  semanticVersion,
} from 'sdkpress/pack';
import type { Options } from './context.js';

const KEYWORDS =
  'break case chan const continue default defer else fallthrough for func go goto if import interface map package range return select struct switch type var';
const MODULE_PATH = /^\w[\w.~-]*(\/\w[\w.~-]*)*$/;
const OLDEST_MINOR = 23;

export interface ModuleView {
  /** The module's path. */
  path: string;
  /** Whether the path starts with a host, as `go get` needs. */
  isHosted: boolean;
  version: string;
  /** The oldest Go that builds it. */
  go: string;
}

export function checkOptions(options: Options, runtimeNames: Set<string>): void {
  const check = (key: keyof Options, holds: boolean, wanted: string, example: string): void => {
    if (holds) return;
    const message = `The option "${key}" must be ${wanted}, not ${JSON.stringify(options[key])}.`;
    throw new SdkpressError({ code: 'invalid-option', message, fix: `Try ${example}.` });
  };
  const { namespace, clientName, packageName = 'a' } = options;
  const isPackage =
    /^[a-z]\w*$/.test(namespace) &&
    !namespace.endsWith('_test') &&
    !`${KEYWORDS} main init`.split(' ').includes(namespace);
  check('namespace', isPackage, 'the name of a Go package that can be imported', 'petstore');
  const isType = /^[A-Z]\w*$/.test(clientName) && !runtimeNames.has(clientName);
  check('clientName', isType, 'an exported name that the SDK does not use', 'PetstoreClient');
  check('packageName', MODULE_PATH.test(packageName), 'a module path', 'example.com/petstore');
}

export function moduleView(api: ApiInfo, options: Options): ModuleView {
  const hosted = options.repository?.replace(/^[\w+]+:\/\/([^/@]*@)?|(\.git)?\/*$/g, '') ?? '';
  const title =
    packageStem(api.title.replace(/[^ -~]/g, ' '), options.packageNaming).slice(0, 60) || 'api';
  const path = options.packageName ?? (MODULE_PATH.test(hosted) ? hosted : `${title}-sdk`);
  return {
    path,
    isHosted: /^[^/]*\./.test(path),
    version: options.packageVersion ?? semanticVersion(api.version),
    go: `1.${OLDEST_MINOR}`,
  };
}

/** The SDK needs nothing of go.mod but a recent enough language. */
export function mergeGoMod(existing: string): Merged {
  const [line, minor] = /^go[ \t]+1\.(\d+)\S*/m.exec(existing) ?? [];
  const wanted = `go 1.${OLDEST_MINOR}`;
  if (line === undefined) return { content: existing, advice: `Add the line "${wanted}".` };
  return { content: Number(minor) < OLDEST_MINOR ? existing.replace(line, wanted) : existing };
}
