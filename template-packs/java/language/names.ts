import {
  camelCase,
  constantCase,
  type Finding,
  type NamedType,
  NameScope,
  remembering,
  sortedBy,
  spellSymbols,
} from 'sdkpress/pack';
import { DEVICE_NAME, KEYWORDS, TAKEN_MEMBERS, TAKEN_TYPES } from './reserved.js';

/** A class file's name joins a class and a nested one in 255 bytes. */
const LONGEST_TYPE = 110;
const TAKEN = new Set(TAKEN_TYPES);

/** The names of classes. They share one scope, in which case does not count, as on many disks. */
export class Names {
  readonly #scope = new NameScope({ ignoreCase: true });
  readonly #types = new Map<string, string>();

  constructor(types: NamedType[], own: string[], warn: (finding: Finding) => void) {
    for (const name of own) this.#scope.claim(name);
    const displaced = types.filter(({ id, name }) => {
      if (typeName(name) !== name || this.#scope.has(name)) return true;
      this.#types.set(id, this.#scope.claim(name));
      return false;
    });
    for (const { id, name, pointer } of displaced) {
      const given = this.claim(name, `${name}Model`);
      this.#types.set(id, given);
      if (given === `Type${name}`) continue;
      warn({
        code: 'name-collision',
        message: `The name ${name} is taken or not possible in Java, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  claim(wanted: string, fallback = wanted): string {
    return this.#scope.claim(typeName(wanted), typeName(fallback));
  }

  /** A class inherits the nested classes of its unions, so they must hide no other. */
  nested(scope: NameScope, wanted: string): string {
    let name = scope.claim(typeName(wanted));
    while (this.#scope.has(name)) name = scope.claim(`${name}Case`);
    return name;
  }
}

export const memberName = remembering((text: string): string => {
  const name = identifier(camelCase(spellSymbols(text)), 'value');
  return KEYWORDS.has(name) || TAKEN_MEMBERS.has(name) ? `${name}_` : name;
});

export const constantName = remembering((text: string): string => {
  const parts = text.split(/[^\p{L}\d]+/u).filter(Boolean);
  // A part in one case stays whole, even where it has digits.
  const capitals = parts
    .map((part) =>
      /\p{Ll}/u.test(part) && /\p{Lu}/u.test(part) ? constantCase(part) : part.toUpperCase(),
    )
    .join('_');
  const name = identifier(capitals, 'VALUE');
  if (name === 'CODEC' || name === 'UNKNOWN_TO_SDK') return `${name}_`;
  // In a script without case, a constant would hide the method's argument or a class.
  return /[A-Z]/.test(name) || name.startsWith('_') ? name : `KEY_${name}`;
});

/** Unique names for texts, whatever their order. One that is spelled right already keeps its name. */
export function uniqueNames(texts: string[], spell: (text: string) => string): string[] {
  const wanted = texts.map(spell);
  if (new Set(wanted).size === wanted.length) return wanted;
  const [taken, scope] = [new Set<string>(), new NameScope({ reserved: wanted })];
  const rank = ([at, text]: [number, string]): string => `${wanted[at] === text ? 0 : 1}${text}`;
  for (const [at] of sortedBy(texts.entries(), rank)) {
    const name = wanted[at] ?? '';
    if (taken.has(name)) wanted[at] = scope.claim(name);
    taken.add(name);
  }
  return wanted;
}

function identifier(name: string, fallback: string): string {
  // Java 17 knows fewer letters than this runtime does, mostly beyond the basic plane.
  const legal = name.replace(/[^\p{L}\w]|[\u{10000}-\u{10ffff}]/gu, '').slice(0, 500);
  return /^_*$/.test(legal) ? fallback : /^\d/.test(legal) ? `_${legal}` : legal;
}

function typeName(name: string): string {
  const legal = identifier(name, 'Type').replace(/^_+/, 'Type');
  if (TAKEN.has(legal) || DEVICE_NAME.test(legal) || /^Status\d{3}$/.test(legal))
    return `${legal}Model`;
  // Both ends stay, since names made from a path differ at the last.
  const half = Math.floor(LONGEST_TYPE / (/[^ -~]/.test(legal) ? 6 : 2));
  return legal.length <= 2 * half ? legal : legal.slice(0, half) + legal.slice(-half);
}
