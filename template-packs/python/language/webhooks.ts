import { imported, NameScope, type WebhookPlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { typeReference } from './descriptor.js';
import { typeExpression } from './expressions.js';
import { core } from './symbols.js';
import { call } from './syntax.js';

/** `verify_webhook`. */
export interface VerifierView {
  identifier: string;
  scheme: WebhookPlan['scheme'];
  /** The type of an event. */
  expression: string;
  /** What describes an event to the runtime, and the class that decodes it. */
  content: string;
  codec: string;
}

/** `functions` are the names that the package's root has from the spec. */
export function verifierView(
  context: Context,
  { scheme, event }: WebhookPlan,
  functions: string[],
): VerifierView {
  const scope = new NameScope({ reserved: functions, separator: '_' });
  return {
    identifier: scope.claim('verify_webhook', 'verify_webhook_'),
    scheme,
    expression: typeExpression(context, event, {}),
    content: call(core('Json'), [typeReference(context, event, 'success')]),
    codec: imported('PydanticCodec', '.runtime.modeling.codec'),
  };
}
