import type { WebhookPlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import type { SourceFile } from './layout.js';

/** `verifyWebhook`, and its file. */
export interface VerifierView extends SourceFile {
  scheme: WebhookPlan['scheme'];
  /** Whether the scheme signs a time stamp. */
  hasTime: boolean;
  /** The class that it throws for a delivery that cannot be trusted. */
  exception: string;
  /** The type of an event, and what decodes it. */
  expression: string;
  serializer: string;
}

export function verifierView(
  { names, layout, types }: Context,
  { scheme, event }: WebhookPlan,
): VerifierView {
  return {
    ...layout.place('client', 'Webhooks'),
    scheme,
    hasTime: scheme !== 'github',
    exception: names.claim('WebhookSignatureException'),
    expression: types.nonNull(event),
    serializer: types.nonNullSerializer(event),
  };
}
