import { type Content, detailsOf, type Encoder } from './content.js';
import type { ApiShape, Codec } from './shape.js';
import { isObject, isPresent, percentEncode, presentEntries, type Table } from './values.js';

export interface ParameterRule {
  /** By default `simple` in paths and headers, and `form` elsewhere. */
  style?:
    | 'simple'
    | 'label'
    | 'matrix'
    | 'form'
    | 'cookie'
    | 'spaceDelimited'
    | 'pipeDelimited'
    | 'tabDelimited'
    | 'deepObject';
  /** By default true for `form` and `cookie`, and false for the other styles. */
  explode?: boolean;
  allowReserved?: boolean;
  /** In a path: whether its slashes stay, and whether it may be empty. */
  multiSegment?: boolean;
  allowsEmpty?: boolean;
  /** Writes the value in this format instead of a style. */
  content?: Content<Encoder>;
  shape?: ApiShape;
}

type Escape = (text: string) => string;

/** A value, with a key where it came from an exploded object. Both are escaped. */
type Piece = [key: string | undefined, value: string];

const DELIMITERS: Table<string> = { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' };

export const verbatim: Escape = (text) => text;

/** Under `allowReserved`, what would end the value or change its meaning is still encoded. */
export function escapeFor(rule: ParameterRule, unsafe = /[^:/?@!$'()*,;=]+/g): Escape {
  if (!rule.allowReserved) return percentEncode;
  return (text) => text.replace(unsafe, percentEncode).replace(/%25(?=[\da-f]{2})/gi, '%');
}

export function asText(value: unknown, codec: Codec): string {
  if (value instanceof Date) return value.toISOString();
  return isObject(value) || typeof value === 'symbol' ? codec.stringify(value) : String(value);
}

export function encodeAsText(value: unknown, content: Content<Encoder>, codec: Codec): string {
  const { format, shape, fields } = detailsOf(content);
  return String(format.encode(codec.toWire(value, shape), codec, fields).body);
}

/** The names and values that a query parameter, cookie or form field becomes. */
export function namedPairs(
  name: string,
  value: unknown,
  rule: ParameterRule,
  codec: Codec,
  encode: Escape,
): [string, string][] {
  const { style = 'form', explode = style === 'form' || style === 'cookie' } = rule;
  const nest = (key: string, inner: unknown): [string, string][] =>
    isCollection(inner)
      ? presentEntries(inner).flatMap(([part, item]) => nest(`${key}[${part}]`, item))
      : [[key, encode(asText(inner, codec))]];
  const encodeKey = encode === verbatim ? verbatim : percentEncode;

  if (style === 'deepObject' && !rule.content) {
    return nest(name, codec.toWire(value, rule.shape)).map(([key, text]) => [encodeKey(key), text]);
  }
  return expand(value, { ...rule, explode }, codec, encode).map(([key, text]) => [
    key ?? encodeKey(name),
    text,
  ]);
}

/** The text of a path parameter or a header. Undefined for an empty list or object. */
export function inlineValue(
  name: string,
  value: unknown,
  rule: ParameterRule,
  codec: Codec,
  encode: Escape,
): string | undefined {
  const pieces = expand(value, rule, codec, encode);
  if (!pieces.length) return undefined;
  if (rule.style === 'matrix') {
    return pieces.map(([key, text]) => `;${key ?? encode(name)}${text && `=${text}`}`).join('');
  }
  const texts = pieces.map(([key, text]) => (key === undefined ? text : `${key}=${text}`));
  return rule.style === 'label' ? `.${texts.join('.')}` : texts.join(',');
}

function expand(given: unknown, rule: ParameterRule, codec: Codec, encode: Escape): Piece[] {
  const value = rule.content
    ? encodeAsText(given, rule.content, codec)
    : codec.toWire(given, rule.shape);
  const write = (item: unknown) => encode(asText(item, codec));
  if (!isCollection(value)) return [[undefined, write(value)]];

  const isList = Array.isArray(value);
  const pieces = presentEntries(value).flatMap(([key, item]): Piece[] => {
    if (isList) return [[undefined, write(item)]];
    const items = rule.explode && Array.isArray(item) ? item.filter(isPresent) : [item];
    return items.map((each) => [encode(key), write(each)]);
  });
  if (rule.explode || !pieces.length) return pieces;
  const delimiter = DELIMITERS[rule.style ?? ''];
  const joined = pieces
    .flat()
    .filter(isPresent)
    .join(delimiter ? encode(delimiter) : ',');
  return [[undefined, joined]];
}

function isCollection(value: unknown): value is object {
  return isObject(value) && !(value instanceof Date);
}
