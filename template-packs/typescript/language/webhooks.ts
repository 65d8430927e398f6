import { planContent, type Webhook } from 'sdkpress/pack';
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
