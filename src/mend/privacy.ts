import { isObject, type JsonObject } from '../json.js';

const LONGEST_NAME = 64;
const LONGEST_WORD = 20;
const SHORT_WORDS = /^(a[nst]?|by|db|do|go|i[dfnpst]|m[ys]|no|o[fknrs]|to|u[pi]|v)$/i;
/** No record has this many fields. */
const MOST_FIELDS = 250;

/** Whether a key looks like an id, an address or a token, and not like the name of a field. */
export function looksLikeData(key: string): boolean {
  // OData's annotations have dots, which otherwise tell of a host, a file or a person.
  const name = key.replace(/^(\w*@odata\.|[@$#_]+)/, '');
  if (name.length > LONGEST_NAME || !/^\p{L}[\p{L}\p{M}\d_:-]*$/u.test(name)) return true;
  const numbers = name.match(/\d+/g) ?? [];
  return (
    numbers.length > 2 ||
    numbers.some(({ length }) => length > 3) ||
    /[_:-]\d{2,}$/.test(name) ||
    name.split(/[_:-]/).some(looksRandom)
  );
}

/** Names are made of words. Random text falls into scraps, or into runs that nobody can say. */
function looksRandom(piece: string): boolean {
  const words = piece.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu) ?? [];
  const numbers = piece.match(/\d+/g) ?? [];
  const scraps = words.filter(
    (word) => word.length < 3 || (/^[A-Z]?[a-z]+$/.test(word) && !/[aeiouy]/i.test(word)),
  );
  const odd = scraps.filter((word) => !SHORT_WORDS.test(word)).length + numbers.length;
  return (
    (odd >= 3 && piece.length >= 6) ||
    (numbers.length > 0 && /^[\da-f]{7,}$/i.test(piece)) ||
    words.some((word) => word.length > LONGEST_WORD || /[b-df-hj-np-tv-xz]{7}/i.test(word))
  );
}

/** Whether objects are maps, whose keys are the server's data. */
export function areMaps(objects: JsonObject[]): boolean {
  const keys = new Set(objects.flatMap(Object.keys));
  return keys.size > MOST_FIELDS || [...keys].some(looksLikeData) || objects.some(isKeyedByValue);
}

/** As in `{ ada: { login: 'ada' }, bo: { login: 'bo' } }`. */
function isKeyedByValue(object: JsonObject): boolean {
  const entries = Object.entries(object);
  return (
    entries.length > 1 &&
    entries.every(([key, value]) => isObject(value) && Object.values(value).includes(key))
  );
}

/** Whether a value is fit to be written down as one of an enum's. */
export function looksLikeConstant(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) < 100_000;
  if (typeof value !== 'string') return typeof value === 'boolean';
  const isToken = (piece: string): boolean => piece.length >= 8 && looksLikeData(`x${piece}`);
  return (
    value.length <= LONGEST_NAME &&
    !/\S@|:\/\/|\p{C}/u.test(value) &&
    !value.split(/[^\p{L}\d]+/u).some((piece) => !/^\d{8}$/.test(piece) && isToken(piece))
  );
}
