import { detailsOf } from './content.js';
import type { Call } from './core.js';
import {
  encodeAsText,
  escapeFor,
  inlineValue,
  namedPairs,
  type ParameterRule,
} from './parameters.js';
import { baseUrlOf, joinUrl } from './url.js';
import { has, isObject, isPresent, own, percentEncode, presentEntries } from './values.js';

/** The URL that a call's arguments make, before any credential is added. */
export function requestUrl(call: Call, baseUrl = baseUrlOf(call)): string {
  const path = call.operation.path.replace(/{([^{}]+)}/g, (_, name) => pathValue(call, name));
  return joinUrl(baseUrl, path, queryOf(call));
}

function pathValue({ operation, args, codec }: Call, name: string): string {
  const rule = own(operation.parameters?.path, name) ?? {};
  const value = own(args.path, name);
  if (value === '' && rule.allowsEmpty) return '';
  const escapeSegment = escapeFor(rule, /[^:/@!$&'()*+,;=]+/g);
  const encode = (text: string) =>
    rule.multiSegment ? text.split('/').map(escapeSegment).join('/') : escapeSegment(text);
  const text = isPresent(value) && value !== '' && inlineValue(name, value, rule, codec, encode);
  const isEmpty = !text || (!rule.allowsEmpty && !/[^/]/.test(text));
  // These would reach another resource than the one that was meant.
  if (isEmpty || /(^|\/)(\.|%2e){1,2}($|\/)/i.test(text) || /^\.\.?$/.test(value as string)) {
    throw new Error(`the path parameter "${name}" is missing, empty, "." or ".."`);
  }
  return text;
}

export function queryOf({ core, operation, args, options, codec }: Call): string[] {
  const { extraQuery = {} } = options;
  const { brackets } = core.api;
  const query = presentEntries({ ...args.query, ...extraQuery }).flatMap(([name, value]) => {
    const isNested = isObject(value) && !Array.isArray(value);
    const rule: ParameterRule = has(extraQuery, name)
      ? { style: isNested ? 'deepObject' : 'form' }
      : (own(operation.parameters?.query, name) ?? {});
    const pairs =
      brackets && !rule.content
        ? presentEntries(brackets({ [name]: codec.toWire(value, rule.shape) })).flatMap(
            ([key, inner]) => namedPairs(key, inner, {}, codec, escapeFor(rule)),
          )
        : namedPairs(name, value, rule, codec, escapeFor(rule));
    return pairs.map((pair) => pair.join('='));
  });
  if (operation.querystring && isPresent(args.querystring)) {
    const text = encodeAsText(args.querystring, operation.querystring, codec);
    const isForm = detailsOf(operation.querystring).format.mediaType.endsWith('urlencoded');
    query.push(isForm ? text : percentEncode(text));
  }
  return query;
}
