import type { ContentPlan, OperationPlan } from 'sdkpress/pack';
import type { Context } from './context.js';
import { alternatives, typeExpression } from './expressions.js';
import { runtimeType } from './names.js';

/** What the plain method resolves to. */
export function resultExpression(context: Context, { successes, envelope }: OperationPlan): string {
  const results = successes
    .filter(({ body }) => !(envelope && body))
    .flatMap(({ body }) => bodyAlternatives(context, body));
  for (const { type, required } of envelope ?? []) {
    results.unshift(...alternatives(context, type), ...(required ? [] : ['undefined']));
  }
  const value = results.includes('unknown') ? 'unknown' : [...new Set(results)].join(' | ');
  return value === 'undefined' ? 'void' : value;
}

export function bodyAlternatives(context: Context, body: ContentPlan | undefined): string[] {
  if (!body) return ['undefined'];
  if (body.kind === 'bytes') return [runtimeType('Download')];
  if (body.isSequence) return [`${runtimeType('ItemStream')}<${streamItem(context, body)}>`];
  return alternatives(context, body.type);
}

export function streamItem(context: Context, { kind, type }: ContentPlan): string {
  const item = typeExpression(context, type);
  return kind === 'events' ? `${runtimeType('ServerSentEvent')}<${item}>` : item;
}
