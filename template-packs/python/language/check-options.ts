import { SdkpressError } from 'sdkpress/pack';
import type { Options } from './context.js';
import { TAKEN } from './exports.js';
import { isIdentifier } from './names.js';

export function checkOptions(options: Options): void {
  const refuse = (key: keyof Options, wanted: string, fix: string): never => {
    const message = `The option "${key}" must be ${wanted}, not "${options[key]}".`;
    throw new SdkpressError({ code: 'invalid-option', message, fix });
  };
  const { clientName, namespace, runtimePackage, packageName } = options;
  if (!/^[A-Z]/.test(clientName) || !isIdentifier(clientName) || TAKEN.includes(clientName)) {
    refuse('clientName', 'a class name that the SDK does not use', 'Try PetstoreClient.');
  }
  if (namespace !== undefined && !namespace.split('.').every(isIdentifier)) {
    refuse('namespace', 'a name that Python can import', 'Try petstore or acme.petstore.');
  }
  if (runtimePackage !== undefined && !runtimePackage.split('.').every(isIdentifier)) {
    refuse('runtimePackage', 'a name that Python can import', 'Try billing_sdk.runtime.');
  }
  if (packageName !== undefined && !/^[a-z\d]([\w.-]*[a-z\d])?$/i.test(packageName)) {
    refuse('packageName', 'a name that PyPI allows', 'Try petstore-sdk.');
  }
  if (options.client && !options.sync && !options.async) {
    throw new SdkpressError({
      code: 'invalid-option',
      message: 'The options "sync" and "async" are both off, which leaves no client.',
      fix: 'Turn one on, or set client: false for the models alone.',
    });
  }
}
