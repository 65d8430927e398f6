import { createHash } from 'node:crypto';
import { sortedBy } from '../../collections.js';
import { pascalCase } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import type { Draft, Drafts } from '../drafts.js';
import { mainForm } from '../lock/record.js';
import { askForName } from '../organize/name-function.js';
import { type Place, placeName } from '../places.js';
import type { NamingSettings } from '../settings.js';
import { claimShortNames } from './short-names.js';

/** Longer names would overrun the limits on file names in languages with a file per type. */
const MAX_NAME_LENGTH = 100;

/**
 * Gives each type its name and its final id. Aliases come first, then locked names,
 * then declared ones, then made-up ones, so that a growing spec renames as little as it can.
 */
export function nameTypes(drafts: Drafts, used: Draft[], naming: NamingSettings): void {
  const namer = new TypeNamer(naming);
  const rank = ({ component, declaredAs = '', type }: Draft): string => {
    const isExact = pascalCase(declaredAs) === declaredAs;
    return `${component ? 0 : 1}${isExact ? 0 : 1}${declaredAs}\0${type.pointer}`;
  };
  const declared = sortedBy(
    used.filter((draft) => draft.declaredAs !== undefined),
    rank,
  ).map((draft) => {
    const key = draft.declaredAs ?? '';
    return { draft, id: namer.ids.claim(key), asked: askForName(naming, 'typeName', key) };
  });
  const inline = used.filter((draft) => draft.declaredAs === undefined);

  for (const { draft, id, asked } of declared)
    if (draft.locked && !asked) namer.give(mainForm(draft), lockedName(draft), id);
  for (const draft of inline) if (draft.locked) namer.give(mainForm(draft), lockedName(draft));
  for (const draft of used) {
    const name = draft.locked?.otherForm;
    if (draft.form && name) namer.give(otherForm(draft), name);
  }
  for (const { draft, id, asked } of declared)
    namer.give(mainForm(draft), pascalCase(asked ?? draft.declaredAs ?? ''), id);

  const nameOtherForms = (all: Draft[]): void => {
    for (const draft of all.filter(({ form }) => form)) {
      const main = mainForm(draft);
      const [best, other] = main === draft ? ['Input', 'Request'] : ['Output', 'Response'];
      const isTaken = namer.names.has(main.type.name + best);
      namer.give(otherForm(draft), main.type.name + (isTaken ? other : best));
    }
  };
  if (naming.shortNames) {
    nameOtherForms(declared.map(({ draft }) => draft));
    const unnamed = inline.filter((draft) => !draft.mirrors && !draft.locked);
    for (const [draft, name] of claimShortNames(drafts, unnamed, namer.names))
      namer.settle(draft, name);
    nameOtherForms(inline);
    return;
  }
  nameOtherForms(used.filter((draft) => mainForm(draft) !== draft));
  // Parents come before the types that are named after them; ties keep the order of reading.
  const levels: Draft[][] = [];
  for (const draft of inline) {
    const level = depth(draft.place);
    levels[level] ??= [];
    levels[level].push(draft);
  }
  for (const draft of levels.flat()) namer.give(draft, placeName(draft.place));
}

/** A type that had two forms and now has one keeps the name of that one. */
function lockedName({ locked, form, travels }: Draft): string {
  const other = locked?.sent === 'only' ? 'received' : 'sent';
  return (!form && travels === other && locked?.otherForm) || (locked?.name ?? '');
}

function otherForm(draft: Draft): Draft {
  return mainForm(draft) === draft ? (draft.form ?? draft) : draft;
}

class TypeNamer {
  readonly names: NameScope;
  readonly ids = new NameScope();
  readonly #aliases: Map<string, string>;

  constructor(naming: NamingSettings) {
    this.#aliases = new Map(Object.entries(naming.types ?? {}));
    const pinned = Array.from(this.#aliases.values(), (alias) => pascalCase(alias));
    this.names = new NameScope({ ignoreCase: true, reserved: pinned });
  }

  /** Names a type, unless it has a name. A declared type comes with its id. */
  give(draft: Draft, wanted: string, id?: string): void {
    if (draft.finalId !== undefined) return;
    const free = shorten(wanted || 'Model');
    const isPinned = id !== undefined && this.#aliases.has(id);
    this.settle(draft, isPinned ? free : this.names.claim(free), id);
    const { finalId = '', type } = draft;
    if (this.#aliases.has(finalId) || type.name === free) return;
    draft.findings.push({
      severity: 'warning',
      code: 'name-collision',
      message: `The type name ${free} is taken, so this type is ${type.name}.`,
      fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(finalId)}: YourName } }`,
      pointer: type.pointer,
    });
  }

  /** Gives a type a name that has been claimed for it. */
  settle(draft: Draft, ownName: string, id = this.ids.claim(ownName)): void {
    const alias = this.#aliases.get(id);
    draft.finalId = id;
    draft.ownName = ownName;
    draft.type.name = alias === undefined ? ownName : pascalCase(alias);
    draft.type.origin = (draft.mirrors ?? draft).declaredAs === undefined ? 'inline' : 'declared';
    draft.place.name ??= draft.type.name;
  }
}

function depth(place: Place): number {
  let count = 0;
  for (let above = place.parent; above; above = above.parent) count++;
  return count;
}

function shorten(name: string): string {
  if (name.length * 3 <= MAX_NAME_LENGTH || Buffer.byteLength(name) <= MAX_NAME_LENGTH) return name;
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 6);
  const parts = name.split(/(?=[A-Z])/u).flatMap((word) => word.match(/.{1,12}/gu) ?? []);
  // Words are cut from the middle, since the start names the parent type and the end the property.
  while (Buffer.byteLength(parts.join('')) > MAX_NAME_LENGTH - 7)
    parts.splice(parts.length >> 1, 1);
  parts.splice(parts.length >> 1, 0, `X${digest}`);
  return parts.join('');
}
