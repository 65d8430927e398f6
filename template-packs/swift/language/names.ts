import {
  camelCase,
  type Finding,
  type NamedType,
  NameScope,
  sortedBy,
  spellSymbols,
} from 'sdkpress/pack';
import { RESERVED_TYPES, UNUSABLE } from './reserved.js';

/** What else a lower-case name must not be, by what it is for. */
const TAKEN = {
  field: ['hashValue'],
  // On an optional, `.none` and `.some` would mean Optional's own.
  case: ['allCases', 'hashValue', 'isKnown', 'none', 'rawValue', 'some', 'unrecognized'],
  argument: ['core'],
  member: ['core'],
};

type Role = keyof typeof TAKEN;

/** The names in an SDK. */
export class Names {
  readonly #types = new Map<string, string>();
  readonly #scope: NameScope;
  readonly #camels = new Map<string, string>();
  readonly #warn: (finding: Finding) => void;

  constructor(types: NamedType[], taken: string[], warn: (finding: Finding) => void) {
    this.#warn = warn;
    this.#scope = new NameScope({ reserved: [...RESERVED_TYPES, ...taken] });
    const unfit = types.filter(({ name }) => this.#scope.has(name) || /^\d/.test(name));
    const isUnfit = new Set(unfit);
    for (const type of types) {
      if (!isUnfit.has(type)) this.#types.set(type.id, this.#scope.claim(type.name));
    }
    for (const { id, name, pointer } of unfit) {
      const isReserved = !/^\d/.test(name);
      const given = this.#scope.claim(isReserved ? `${name}Model` : `Model${name}`);
      this.#types.set(id, given);
      if (!isReserved) continue;
      warn({
        code: 'name-collision',
        message: `Swift or the SDK has its own ${name}, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  /** A name for a type that is not a model. */
  besideTypes(wanted: string, pointer: string, fix: string): string {
    const legal = /^\d/.test(wanted) ? `API${wanted}` : wanted;
    const given = this.#scope.claim(legal);
    if (given !== legal) {
      const message = `The name ${legal} is taken, so this type is ${given}.`;
      this.#warn({ code: 'name-collision', message, fix, pointer });
    }
    return given;
  }

  /** The name of a field, case, argument or method, without backticks. */
  lower(name: string, role: Role): string {
    let camel = this.#camels.get(name);
    if (camel === undefined) {
      camel = camelCase(spellSymbols(name)) || 'value';
      if (/^\d/.test(camel)) camel = `_${camel}`;
      // In a script without capitals, a member may be spelt just as a type is.
      if (UNUSABLE.has(camel) || this.#scope.has(camel)) camel += '_';
      this.#camels.set(name, camel);
    }
    return TAKEN[role].includes(camel) ? `${camel}_` : camel;
  }

  /** A unique name for each key. One that needs no change wins, and order plays no part. */
  distinct(keys: string[], role: Role, reserved: string[] = []): string[] {
    const wanted = keys.map((key) => this.lower(key, role));
    if (new Set([...wanted, ...reserved]).size === keys.length + reserved.length) return wanted;
    const scope = new NameScope({ reserved });
    const rank = (at: number): string =>
      `${wanted[at] === keys[at] ? 0 : /^\p{L}/u.test(keys[at] ?? '') ? 1 : 2}${keys[at]}`;
    const losers = sortedBy(keys.keys(), rank).filter((at) => {
      const name = wanted[at] ?? '';
      return scope.has(name) || !scope.claim(name);
    });
    for (const at of losers) wanted[at] = scope.claim(wanted[at] ?? '');
    return wanted;
  }
}
