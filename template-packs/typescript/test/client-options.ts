import type { WireJob } from 'sdkpress/pack';

type ClientOptions = WireJob['cases'][number]['client'];
type Credential = ClientOptions['auth'][string];
type Extension = ClientOptions['extensions'][number];

import type { BaseClientOptions, Interceptor } from '../runtime/options.js';

function credentialOf(credential: Credential) {
  if (typeof credential === 'string' || !('callback' in credential)) return credential;
  return async () => credential.callback.shift();
}

export function clientOptions(
  { auth = {}, extensions = [], ...shared }: ClientOptions,
  log: string[],
): BaseClientOptions {
  const intercept = (interceptor: Interceptor) => ({ interceptors: [interceptor] });
  const available: Record<Extension, BaseClientOptions> = {
    requestInterceptor: intercept({
      request: ({ headers }) => headers.set('X-Intercepted', 'yes'),
    }),
    responseInterceptor: intercept({
      response: ({ status }) => void log.push(`intercepted ${status}`),
    }),
    logger: { logger: { debug: (line) => log.push(line) } },
    validator: {
      validateResponse(item) {
        if ((item as { id: string }).id === 'invalid') throw new Error('The validator says no.');
      },
    },
    transformer: {
      transformResponse(data) {
        const item = data as { name: string };
        return { ...item, name: item.name.toUpperCase() };
      },
    },
    transport: {
      fetch(url, init) {
        const headers = new Headers(init.headers);
        headers.set('X-Transport', 'custom');
        return fetch(url, { ...init, headers });
      },
    },
  };
  const credentials = Object.entries(auth).map(([scheme, one]) => [scheme, credentialOf(one)]);
  return Object.assign(
    { ...shared, auth: Object.fromEntries(credentials) },
    ...extensions.map((name) => available[name]),
  );
}
