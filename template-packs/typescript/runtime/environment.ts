import { basicAuth } from './auth.js';
import type { Environment } from './core.js';
import { own, type Table } from './values.js';

/** Fills in what the options leave out. An empty variable counts as unset. */
export const readEnvironment: Environment['read'] = ({ env, schemes }, options) => {
  const variables = (globalThis as { process?: { env?: Table<string> } }).process?.env;
  const read = (name: string | undefined) => (name && variables?.[name]) || undefined;
  const auth: Record<string, unknown> = { ...options.auth };
  for (const [name, variable] of Object.entries(env?.auth ?? {})) {
    const scheme = own(schemes, name);
    const suffixes = ['USERNAME', 'PASSWORD', 'CLIENT_ID', 'CLIENT_SECRET'];
    const [username, password, clientId, clientSecret] = suffixes.map((suffix) =>
      read(`${variable}_${suffix}`),
    );
    const grant = scheme?.tokenUrl && clientId && clientSecret && { clientId, clientSecret };
    const found =
      scheme?.type === basicAuth ? username && { username, password } : (read(variable) ?? grant);
    if (found) auth[name] ??= found;
  }
  const baseUrl = options.baseUrl ?? (options.server ? undefined : read(env?.baseUrl));
  return { ...options, auth, baseUrl };
};
