import { essence } from '../model/media.js';
import type { Content, Operation, Response, Stream } from '../model/operation-model.js';
import type { ResolvedType, TypeIndex } from '../model/uses.js';
import { planContent } from './contents.js';
import type { ContentPlan, StreamErrors } from './plan-model.js';

/** How one of a success's media types is read. */
export function planReply(content: Content, response: Response, index: TypeIndex): ContentPlan {
  const plan = planContent(content);
  if (plan.isSequence) plan.errors = streamErrors(content, index);
  else if (plan.codec === 'json' && mayBeText(index.resolve(content.type))) plan.acceptsText = true;
  if (response.alternatives.length > 0) plan.refuses = refusedBy(content, offersOf(response));
  return plan;
}

export function planStreamed(
  { responses }: Operation,
  { status, content, wrapped }: Stream,
  index: TypeIndex,
): ContentPlan {
  const response = responses.find((candidate) => candidate.status === status);
  if (response && !wrapped) return planReply(content, response, index);
  return { ...planContent(content), errors: { event: false, key: 'always' } };
}

export function offersOf({ content, alternatives }: Response): Content[] {
  return content ? [content, ...alternatives] : [];
}

/** Whether two media types give the caller the same thing. */
export function isSameValue(a: Content, b: Content): boolean {
  return a.format === b.format && JSON.stringify(a.type) === JSON.stringify(b.type);
}

/** FastAPI leaves a route's own response untyped, and Spring sends a string without quotes. */
function mayBeText(type: ResolvedType): boolean {
  if (type.kind === 'literal') return typeof type.value === 'string';
  return type.kind === 'enum' ? type.base === 'string' : ['any', 'string'].includes(type.kind);
}

/** A download takes whatever comes, and servers label all sorts of things as plain text. */
function refusedBy(content: Content, offers: Content[]): string[] {
  if (content.format === 'binary') return [];
  const isVague = ({ mediaType }: Content): boolean =>
    ['*/*', 'application/*', 'text/*', 'text/plain'].includes(essence(mediaType));
  const passes = (offer: Content): boolean =>
    offer.mediaType === content.mediaType ||
    isSameValue(offer, content) ||
    isVague(offer) ||
    (offer.format === 'text' && content.type.kind === 'any' && content.format === 'json');
  return offers.flatMap((offer) => (passes(offer) ? [] : offer.mediaType));
}

function streamErrors({ format, type, hasErrorEvent }: Content, index: TypeIndex): StreamErrors {
  const leaves = index.leaves(type);
  const properties = leaves.flatMap((leaf) => (leaf.kind === 'object' ? leaf.properties : []));
  const hasMember = properties.some(({ name }) => name === 'error');
  const hasVariant = properties.some(
    ({ name, type: use }) => /^(type|event)$/.test(name) && index.values(use)?.includes('error'),
  );
  const isOpen = leaves.some(({ kind }) => kind === 'any' || kind === 'map');
  const isDescribed = hasErrorEvent || hasMember || hasVariant;
  const isText = leaves.every(({ kind }) => kind === 'string');
  return {
    event: format === 'sse' && !isDescribed,
    key: hasMember || isText ? undefined : isOpen ? 'alone' : 'always',
  };
}
