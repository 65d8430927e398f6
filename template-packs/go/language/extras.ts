import type { NameScope, WebhookPlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { quote } from './syntax.js';

// These are claimed after all that the spec names, which so keeps its place.

/** The client's method and options that the first release lacked. */
export interface ExtrasView {
  request: string;
  withRawResponse: string;
  withRawJSON: string;
  withServer: string;
  withParameter: string;
  /** What the last two take, as literals. */
  servers: string[];
  parameters: string[];
}

/** `VerifyWebhook`. */
export interface VerifierView {
  identifier: string;
  /** Its sibling that takes a tolerance, where deliveries have a time stamp. */
  within?: string;
  /** The type of a refusal. */
  error: string;
  scheme: WebhookPlan['scheme'];
  /** The type of an event. */
  expression: string;
}

export function extrasView({ names, plan }: Context, clientMembers: NameScope): ExtrasView {
  const option = (name: string): string => names.claim(name, `${name}Option`);
  return {
    request: clientMembers.claim('Request', 'RequestUnlisted'),
    withRawResponse: option('WithRawResponse'),
    withRawJSON: option('WithRawJSON'),
    withServer: option('WithServer'),
    withParameter: option('WithParameter'),
    servers: plan.servers.map(({ name }) => quote(name)),
    parameters: plan.clientParameters.map(({ key }) => quote(key)),
  };
}

export function verifierView(
  { names, types }: Context,
  { scheme, event }: WebhookPlan,
): VerifierView {
  const identifier = names.claim('VerifyWebhook', 'VerifyWebhookDelivery');
  const kind = types.resolve(event)?.kind ?? 'object';
  return {
    identifier,
    within: scheme === 'github' ? undefined : names.claim(`${identifier}Within`),
    error: names.claim('WebhookSignatureError', 'WebhookRefusedError'),
    scheme,
    expression: (kind === 'object' || kind === 'union' ? '*' : '') + types.bare(event),
  };
}
