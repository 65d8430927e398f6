import { SdkpressError } from 'sdkpress/pack';
import type { Options } from './context.js';
import { isPlainIdentifier, TAKEN_TYPES } from './reserved.js';

export function invalidOption(key: string, wanted: string, given: unknown, fix: string) {
  const message = `The option "${key}" must be ${wanted}, not ${JSON.stringify(given)}.`;
  return new SdkpressError({ code: 'invalid-option', message, fix });
}

export function checkOptions(options: Options): void {
  const check = (
    key: keyof Options,
    holds: (text: string) => unknown,
    wanted: string,
    example: string,
  ): void => {
    const given = options[key];
    if (given !== undefined && !holds(String(given)))
      throw invalidOption(key, wanted, given, `Try ${example}.`);
  };
  const isPackage = (text: string): boolean =>
    text.split('.').every(isPlainIdentifier) && !/^(kotlin|java)(\.|$)/.test(text);
  const isClass = (text: string): boolean => /^[A-Z]\w*$/.test(text) && !TAKEN_TYPES.has(text);
  const isPattern = (text: string): boolean =>
    text.includes('{name}') && isClass(text.replaceAll('{name}', 'Pets'));
  const isCoordinate = (text: string): boolean => /^\w[\w.-]*$/.test(text);

  if (options.webhooks && !options.client) {
    const message = 'The option "webhooks" needs the runtime, which client: false leaves out.';
    throw new SdkpressError({ code: 'invalid-option', message, fix: 'Remove one of the two.' });
  }
  check('namespace', isPackage, 'a Kotlin package without keywords', 'com.example.petstore');
  check(
    'runtimePackage',
    isPackage,
    'a Kotlin package without keywords',
    'com.example.billing.runtime',
  );
  check('clientName', isClass, 'a class name that the SDK does not use', 'PetstoreClient');
  check('interfaceName', isPattern, 'a class name with {name} in it', '"{name}Service"');
  check('implName', isPattern, 'a class name with {name} in it', '"OkHttp{name}Api"');
  check(
    'implName',
    (text) => text !== options.interfaceName,
    'other than interfaceName',
    '"{name}ApiImpl"',
  );
  check('group', isCoordinate, 'a Maven group', 'com.example');
  check('packageName', isCoordinate, 'a Maven artifact id', 'petstore-sdk');
  check('packageVersion', (text) => /^\w[\w.+-]*$/.test(text), 'a Maven version', '1.0.0');
  check(
    'jvmTarget',
    (text) => /^\d+$/.test(text) && Number(text) >= 8,
    'a version of Java from 8 on',
    '17',
  );
}
