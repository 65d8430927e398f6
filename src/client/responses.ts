import { isStreamFormat } from '../model/media.js';
import type { Content, Operation, Response } from '../model/operation-model.js';
import type { TypeIndex } from '../model/uses.js';
import { acceptsNull, planContent, planRaw } from './contents.js';
import type { ContentPlan, Outcome, ResponsePlan } from './plan-model.js';
import type { ClientPolicy } from './policy.js';
import { planReply } from './replies.js';
import { covers } from './statuses.js';

export function planResponses(
  { responses, stream }: Operation,
  index: TypeIndex,
  policy: ClientPolicy,
): ResponsePlan[] {
  const alone = stream && !stream.sibling && !policy.successesBesideStream ? stream : undefined;
  const known = responses.filter(
    ({ success, status }) => !success || !alone || status === alone.status,
  );
  const fallback =
    known.find(({ status }) => status === '2XX') ?? known.find(({ success }) => success);
  const mayBeEmpty = known.some(({ success, content }) => success && !content);
  const plans = known.map((response): ResponsePlan => {
    const { status, success } = response;
    const body = success
      ? successBody(response, index, policy)
      : failureBody(response.content, policy);
    return {
      response,
      status,
      code: Number(status) || undefined,
      success,
      body,
      whenEmpty: success && body ? emptyValue(body, mayBeEmpty, index) : undefined,
      requiredKeys: !success && body ? requiredKeys(body, index) : [],
      isFallback: response === fallback,
      matters: true,
    };
  });
  const typed = plans.filter(({ success, body }) => !success && body);
  for (const plan of plans) {
    if (!plan.success) plan.matters = typed.some(({ status }) => covers(status, plan.status));
  }
  return plans;
}

function successBody(
  response: Response,
  index: TypeIndex,
  policy: ClientPolicy,
): ContentPlan | undefined {
  const { content } = response;
  if (!content) return undefined;
  const isDownload = isStreamFormat(content.format) && policy.mixedStreams === 'download';
  return isDownload ? planRaw(content, 'binary') : planReply(content, response, index);
}

function failureBody(content: Content | undefined, policy: ClientPolicy): ContentPlan | undefined {
  if (!content) return undefined;
  if (content.format === 'json' || content.format === 'text') return planContent(content);
  if (!policy.rawFailures) return undefined;
  // An error is read whole, so one that the spec calls a stream is text.
  return isStreamFormat(content.format) ? planRaw(content, 'text') : planContent(content);
}

function emptyValue(
  { kind, type }: ContentPlan,
  mayBeEmpty: boolean,
  index: TypeIndex,
): ResponsePlan['whenEmpty'] {
  if (kind !== 'value') return undefined;
  return acceptsNull(type, index) ? 'null' : mayBeEmpty ? 'absent' : undefined;
}

/** Gateways answer with JSON of their own, which must not pass for the documented error. */
function requiredKeys({ type }: ContentPlan, index: TypeIndex): string[] {
  const resolved = index.resolve(type);
  if (resolved.kind !== 'object') return [];
  return resolved.properties.flatMap(({ name, required, relaxed }) =>
    required || relaxed ? name : [],
  );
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
