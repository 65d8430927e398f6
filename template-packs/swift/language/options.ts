import type { ClientOptions } from 'sdkpress/pack';
import { type JsonValue, SdkpressError } from 'sdkpress/pack';
import { isIdentifier, RESERVED_TYPES } from './reserved.js';

export interface Options extends ClientOptions {
  client: boolean;
  clientName: string;
  docs: boolean;
  protocolOnly: boolean;
  openImpl: boolean;
  protocolName: string;
  implName: string;
  layout: 'split' | 'flat';
  placement?: Record<string, JsonValue>;
  typeMappings?: JsonValue;
  package: boolean;
  namespace?: string;
  packageName?: string;
  packageVersion?: string;
  repository?: string;
  platforms: string[];
  toolsVersion: string;
}

export function invalidOption(name: string, problem: string, fix: string): SdkpressError {
  const message = `The option "${name}" ${problem}.`;
  return new SdkpressError({ code: 'invalid-option', message, fix });
}

export function checkOptions(options: Options): void {
  for (const key of ['clientName', 'namespace'] as const) {
    const name = options[key];
    if (name === undefined || (isIdentifier(name) && !RESERVED_TYPES.has(name))) continue;
    const fix = 'Use letters, digits and underscores, and no name that Swift or the SDK has.';
    throw invalidOption(key, `cannot be ${JSON.stringify(name)}`, fix);
  }
  for (const key of ['protocolName', 'implName'] as const) {
    const pattern = options[key];
    if (pattern.includes('{name}') && isIdentifier(pattern.replaceAll('{name}', 'Name'))) continue;
    throw invalidOption(key, 'must be a name with {name} in it', 'For example: {name}Service');
  }
  if (options.protocolName === options.implName) {
    throw invalidOption('implName', 'is the same as "protocolName"', 'Change one of the two.');
  }
  if (!/^(5\.(9|10)|[6-9]\.\d+)(\.\d+)?$/.test(options.toolsVersion)) {
    throw invalidOption('toolsVersion', 'must be 5.9 or later', 'For example: "6.0"');
  }
}
