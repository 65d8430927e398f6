import { type ApiInfo, type Merged, packageStem, pascalCase, semanticVersion } from 'sdkpress/pack';
import { invalidOption, type Options } from './options.js';
import { RESERVED_TYPES } from './reserved.js';

export interface PackageView {
  /** @specText */
  name: string;
  /** The module that code imports. */
  namespace: string;
  version: string;
  platforms: string[];
}

const PLATFORM = /^(iOS|macOS|macCatalyst|tvOS|watchOS|visionOS) +(\d+)((?:\.\d+){0,2})$/;

export function packageView({ title, version }: ApiInfo, options: Options): PackageView {
  // What follows a dash or a bracket in a title is seldom part of the name.
  const [short = ''] = title.split(/ [-–|(]|:/);
  const isBrand = options.packageNaming === 'brand';
  const stem = isBrand ? brandOf(short) : moduleName(short).replace(/(API|Api|SDK)$/, '');
  const name = options.packageName ?? `${stem || 'API'}SDK`;
  const derived = isBrand && /^[A-Z]\w*$/.test(name) ? name : moduleName(name);
  const isFit = derived !== '' && !RESERVED_TYPES.has(derived) && derived !== options.clientName;
  return {
    name,
    namespace: options.namespace ?? (isFit ? derived : `${derived}SDK`),
    version: semanticVersion(options.packageVersion ?? version),
    platforms: options.platforms.map((platform) => {
      const [, system, major, minor] = PLATFORM.exec(platform) ?? [];
      if (system) return `.${system}("${major}${minor || '.0'}")`;
      throw invalidOption(
        'platforms',
        `cannot hold ${JSON.stringify(platform)}`,
        'Give a system and its version: [iOS 16, macOS 13.3]',
      );
    }),
  };
}

/** The words that name the product, with the capitals that the title gives them: `OpenAI`. */
function brandOf(title: string): string {
  const written = title.split(/[^A-Za-z\d]+/);
  const words = packageStem(title, 'brand')
    .split('-')
    .map((word) => written.find((own) => own.toLowerCase() === word) ?? word);
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/\W/g, '')
    .replace(/^[\d_]+/, '')
    .slice(0, 50);
}

function moduleName(text: string): string {
  return pascalCase(text)
    .replace(/\W/g, '')
    .replace(/^[\d_]+/, '')
    .slice(0, 50);
}

/** Package.swift has no version and the SDK has no dependency, so all of it stays the user's. */
export function mergeManifest(existing: string, generated: string): Merged {
  const [target, name = ''] = /\.target\(name: ("\w+")\)/.exec(generated) ?? [];
  const isMissing = target !== undefined && !existing.includes(name);
  return { content: existing, advice: isMissing ? `Add the SDK's target: ${target}` : undefined };
}
