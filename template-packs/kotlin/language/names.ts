import {
  camelCase,
  constantCase,
  type Finding,
  type NamedType,
  NameScope,
  sortedBy,
  spellSymbols,
} from 'sdkpress/pack';
import { KEYWORDS, TAKEN_TYPES } from './reserved.js';

// A class file's name joins a class, a member and the compiler's own suffixes in 255 bytes.
const TYPE_BYTES = 120;
const MEMBER_BYTES = 80;
const NOT_ASCII = /[^ -~]/;

/** The names of classes, which share one scope, and the spelling of members. */
export class Names {
  readonly #scope = new NameScope({ ignoreCase: true, reserved: TAKEN_TYPES });
  readonly #types = new Map<string, string>();
  readonly #camel = new Map<string, string>();
  readonly #constants = new Map<string, string>();

  constructor(types: NamedType[], clientName: string, warn: (finding: Finding) => void) {
    this.#scope.claim(clientName);
    const displaced = types.filter(({ id, name }) => {
      if (typeName(name) !== name || this.#scope.has(name)) return true;
      this.#types.set(id, this.#scope.claim(name));
      return false;
    });
    for (const { id, name, pointer } of displaced) {
      const isTaken = this.#scope.has(typeName(name));
      const given = this.claim(name, `${name}Model`);
      this.#types.set(id, given);
      if (!isTaken && given === `Type${name}`) continue;
      warn({
        code: 'name-collision',
        message: `The name ${name} is taken or not possible in Kotlin, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  /** A name for a class that is not one of the spec's types. */
  claim(wanted: string, fallback = wanted): string {
    return this.#scope.claim(typeName(wanted), typeName(fallback));
  }

  /** A name for a nested class, which must hide no other. */
  nested(scope: NameScope, wanted: string): string {
    const name = shorten(typeName(wanted), MEMBER_BYTES);
    return scope.claim(this.#scope.has(name) ? `${name}Case` : name);
  }

  /** The camelCase of a name, not yet unique or escaped. */
  member(text: string): string {
    let name = this.#camel.get(text);
    if (name === undefined) {
      name = memberName(camelCase(spellSymbols(text)) || 'value');
      // In a script without case, a value would hide the type of its name.
      if (NOT_ASCII.test(name.charAt(0)) && this.#scope.has(name)) name += 'Value';
      this.#camel.set(text, name);
    }
    return name;
  }

  constant(text: string): string {
    let name = this.#constants.get(text);
    if (name === undefined) {
      name = memberName(constantCase(text) || 'VALUE');
      this.#constants.set(text, name);
    }
    return name;
  }

  /** Identifiers for names of one scope. One that is spelled right already keeps its name. */
  members(texts: string[]): string[] {
    const wanted = texts.map((text) => this.member(text));
    if (new Set(wanted).size === wanted.length) return wanted.map(escapeKeyword);
    const scope = new NameScope();
    const order = sortedBy(
      [...texts.keys()],
      (at) => (wanted[at] === texts[at] ? '0' : '1') + texts[at],
    );
    const given = [...wanted];
    const late = order.filter(
      (at) => scope.has(wanted[at] ?? '') || !scope.claim(wanted[at] ?? ''),
    );
    for (const at of late) given[at] = scope.claim(wanted[at] ?? '');
    return given.map(escapeKeyword);
  }
}

export function escapeKeyword(name: string): string {
  return KEYWORDS.has(name) ? `\`${name}\`` : name;
}

function memberName(name: string): string {
  const legal = shorten(lettersOf(name) || 'value', MEMBER_BYTES);
  return /^\d/.test(legal) ? `_${legal}` : legal;
}

function typeName(name: string): string {
  const legal = lettersOf(name);
  return shorten(/^(\d|_|$)/.test(legal) ? `Type${legal}` : legal, TYPE_BYTES);
}

/** Kotlin takes neither combining marks nor, reliably, letters beyond the basic plane. */
function lettersOf(name: string): string {
  return NOT_ASCII.test(name) ? name.replace(/[^\p{L}\w]|[\u{10000}-\u{10ffff}]/gu, '') : name;
}

/** Keeps both ends, since names made from a path differ at the last. */
function shorten(name: string, bytes: number): string {
  const most = NOT_ASCII.test(name) ? Math.floor(bytes / 3) : bytes;
  const half = Math.floor(most / 2);
  return name.length <= most ? name : name.slice(0, half) + name.slice(-half);
}
