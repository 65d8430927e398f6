import {
  type EnumType,
  type Finding,
  type NamedType,
  NameScope,
  pascalCase,
  remembering,
  snakeCase,
  sortedBy,
  spellSymbols,
} from 'sdkpress/pack';

/** Those of every edition, and the words that are kept for later. */
const KEYWORDS = new Set(
  `abstract as async await become box break const continue do dyn else enum extern false final fn
  for gen if impl in let loop macro match mod move mut override priv pub ref return static struct
  trait true try type typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);
const NEVER_RAW = ['crate', 'self', 'super'];

/** What the code of a model needs from the prelude, and so would its users' after `models::*`. */
const PRELUDE = `AsRef Box Default Err From Into IntoIterator None Ok Option Result Self Some String
  Vec`.split(/\s+/);

/** What the code of a group, or of the client, may name without a path. */
export const USED_BY_GROUPS = new Set([
  ...PRELUDE,
  ...`Api BTreeMap Call Content Core Download ErrorKey Events Field Items Nullable Operation Pages
  Paging PagingStyle Parameter Place Request Scheme SchemeKind Server Style Untyped Upload`.split(
    /\s+/,
  ),
]);

/** Windows refuses the first ones as files, and the rest mean something to Cargo or rustc. */
const NO_MODULE = /^(con|prn|aux|nul|com\d|lpt\d|lib|main)$/;
const LONGEST_FILE_STEM = 60;

function legal(name: string): string {
  return /\W/.test(name) ? name.normalize('NFKC').replace(/\P{XID_Continue}/gu, '') : name;
}

/** UpperCamelCase, in which an acronym is one word. `lead` goes before a digit. */
export function upperCamel(text: string, lead: string): string {
  const name = legal(pascalCase(snakeCase(text)));
  return /^\d|^$/.test(name) ? lead + name : name;
}

/** The name of a field, an argument or a method, neither unique nor escaped yet. */
export const snake = remembering((text) => {
  const name = legal(snakeCase(spellSymbols(text))) || 'value';
  if (/^\d/.test(name)) return `value_${name}`;
  return NEVER_RAW.includes(name) ? `${name}_` : name;
});

/** A name as it is written in code. */
export function raw(name: string): string {
  return KEYWORDS.has(name) ? `r#${name}` : name;
}

export function snakeScope(reserved: string[] = []): NameScope {
  return new NameScope({ reserved, separator: '_' });
}

/** Unique names whatever their order. A text that is already such a name keeps it. */
export function claimAll(texts: string[], scope: NameScope, spell: (text: string) => string) {
  const given = texts.map(spell);
  let order = [...texts.keys()];
  if (new Set(given).size < given.length)
    order = sortedBy(
      order,
      (at) => `${given[at]?.replace(/_$/, '') === texts[at] ? 0 : 1}${texts[at]}`,
    );
  const late = order.filter((at) => scope.has(given[at] ?? '') || !scope.claim(given[at] ?? ''));
  for (const at of late) given[at] = scope.claim((given[at] ?? '').replace(/_$/, '_value'));
  return given;
}

/** `Unknown` is always ours, so that a value of that name which is added later breaks nobody. */
export function variantNames(texts: string[]): string[] {
  const spell = (text: string) => upperCamel(text, 'Value').replace(/^(Unknown|Self)$/, '$1Value');
  return claimAll(texts, new NameScope(), spell);
}

/** The name of a module and its file. rustc loads a file only for a name in ASCII. */
export function moduleName(text: string, scope: NameScope): string {
  const words = snakeCase(text).replace(/\W/g, '').replace(/_+/g, '_');
  const stem = words.slice(0, LONGEST_FILE_STEM).replace(/^_|_$/g, '') || 'other';
  const isTaken = KEYWORDS.has(stem) || NEVER_RAW.includes(stem) || NO_MODULE.test(stem);
  if (/^\d/.test(stem)) return scope.claim(`_${stem}`);
  return scope.claim(isTaken ? `${stem}_` : stem);
}

/** The names in the module `models`. */
export class Names {
  readonly #scope = new NameScope({ reserved: PRELUDE });
  readonly #types = new Map<string, string>();
  readonly #members = new Map<EnumType, string[]>();

  constructor(types: NamedType[], warn: (finding: Finding) => void) {
    const wanted = new Map(types.map((type) => [type, upperCamel(type.name, 'Model')]));
    const rank = (type: NamedType) => `${type.origin}${wanted.get(type) === type.name ? 0 : 1}`;
    const displaced: [NamedType, string][] = [];
    for (const [type, name] of sortedBy(wanted, ([own]) => rank(own))) {
      if (this.#scope.has(name)) displaced.push([type, name]);
      else this.#types.set(type.id, this.#scope.claim(name));
    }
    for (const [{ id, pointer }, name] of displaced) {
      const given = this.#scope.claim(`${name}Model`);
      this.#types.set(id, given);
      warn({
        code: 'name-collision',
        message: `The name ${name} is taken in Rust, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  members(type: EnumType): string[] {
    const names = this.#members.get(type) ?? variantNames(type.members.map(({ name }) => name));
    this.#members.set(type, names);
    return names;
  }

  has(name: string): boolean {
    return this.#scope.has(name);
  }
}
