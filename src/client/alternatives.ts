import { essence, isStreamFormat } from '../model/media.js';
import type { Content, Operation } from '../model/operation-model.js';
import type { TypeIndex } from '../model/uses.js';
import { pascalCase } from '../names/casing.js';
import { NameScope } from '../names/name-scope.js';
import type { AlternativePlan } from './plan-model.js';
import { isSameValue, offersOf, planReply } from './replies.js';

/** The media types, besides the plain method's and the stream, that are worth asking for. */
export function planAlternatives({ responses }: Operation, index: TypeIndex): AlternativePlan[] {
  const successes = responses.filter(
    ({ success, alternatives }) => success && alternatives.length > 0,
  );
  if (successes.length === 0) return [];
  const usual = successes.flatMap(({ content }) => content ?? []);
  const taken = [...usual];
  const suffixes = new NameScope({ ignoreCase: true });
  return successes.flatMap((response) =>
    response.alternatives.flatMap((content) => {
      const isNew = !taken.some((other) => repeats(content, other));
      if (!isNew || isStreamFormat(content.format) || isNoise(content, offersOf(response)))
        return [];
      taken.push(content);
      const suffix = suffixes.claim(`As${wordOf(content, usual)}`);
      return { suffix, body: planReply(content, response, index) };
    }),
  );
}

/** `text/json` repeats `application/json`, and `text/xml` repeats `application/xml`. */
function repeats(content: Content, other: Content): boolean {
  if (content.mediaType === other.mediaType) return true;
  if (!isSameValue(content, other)) return false;
  return content.format === 'json' || shortName(content) === shortName(other);
}

/** A range adds nothing to ask for, and ASP.NET lists `text/plain` beside all of its JSON. */
function isNoise({ mediaType }: Content, offers: Content[]): boolean {
  const name = essence(mediaType);
  if (name === 'text/plain')
    return offers.some((offer) => essence(offer.mediaType) === 'text/json');
  return name === '*/*' || name === 'application/*';
}

const SHORT_NAMES: [RegExp, string][] = [
  [/^text\/(plain|\*)$/, 'text'],
  [/\/octet-stream$/, 'bytes'],
  [/spreadsheetml\.sheet$/, 'xlsx'],
  [/wordprocessingml\.document$/, 'docx'],
  [/presentationml\.presentation$/, 'pptx'],
  [/^application\/vnd\.ms-excel$/, 'xls'],
];

/** The part of a media type that people call it by: `pdf`, or `star` for `vnd.github.star+json`. */
function shortName({ mediaType }: Content): string {
  const name = essence(mediaType);
  const known = SHORT_NAMES.find(([pattern]) => pattern.test(name));
  if (known) return known[1];
  const [top = '', subtype = ''] = name.split('/');
  if (subtype.includes('*')) return top;
  return subtype.replace(/\+.*|^x-/g, '').replace(/^vnd\.(.*\.)?/, '') || top;
}

/** Media types that differ only in their parameters, such as a version, are named by those. */
function wordOf(content: Content, usual: Content[]): string {
  const { mediaType } = content;
  const parameters = mediaType.split(';').filter((part, at) => at > 0 && !/charset=/i.test(part));
  const isRepeated = usual.some((other) => essence(other.mediaType) === essence(mediaType));
  const words = [
    ...(isRepeated && parameters.length > 0 ? [] : [shortName(content)]),
    ...parameters,
  ];
  return pascalCase(words.join(' ').replace(/[^a-z\d]+/gi, ' ')).slice(0, 40) || 'Other';
}
