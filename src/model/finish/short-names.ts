import { groupBy, sortedBy, unique } from '../../collections.js';
import { looseName, pascalCase, words } from '../../names/casing.js';
import type { NameScope } from '../../names/name-scope.js';
import { singular } from '../../names/plurals.js';
import type { Draft, Drafts } from '../drafts.js';
import { type Place, wordName } from '../places.js';
import type { TypeUse } from '../type-model.js';

const COMFORTABLE_LENGTH = 60;
/** A name that is longer tries its own endings first. */
const IDEAL_LENGTH = 40;
const MAX_BYTES = 80;
const MAX_TITLE_WORDS = 5;

/** Words that say how a type stands to its holder, and nothing by themselves. */
const ATTACHED = /^(Item|Key|Value|Body|Event|(\w{3} )?(Response|Error))$/;
/** The body or the reply of an operation that is named by a verb and its subject. */
const OPERATION_PART =
  /^(?:Add|Create|Delete|Get|List|Patch|Post|Put|Replace|Retrieve|Update)([A-Z].*)(Body|Response)$/;
/** Titles that languages and runtimes have types of their own for. */
const GENERIC_TITLE =
  /^(Any|Array|Body|Client|Data|Date|Enum|Error|File|Item|List|Map|Model|Object|Options?|Request|Response|Result|Schema|Set|String|Type|Value)$/;

/**
 * Claims a short name for each type. They all try their best one, and those that clash with each
 * other try their next, so that no name depends on the order of the spec.
 */
export function claimShortNames(
  drafts: Drafts,
  inline: Draft[],
  names: NameScope,
): Map<Draft, string> {
  const given = new Map<Draft, string>();
  const all = inline.map((draft) => ({ draft, wishes: wishesOf(drafts, draft), at: 0 }));
  for (let open = all; open.length > 0; ) {
    for (const own of open) while (names.has(own.wishes[own.at] ?? '\0')) own.at++;
    open = open.filter(({ wishes, at }) => at < wishes.length);
    for (const rivals of groupBy(open, ({ wishes, at }) => wishes[at]?.toLowerCase()).values()) {
      const count = ({ draft }: (typeof all)[number]): number => 1 + (draft.repeats?.length ?? 0);
      const total = rivals.reduce((sum, own) => sum + count(own), 0);
      const winner = rivals.find((own) => count(own) * 2 > total);
      if (winner) given.set(winner.draft, names.claim(winner.wishes[winner.at] ?? ''));
      for (const own of rivals) own.at++;
    }
    open = open.filter(({ draft }) => !given.has(draft));
  }
  for (const { draft, wishes } of all) {
    if (given.has(draft)) continue;
    const fullest = wishes.findLast((wish) => wish.length <= COMFORTABLE_LENGTH) ?? wishes[0];
    given.set(draft, names.claim(fullest ?? 'Model'));
  }
  return given;
}

/** The names that would suit a type, the best first. */
function wishesOf(drafts: Drafts, draft: Draft): string[] {
  const members = [draft, ...(draft.repeats ?? [])];
  const paths = members.map(({ place }) => partsOf(place)).filter((parts) => parts.length > 0);
  const [last = 'Model', agreeing] = commonest(paths.map((parts) => parts.at(-1) ?? ''));
  const own = paths.filter((parts) => parts.at(-1) === last).sort((a, b) => a.length - b.length);
  const holders = (own[0] ?? []).slice(0, -1);

  const wishes = [titleOf(members, last)];
  if (agreeing * 2 <= paths.length)
    wishes.push(describe(drafts, draft), ...subjectOf(paths), commonEnding(paths));
  // One word, such as `Status`, would read as anything's.
  const lastWords = words(last).length;
  const isLong = last.length > COMFORTABLE_LENGTH;
  if (holders.length === 0 || lastWords > 1) wishes.push(...(isLong ? endings(last, 4) : [last]));
  // `PetStatus` reads better than `FindPetsByStatusStatus`.
  const ranked = sortedBy(rankHolders(own), (holder) => `${holder.endsWith(last)}`).slice(0, 8);
  wishes.push(
    ...ranked.flatMap((holder) => endings(join([withoutRole(holder), last]), lastWords + 2)),
  );
  for (let near = holders.length - 1; near > 0 && near > holders.length - 5; near--) {
    for (let far = near - 1; far >= 0; far--)
      wishes.push(join([withoutRole(holders[far] ?? ''), holders[near] ?? '', last]));
  }
  wishes.push(...ranked.map((holder) => join([holder, last])), join([...holders, last]));
  const whole = partsOf(draft.place, false).join('');
  wishes.push(whole, ...endings(whole + pascalCase(draft.type.kind), lastWords + 3));

  const usable = unique(wishes.flatMap((wish) => (wish ? cut(wish) : [])));
  const short = usable.filter((wish) => wish.length <= COMFORTABLE_LENGTH);
  return short.length > 0 ? short : usable;
}

/** A name, after its endings of at least so many words if it is long. */
function endings(name: string, least: number): string[] {
  const parts = name.length > IDEAL_LENGTH ? name.split(/(?<=[a-z])(?=[A-Z])/) : [];
  const counts = [...parts.keys()].filter((count) => count >= least);
  return [...counts.map((count) => parts.slice(-count).join('')), name];
}

/** The parts of a place's name, from the outside in. */
function partsOf(place: Place, inSingular = true): string[] {
  const parts = place.parent ? partsOf(place.parent, inSingular) : [];
  const word = place.word && wordName(place.word);
  if (word === '') return parts;
  const isAttached = place.isVariant || ATTACHED.test(place.word);
  const previous = isAttached ? parts.pop() : undefined;
  if (previous === undefined) return [...parts, word];
  const one = inSingular && /^(Item|Value)$/.test(place.word) ? singular(previous) : previous;
  return [...parts, one === previous ? join([previous, word]) : one];
}

function commonest(texts: string[]): [string | undefined, number] {
  let best: string[] = [];
  for (const same of groupBy(texts, (text) => text).values())
    if (same.length > best.length) best = same;
  return [best[0], best.length];
}

/** Those that most of its places have come first, and of these the nearest. */
function rankHolders(paths: string[][]): string[] {
  const counts = new Map<string, number>();
  for (const parts of paths) {
    for (const holder of unique(parts.slice(0, -1).reverse()))
      counts.set(holder, (counts.get(holder) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([holder]) => holder);
}

/** The title that most of its places give it, unless that only repeats the property's name. */
function titleOf(members: Draft[], last: string): string | undefined {
  const titles = members.flatMap(({ type }) => (type.title ? pascalCase(type.title) : []));
  const [title = '', count] = commonest(titles);
  const length = words(title).length;
  const isName = length <= MAX_TITLE_WORDS && /^\D/.test(title) && !GENERIC_TITLE.test(title);
  const isEcho = length === 1 && looseName(title) === looseName(last);
  return isName && !isEcho && count * 2 > titles.length ? title : undefined;
}

/** For a type whose places have no word in common: what it holds, as in `ReadOrWrite`. */
function describe(drafts: Drafts, { type }: Draft): string | undefined {
  const wordOf = (use: TypeUse): string | undefined => {
    if (use.kind === 'ref') return drafts.get(use.id).declaredAs;
    if (use.kind === 'array') return wordOf(use.items)?.concat(' list');
    return use.kind === 'literal' ? `${use.value}` || 'empty' : use.kind;
  };
  const options =
    type.kind === 'enum'
      ? type.members.map(({ value }) => `${value}`)
      : type.kind === 'union'
        ? type.variants.map((variant) => wordOf(variant.type) ?? '')
        : [];
  const isShort = options.length > 1 && options.length <= 3;
  if (!isShort || options.some((option) => !/^[a-z][\w .-]{0,19}$/i.test(option))) return undefined;
  return options.map((option) => pascalCase(option)).join('Or');
}

/** `Bucket`, for a type that is both `CreateBucketBody` and `GetBucketResponse`. */
function subjectOf(paths: string[][]): string[] {
  const matches = paths.map((parts) => OPERATION_PART.exec(parts.at(-1) ?? ''));
  const [subject, count] = commonest(matches.flatMap((match) => match?.[1] ?? []));
  if (subject === undefined || count < 2 || count * 3 < paths.length) return [];
  const roles = unique(matches.flatMap((match) => (match?.[1] === subject ? match[2] : [])));
  if (roles.length === 1) return [subject + roles[0]];
  const isGeneric = GENERIC_TITLE.test(subject) || subject === 'Record';
  return [...(isGeneric ? [] : [subject]), `${subject}Payload`];
}

/** `Address`, for `BillingAddress` and `ShippingAddress`. */
function commonEnding(paths: string[][]): string | undefined {
  const lasts = paths.map((parts) => words(parts.at(-1) ?? ''));
  for (const length of [3, 2, 1]) {
    const [ending = '', count] = commonest(lasts.map((own) => own.slice(-length).join('')));
    if (count * 2 <= paths.length || GENERIC_TITLE.test(ending) || ATTACHED.test(ending)) continue;
    // A name cannot start with the status of `404Error`.
    return ending.replace(/^(\d\w\w)(Error|Response)$/, '$2$1');
  }
  return undefined;
}

function withoutRole(holder: string): string {
  return holder.replace(/(?<=.)(Body|Response)$/, '');
}

/** `Issue` and `IssueState` are `IssueState`. */
function join(parts: string[]): string {
  return parts.reduce((name, part) => {
    const own = words(part);
    for (let count = own.length - 1; count > 0; count--) {
      const start = own.slice(0, count).join('');
      if (name.endsWith(start) && part.startsWith(start)) return name + part.slice(start.length);
    }
    return name + part;
  });
}

/** Longer names would overrun the limits on file names. The middle says the least. */
function cut(name: string): string {
  if (Buffer.byteLength(name) <= MAX_BYTES) return name;
  const parts = name.split(/(?=[A-Z])/u).flatMap((word) => word.match(/.{1,12}/gu) ?? []);
  while (Buffer.byteLength(parts.join('')) > MAX_BYTES) parts.splice(parts.length >> 1, 1);
  return parts.join('');
}
