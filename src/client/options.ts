import { SdkpressError } from '../diagnostics.js';

/** The pack options that every client has alike. */
export interface ClientOptions {
  baseUrl?: string;
  unwrap?: string;
  userAgent?: string;
  env?: string | Record<string, string>;
  idempotencyHeader?: string;
  errorMessages?: boolean;
  strictAuth?: boolean;
  packageNaming?: 'words' | 'brand';
  arguments?: 'grouped' | 'flat';
  pathArguments?: 'all' | 'last' | 'none';
  queryStyle?: 'spec' | 'brackets';
  clientParameters?: string[];
  webhooks?: 'standard' | 'github' | 'stripe';
  package?: boolean;
  reference?: boolean;
  codeSamples?: boolean;
}

export function refuseOption(problem: string, fix: string): never {
  throw new SdkpressError({ code: 'invalid-option', message: `The option ${problem}.`, fix });
}
