import { remembering } from '../collections.js';
import { pascalCase } from '../names/casing.js';
import { spellSymbols } from '../names/symbols.js';
import { essence, formatOf, isStreamFormat, preference } from './media.js';
import type { SpecElement } from './spec-element.js';

/** Where a type stands, as the words of its name. Names are settled once all types are known. */
export interface Place {
  parent?: Place;
  /** What this place adds to its parent's name, in any casing. */
  word: string;
  /** The name that a type here was given. The places below build on it. */
  name?: string;
  /** Whether the word tells a variant from the others of its union. */
  isVariant?: boolean;
}

export function below(parent: Place, word: string): Place {
  return { parent, word, name: undefined, isVariant: false };
}

export function placeName(place: Place): string {
  if (place.name !== undefined) return place.name;
  const word = place.word && wordName(place.word);
  return place.parent ? placeName(place.parent) + word : word;
}

/** A property's name or an enum's value as part of a type's or a member's name. */
export const wordName = remembering((word) =>
  /^[a-z]+(?:_[a-z]+)*$/.test(word)
    ? word.split('_').map(capitalised).join('')
    : pascalCase(/^[A-Za-z][\w .-]*$/.test(word) ? word : spellSymbols(word)),
);

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

const COMPONENT_SUFFIXES = new Map([
  ['responses', 'Response'],
  ['requestBodies', 'Body'],
  ['parameters', 'Param'],
  ['headers', 'Header'],
]);

/** Finds the place of any element from the keys above it, so it is the same from every `$ref`. */
export class Places {
  readonly #known = new Map<string, Place>();

  /** Fixes the place of an operation or a declared schema. */
  set(element: SpecElement, place: Place): Place {
    this.#known.set(element.pointer, place);
    return place;
  }

  of(element: SpecElement): Place {
    return this.#known.get(element.pointer) ?? this.set(element, this.#derive(element));
  }

  #derive(element: SpecElement): Place {
    const { parent: holder, key } = element;
    const owner = holder?.parent;
    if (!holder || !owner) return { word: '' };
    if (owner.pointer === '#/components') {
      const suffix = COMPONENT_SUFFIXES.get(holder.key) ?? '';
      return { word: pascalCase(key).endsWith(suffix) ? key : pascalCase(key) + suffix };
    }
    const memberWord = wordOfMember(element, holder);
    if (memberWord !== undefined) return below(this.of(owner), memberWord);
    return below(this.of(holder), KEYWORD_WORDS.get(key) ?? key);
  }
}

const KEYWORD_WORDS = new Map([
  ['schema', ''],
  ['itemSchema', ''],
  ['contentSchema', ''],
  ['requestBody', 'Body'],
  ['items', 'Item'],
  ['additionalProperties', 'Value'],
]);

/** The word for a member of a keyword's map or list, such as one of `properties`. */
function wordOfMember(element: SpecElement, holder: SpecElement): string | undefined {
  switch (holder.key) {
    case 'properties':
    case 'headers':
      return element.key;
    case 'parameters':
      return element.text('name') ?? element.key;
    case 'allOf':
      return '';
    case 'oneOf':
    case 'anyOf':
      return `Variant${Number(element.key) + 1}`;
    case 'responses':
      return responseWord(element.key, Object.keys(holder.fields));
    case 'content':
      return mediaWord(element.key, Object.keys(holder.fields));
    default:
      return undefined;
  }
}

function responseWord(status: string, statuses: string[]): string {
  const main = statuses.filter((other) => other.startsWith('2')).sort()[0] ?? 'default';
  if (status === main) return 'Response';
  if (status === 'default') return 'Error';
  return `${status.toLowerCase()} ${status.startsWith('2') ? 'Response' : 'Error'}`;
}

function mediaWord(mediaType: string, mediaTypes: string[]): string {
  const format = formatOf(mediaType);
  if (isStreamFormat(format)) return format === 'sse' ? 'Event' : 'Item';
  if (mediaTypes.length === 1) return '';
  const [main] = mediaTypes.toSorted((a, b) => preference(a) - preference(b));
  if (mediaType === main) return '';
  return format === 'json' ? essence(mediaType).replace(/^.*\/(vnd\.)?|\+json$/g, '') : format;
}
