import { isStreamFormat } from '../model/media.js';
import type { Operation, Response } from '../model/operation-model.js';
import { planContent, planRaw } from './contents.js';
import type { ContentPlan, Outcome, ResponsePlan } from './plan-model.js';
import type { ClientPolicy } from './policy.js';
import { covers } from './statuses.js';

export function planResponses(
  { responses, stream }: Operation,
  policy: ClientPolicy,
): ResponsePlan[] {
  const alone = stream && !stream.sibling && !policy.successesBesideStream ? stream : undefined;
  const known = responses.filter(
    ({ success, status }) => !success || !alone || status === alone.status,
  );
  const fallback =
    known.find(({ status }) => status === '2XX') ?? known.find(({ success }) => success);
  const plans = known.map(
    (response): ResponsePlan => ({
      response,
      status: response.status,
      code: Number(response.status) || undefined,
      success: response.success,
      body: bodyOf(response, policy),
      isFallback: response === fallback,
      matters: true,
    }),
  );
  const typed = plans.filter(({ success, body }) => !success && body);
  for (const plan of plans) {
    if (!plan.success) plan.matters = typed.some(({ status }) => covers(status, plan.status));
  }
  return plans;
}

function bodyOf({ success, content }: Response, policy: ClientPolicy): ContentPlan | undefined {
  if (!content) return undefined;
  const streams = isStreamFormat(content.format);
  if (success) {
    const isDownload = streams && policy.mixedStreams === 'download';
    return isDownload ? planRaw(content, 'binary') : planContent(content);
  }
  if (content.format === 'json' || content.format === 'text') return planContent(content);
  if (!policy.rawFailures) return undefined;
  // An error is read whole, so one that the spec calls a stream is text.
  return streams ? planRaw(content, 'text') : planContent(content);
}

export function chooseOutcome(
  successes: ResponsePlan[],
  spell: (body: ContentPlan) => string,
): Outcome {
  const cases = successes.map((response) => ({
    response,
    expression: response.body && spell(response.body),
  }));
  const bodies = cases.flatMap(({ response: { body }, expression }) =>
    body && expression !== undefined ? { body, expression } : [],
  );
  const [first] = bodies;
  if (!first) return { kind: 'none', cases };
  if (bodies.some(({ expression }) => expression !== first.expression))
    return { kind: 'choice', cases, first };
  return { kind: bodies.length < cases.length ? 'optional' : 'one', cases, first };
}
