import type { SecurityScheme } from '../model/view-model.js';
import type { SampleCall, SampleCalls } from './samples.js';
import type { ServerPlan } from './servers.js';

/** What a README shows: a client, and the simplest calls that show each thing it does. */
export interface ExamplesPlan extends SampleCalls {
  /** A stand-in to pass as the base URL, where the API has no absolute one. */
  baseUrl?: string;
  /** All that the calls need between them, or else one to show how. */
  credentials: CredentialPlan[];
  /** The keys of `clientParameters`, which the client sets and so the calls leave out. */
  parameters: string[];
  /** A documented failure of `withError`, if one has an exact status. */
  errorStatus?: string;
}

export interface CredentialPlan {
  /** The scheme's name. */
  name: string;
  /** The simplest credential for it. */
  kind: 'basic' | 'apiKey' | 'clientCredentials' | 'token';
}

export function planExamples(
  calls: SampleCalls,
  schemes: SecurityScheme[],
  server: ServerPlan | undefined,
  parameters: string[],
): ExamplesPlan {
  const url = server?.defaultUrl ?? '';
  const asked = Object.values(calls).flatMap(
    (call: SampleCall | undefined) =>
      call?.operation.security.find((together) => together.length > 0) ?? [],
  );
  const needed = schemes.filter(({ name }) => asked.some(({ scheme }) => scheme === name));
  const failures = calls.withError?.operation.responses ?? [];
  return {
    ...calls,
    baseUrl: /^https?:\/\/\w/.test(url)
      ? undefined
      : `https://api.example.com${url.startsWith('/') ? url : ''}`,
    credentials: (asked.length > 0 ? needed : schemes.slice(0, 1)).map(planCredential),
    parameters,
    errorStatus: failures.find(({ status }) => /^[45]\d\d$/.test(status))?.status,
  };
}

function planCredential(scheme: SecurityScheme): CredentialPlan {
  const { name, kind } = scheme;
  if (kind === 'basic' || kind === 'apiKey') return { name, kind };
  const isMachine = kind === 'oauth2' && scheme.flows.includes('clientCredentials');
  return { name, kind: isMachine ? 'clientCredentials' : 'token' };
}
