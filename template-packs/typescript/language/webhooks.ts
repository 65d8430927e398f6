import { planContent, type UnionType, type Webhook, type WebhookPlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { typeExpression } from './expressions.js';
import type { Shapes } from './shapes.js';
import { expression, propertyKey } from './syntax.js';

export interface WebhookView extends Webhook {
  /** Its key in `WebhookPayloads`. */
  identifier: string;
  /** Its payload's type. */
  expression: string;
  /** Its payload's shape, if it needs one. */
  shape?: string;
  doc: string[];
}

export function webhookView(context: Context, shapes: Shapes, webhook: Webhook): WebhookView {
  const content = webhook.body?.contents[0];
  const isBytes = content && planContent(content).kind === 'bytes';
  const shape = content && shapes.of(content.type, 'strict');
  return {
    ...webhook,
    identifier: propertyKey(webhook.name),
    expression: !content ? 'undefined' : isBytes ? 'Blob' : typeExpression(context, content.type),
    shape: shape === undefined ? undefined : expression(shape, 2, webhook.name.length + 4),
    doc: docOf(context, webhook),
  };
}

/** `verifyWebhook`. */
export interface VerifierView {
  identifier: string;
  /** The runtime's name for how deliveries are signed. */
  scheme: string;
  /** The type of an event, and its shape if it needs one. */
  expression: string;
  shape?: string;
  /** Where that type is a union of the payloads: their types. */
  payloads: string[];
}

/** What the SDK has beside the spec's own names, with the option `webhooks`. */
export const VERIFIER_NAMES = `verifyWebhook verifiedBody verifiedEventOf standardSignatures
  githubSignatures stripeSignatures WebhookHeaders WebhookOptions WebhookSignatureError`.split(
  /\s+/,
);

/** `union` is the event's type if that is made of the payloads. It is declared with the function. */
export function verifierView(
  context: Context,
  shapes: Shapes,
  { scheme, event }: WebhookPlan,
  union: UnionType | undefined,
): VerifierView {
  const shape = shapes.of(event, 'success');
  return {
    identifier: 'verifyWebhook',
    scheme: `${scheme}Signatures`,
    expression: union ? context.names.type(union.id) : typeExpression(context, event),
    shape: shape === undefined ? undefined : expression(shape, 2, 40),
    payloads: union?.variants.map(({ type }) => typeExpression(context, type)) ?? [],
  };
}
