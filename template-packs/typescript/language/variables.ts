import { constantCase, NameScope, packageStem, type ViewModel } from 'sdkpress/pack';
import type { Options } from './context.js';

export interface CredentialVariable {
  /** @specText */
  scheme: string;
  /** The kind of its security scheme. */
  kind: string;
  /** Basic and OAuth schemes add a suffix to it, such as `_PASSWORD`. */
  variable: string;
}

/** For a program, which must read the environment: as `env` says, or else after the API's title. */
export function credentialVariables(
  { api, securitySchemes }: ViewModel,
  { env }: Options,
): CredentialVariable[] {
  const prefix =
    typeof env === 'string'
      ? env.replace(/_+$/, '')
      : constantCase(packageStem(api.title, 'brand')) || 'API';
  const names = new NameScope({ separator: '_' });
  return securitySchemes
    .filter(({ kind }) => kind !== 'mutualTls')
    .map(({ name, kind }) => {
      const given = typeof env === 'object' && Object.hasOwn(env, name) ? env[name] : undefined;
      const usual = `${prefix}_${constantCase(name)}`.replace(/\W/g, '').replace(/^(?=\d)/, '_');
      return { scheme: name, kind, variable: given ?? names.claim(usual) };
    });
}
